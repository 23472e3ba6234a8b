# Notes. 590, 594 and 596 are IBERMARC.
fields:
  "500":
    label: {gl: Nota xeral}
    subfields: a!
    labels:
      $a: {gl: Nota xeral}
  "515":
    label: {gl: Nota de peculiaridades da numeración}
    subfields: a!
    labels:
      $a: {gl: Nota de peculiaridades da numeración}
  "525":
    label: {gl: Nota de suplemento}
    subfields: a!
    labels:
      $a: {gl: Nota de suplemento}
  "530":
    label: {gl: Nota de formato físico adicional disponible}
    subfields: a!
    labels:
      $a: {gl: Nota de formato físico adicional disponible}
  "534":
    label: {gl: Nota sobre a obra orixinal}
    subfields: p! a t b c e f k m n+ x
    tables: {p: reproduction-phrases}
    labels:
      $p: {gl: Frase introductoria}
      $a: {gl: Encabezamento}
      $t: {gl: Mención de título do orixinal}
      $b: {gl: Mención de edición do orixinal}
      $c: {gl: "Publicación, distribución do orixinal"}
      $e: {gl: Descrición física}
      $f: {gl: Mención de serie do orixinal}
      $k: {gl: Título clave}
      $m: {gl: Designación material}
      $n: {gl: Nota sobre o orixinal}
      $x: {gl: ISSN}
  "546":
    label: {gl: Nota de lingua}
    subfields: a!
    labels:
      $a: {gl: Nota de lingua}
  "555":
    label: {gl: Nota de índice acumulativo}
    ind1: "# 8"
    subfields: a!
    labels:
      "ind1=#": {gl: Índices}
      ind1=8: {gl: Non xenera visualización asociada}
      $a: {gl: Nota de índice acumulativo}
  "580":
    label: {gl: Nota de relación complexa}
    subfields: a!
    labels:
      $a: {gl: Nota de relación complexa}
  "590":
    label: {gl: Nota de fonte usada para a descripción, eu: Deskribapenaren iturria, es: Fuente de la descripción, en: Source of description}
    ind1: 0
    tables: {a: source-phrases}
    subfields: a!
    labels:
      ind1: {gl: Tipo de nota, eu: Ohar-mota, es: Tipo de nota, en: Type of note}
      ind1=0: {gl: Descripción baseada en, eu: Deskribapenaren oinarria, es: Descripción basada en, en: Description based on}
      $a: {gl: Nota de fonte usada para a descripción, eu: Deskribapenaren iturria, es: Fuente de la descripción, en: Source of description}
  "594":
    label: {gl: Nota ó título e mención de responsabilidade, eu: Izenburuari eta erantzukizunari buruzko oharra, es: Nota al título y a la mención de responsabilidad, en: Note on title and responsibility}
    subfields: a!
    labels:
      $a: {gl: Nota ó título e mención de responsabilidade, eu: Izenburuari eta erantzukizunari buruzko oharra, es: Nota al título y a la mención de responsabilidad, en: Note on title and responsibility}
  "596":
    label: {gl: Nota sobre a área de publicación, eu: Argitalpenari buruzko oharra, es: Nota sobre el área de publicación, en: Note on publication}
    subfields: a!
    labels:
      $a: {gl: Nota sobre a área de publicación, eu: Argitalpenari buruzko oharra, es: Nota sobre el área de publicación, en: Note on publication}
