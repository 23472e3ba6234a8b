# Linking fields. A new one starts with its title.
fields:
  "770":
    label: {eo: Ligilo al suplemento/speciala numero}
    subfields: t ...
    labels:
      "ind2=#": {eo: Suplemento}
      $i: {eo: Informo pri la rilato}
      $a: {eo: Ĉefa alirpunkto}
      $t: {eo: Titolo}
      $d: {eo: "Loko, eldonanto kaj dato"}
      $g: {eo: Rilataj partoj}
      $x: {eo: ISSN}
      $z: {eo: ISBN}
      $w: {eo: Kontrolnumero de la rilata rikordo}
  "772":
    label: {eo: Ligilo al la ĉefa eldonaĵo}
    subfields: t ...
    labels:
      "ind2=#": {eo: Suplemento de}
      ind2=0: {eo: Ĉefa eldonaĵo}
      $i: {eo: Informo pri la rilato}
      $a: {eo: Ĉefa alirpunkto}
      $t: {eo: Titolo}
      $d: {eo: "Loko, eldonanto kaj dato"}
      $g: {eo: Rilataj partoj}
      $x: {eo: ISSN}
      $z: {eo: ISBN}
      $w: {eo: Kontrolnumero de la rilata rikordo}
  "773":
    label: {eo: Ligilo al la fonto-dokumento}
    subfields: t ...
    labels:
      "ind2=#": {eo: En}
      $i: {eo: Informo pri la rilato}
      $a: {eo: Ĉefa alirpunkto}
      $t: {eo: Titolo}
      $d: {eo: "Loko, eldonanto kaj dato"}
      $g: {eo: Rilataj partoj}
      $x: {eo: ISSN}
      $z: {eo: ISBN}
      $w: {eo: Kontrolnumero de la rilata rikordo}
  "774":
    label: {eo: Ligilo al komponanta parto}
    subfields: t ...
    labels:
      "ind2=#": {eo: Komponanta parto}
      $i: {eo: Informo pri la rilato}
      $a: {eo: Ĉefa alirpunkto}
      $t: {eo: Titolo}
      $d: {eo: "Loko, eldonanto kaj dato"}
      $g: {eo: Rilataj partoj}
      $x: {eo: ISSN}
      $z: {eo: ISBN}
      $w: {eo: Kontrolnumero de la rilata rikordo}
  "775":
    label: {eo: Ligilo al alia eldono}
    subfields: t ...
    tables: {e: languages}
    labels:
      "ind2=#": {eo: Plia disponebla eldono}
      $i: {eo: Informo pri la rilato}
      $a: {eo: Ĉefa alirpunkto}
      $t: {eo: Titolo}
      $d: {eo: "Loko, eldonanto kaj dato"}
      $g: {eo: Rilataj partoj}
      $x: {eo: ISSN}
      $z: {eo: ISBN}
      $w: {eo: Kontrolnumero de la rilata rikordo}
      $e: {eo: Lingvokodo}
  "776":
    label: {eo: Ligilo al alia fizika formato}
    subfields: t ...
    labels:
      "ind2=#": {eo: Disponebla en alia formato}
      $i: {eo: Informo pri la rilato}
      $a: {eo: Ĉefa alirpunkto}
      $t: {eo: Titolo}
      $d: {eo: "Loko, eldonanto kaj dato"}
      $g: {eo: Rilataj partoj}
      $x: {eo: ISSN}
      $z: {eo: ISBN}
      $w: {eo: Kontrolnumero de la rilata rikordo}
  "780":
    label: {eo: Ligilo al antaŭa titolo}
    subfields: t ...
    labels:
      ind2=0: {eo: Daŭrigas}
      ind2=1: {eo: Parte daŭrigo de}
      ind2=2: {eo: Anstataŭas}
      ind2=3: {eo: Parte anstataŭas}
      ind2=4: {eo: Kunigo de ... kaj ...}
      ind2=5: {eo: Absorbis}
      ind2=6: {eo: Parte absorbis}
      ind2=7: {eo: Disigita de}
      $i: {eo: Informo pri la rilato}
      $a: {eo: Ĉefa alirpunkto}
      $t: {eo: Titolo}
      $d: {eo: "Loko, eldonanto kaj dato"}
      $g: {eo: Rilataj partoj}
      $x: {eo: ISSN}
      $z: {eo: ISBN}
      $w: {eo: Kontrolnumero de la rilata rikordo}
  "785":
    label: {eo: Ligilo al posta titolo}
    subfields: t ...
    labels:
      ind2=0: {eo: Daŭrigata de}
      ind2=1: {eo: Parte daŭrigata de}
      ind2=2: {eo: Anstataŭita de}
      ind2=3: {eo: Parte anstataŭita de}
      ind2=4: {eo: Absorbata de}
      ind2=5: {eo: Parte absorbata de}
      ind2=6: {eo: Disigita en ... kaj ...}
      ind2=7: {eo: Kunfandita kun ... por formi ...}
      ind2=8: {eo: Denove nomata}
      $i: {eo: Informo pri la rilato}
      $a: {eo: Ĉefa alirpunkto}
      $t: {eo: Titolo}
      $d: {eo: "Loko, eldonanto kaj dato"}
      $g: {eo: Rilataj partoj}
      $x: {eo: ISSN}
      $z: {eo: ISBN}
      $w: {eo: Kontrolnumero de la rilata rikordo}
  "787":
    label: {eo: Aliaj rilatoj}
    subfields: t ...
    labels:
      "ind2=#": {eo: Rilata dokumento}
      $i: {eo: Informo pri la rilato}
      $a: {eo: Ĉefa alirpunkto}
      $t: {eo: Titolo}
      $d: {eo: "Loko, eldonanto kaj dato"}
      $g: {eo: Rilataj partoj}
      $x: {eo: ISSN}
      $z: {eo: ISBN}
      $w: {eo: Kontrolnumero de la rilata rikordo}
