# Control fields, numbers and codes. 019, 026 and 049 are IBERMARC or local, and 001 holds the library's code.
fields:
  "001":
    label: {gl: Número de control, eu: Liburutegiaren kodea, es: Código de la biblioteca, en: Library code}
    required: true
  "007": {label: {gl: Campo fixo de descripción física}}
  "008":
    label: {gl: Campo de información de lonxitude fixa}
    required: true
  "019":
    label: {gl: Número de Depósito Legal, eu: Lege-gordailuaren zenbakia, es: Número de depósito legal, en: Legal deposit number}
    subfields: a+ y+
    labels:
      $a: {gl: Número de Depósito Legal, eu: Lege-gordailuaren zenbakia, es: Número de depósito legal, en: Legal deposit number}
      $y: {gl: Número de Depósito Legal erróneo, eu: Lege-gordailuaren zenbaki okerra, es: Número de depósito legal erróneo, en: Wrong legal deposit number}
  "022":
    label: {gl: ISSN}
    ind1: "#"
    subfields: a y+
    labels:
      $a: {gl: ISSN}
      $y: {gl: ISSN incorrecto}
  "026":
    label: {gl: NIPO, eu: NIPO, es: NIPO, en: NIPO}
    subfields: a!
    labels:
      $a: {gl: NIPO, eu: NIPO, es: NIPO, en: NIPO}
  "040":
    label: {gl: Fonte da catalogación}
    required: true
    subfields: a! b! c d+
    labels:
      $a: {gl: Centro catalogador de orixe}
      $b: {gl: Lingua da catalogación}
      $c: {gl: Centro transcriptor}
      $d: {gl: Centro modificador}
  "041":
    label: {gl: Código de lingua}
    repeatable: false
    ind1: 0 1
    ind2: "#"
    subfields: a! h+
    labels:
      ind1=0: {gl: Non é tradución}
      ind1=1: {gl: É ou inclúe unha tradución}
      $a: {gl: Código de lingua do texto}
      $h: {gl: Código de lingua orixinal}
  "049":
    label: {gl: Iniciais, eu: Katalogatzailearen inizialak, es: Iniciales del catalogador, en: Cataloguer’s initials}
    repeatable: false
    subfields: a
    labels:
      $a: {gl: Iniciais, eu: Katalogatzailearen inizialak, es: Iniciales del catalogador, en: Cataloguer’s initials}
  "080":
    label: {gl: CDU}
    ind1: "#"
    subfields: a!
    labels:
      $a: {gl: Notación da CDU}
