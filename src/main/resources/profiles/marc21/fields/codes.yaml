# Coded fields and standard numbers.
fields:
  "006": {label: {eo: Karakterizaĵoj de la aldona materialo}}
  "007": {label: {eo: Fiksa kampo de fizika priskribo}}
  "020":
    label: {eo: ISBN}
    labels:
      $a: {eo: ISBN}
      $q: {eo: Aldona informo}
      $z: {eo: Nuligita aŭ ne valida ISBN}
  "022":
    label: {eo: ISSN}
    labels:
      $a: {eo: ISSN}
      $y: {eo: Malĝusta ISSN}
      $z: {eo: Nuligita ISSN}
  "024":
    label: {eo: Aliaj normigitaj identigiloj}
    indicators: "8#"
    labels:
      $a: {eo: Normigita numero aŭ kodo}
      $q: {eo: Aldona informo}
      $z: {eo: Nuligita aŭ ne valida numero}
      $2: {eo: Fonto}
  "028":
    label: {eo: Numero por eldonanto aŭ distribuanto}
    labels:
      $a: {eo: Numero de eldonanto aŭ distribuanto}
      $b: {eo: Fonto}
      $q: {eo: Aldona informo}
  "040":
    required: true
    subfields: a! b e+ ...
  "041":
    label: {eo: Lingvokodo}
    tables: {a: languages, b: languages, d: languages, e: languages, f: languages, g: languages, h: languages, j: languages, k: languages, m: languages, n: languages}
    labels:
      $a: {eo: Lingvokodo de la teksto}
      $b: {eo: Lingvokodo de la resumo}
      $d: {eo: Lingvokodo de la kantata aŭ parolata teksto}
      $e: {eo: Lingvokodo de la libreto}
      $f: {eo: Lingvokodo de la enhavotabelo}
      $g: {eo: Lingvokodo de la aldona materialo}
      $h: {eo: Lingvokodo de la originala lingvo}
      $j: {eo: Lingvokodo de la titolaldonoj}
      $k: {eo: Lingvokodo de la pera traduko}
      $m: {eo: Lingvokodo de la originala aldona materialo}
      $n: {eo: Lingvokodo de la originala libreto}
      $2: {eo: Fonto de la kodo}
