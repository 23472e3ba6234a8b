fields:
  "500":
    label: {eo: Ĝenerala noto}
    labels:
      $a: {eo: Ĝenerala noto}
  "502":
    label: {eo: Noto pri disertacio}
    labels:
      $a: {eo: Noto pri disertacio}
  "504":
    label: {eo: Noto pri bibliografio}
    labels:
      $a: {eo: Noto pri bibliografio}
  "505":
    label: {eo: Noto pri enhavo}
    labels:
      $a: {eo: Noto pri enhavo}
      ind1=0: {eo: Kompleta enhavo}
      ind1=1: {eo: Nekompleta enhavo}
      ind1=2: {eo: Parta enhavo}
  "511":
    label: {eo: Noto pri partoprenantoj aŭ interpretistoj}
    labels:
      $a: {eo: Noto pri partoprenantoj aŭ interpretistoj}
      ind1=1: {eo: Interpretistoj}
  "515":
    label: {eo: Noto pri apartaĵoj de la numerado}
    labels:
      $a: {eo: Noto pri apartaĵoj de la numerado}
  "525":
    label: {eo: Noto pri suplemento}
    labels:
      $a: {eo: Noto pri suplemento}
  "530":
    label: {eo: Noto pri plia disponebla formato}
    labels:
      $a: {eo: Noto pri plia disponebla formato}
  "534":
    label: {eo: Noto pri la originala versio}
    subfields: p ...
    labels:
      $p: {eo: Enkonduka frazo}
      $a: {eo: Ĉefa alirpunkto de la originalo}
      $t: {eo: Mencio pri titolo de la originalo}
      $b: {eo: Mencio pri eldono de la originalo}
      $c: {eo: "Publikigo, distribuado, ktp. de la originalo"}
      $e: {eo: Fizika priskribo de la originalo}
      $f: {eo: Mencio pri serio de la originalo}
      $x: {eo: ISSN}
      $z: {eo: ISBN}
      $3: {eo: Specifitaj materialoj}
  "538":
    label: {eo: Noto pri la postuloj de la programo}
    labels:
      $a: {eo: Noto pri detaloj de la sistemo}
      $i: {eo: Montrata teksto}
      $u: {eo: Unuforma Risurca Identigilo (URI)}
  "546":
    label: {eo: Noto pri lingvo}
    labels:
      $a: {eo: Noto pri lingvo}
      $b: {eo: Informo pri la alfabeto}
  "550":
    label: {eo: Noto pri respondeca korporacio}
    labels:
      $a: {eo: Noto pri respondeca korporacio}
  "580":
    label: {eo: Noto pri kompleksa rilato}
    labels:
      $a: {eo: Noto pri kompleksa rilato}
  "586":
    label: {eo: Noto pri premioj}
    labels:
      $a: {eo: Noto pri premioj}
      "ind1=#": {eo: Premio}
  "588":
    label: {eo: Noto pri la fonto de la priskribo}
    labels:
      $a: {eo: Noto pri la fonto de la priskribo}
      ind1=0: {eo: Fonto de la priskribo}
      ind1=1: {eo: Lasta numero konsultita}
