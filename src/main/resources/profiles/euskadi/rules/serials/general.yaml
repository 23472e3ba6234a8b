# Serials: the record as a whole, and local holdings. Basque and Spanish are model-translated.
conditions:
  electronic: 008/23=soq
  microform: 008/23=abc
  paper: 008/23!=soqabc|
  online: 007.c/01=r
  current: 008/06=c
  ceased: 008/06=d

rules:
  - {id: SER-GEN-1, severity: error, use: unrepeated-fields}
  - {id: SER-GEN-2, severity: error, use: unrepeated-subfields}
  - {id: SER-GEN-3, severity: error, fix: true, use: indicators}
  - id: SER-GEN-4
    severity: error
    checks: [{use: required-fields}, {use: required-subfields}]
    about:
      eu: 008, 040, 245 $a eta 260 derrigorrezkoak dira, baita eremu bakoitzaren azpieremu nagusia ere.
      es: Son obligatorios 008, 040, 245 $a y 260, y el subcampo principal de cada campo.
      en: 008, 040, 245 $a and 260 are required, as is the main subfield of each field.
  - id: SER-GEN-5
    severity: warning
    fix: true
    check: replace
    rank: general
    at: {in: "1XX,2XX,3XX,4XX,5XX,6XX,7XX,80X,81X,83X $abcdefghijklmnopqrstuvxyz", only: last-in-field, as-typed: true}
    # A stop is reported only after what cannot be an abbreviation: a bracket, a year or a long word with a full ending.
    rewrite:
      '[ ,:;=/]++$(?<=([,:;=]| /) {0,9})': ''
      '\.$(?<=([)\]>]|\d{4}-?|\p{L}{5}([aeiou]|[aeo]s|ón|a[knz]|e[nz])|\p{L}{4}ción)\.)': ''
    about:
      eu: Eremua ez da puntuazioarekin amaitzen, azken hitzarena ez bada.
      es: Un campo no termina en puntuación, salvo la propia de su última palabra.
      en: A field ends with no punctuation other than that of its last word.
  - {id: SER-GEN-6, severity: warning, fix: true, use: typed-constant}
  - id: SER-GEN-7
    severity: warning
    tag: 245 260 362
    help:
      eu: Deskribatu lehen aletik, edo eskura duzun zaharrenetik; baliabide integragarria, egungo bertsiotik.
      es: Describa a partir del primer número, o del más antiguo que tenga; un recurso integrable, a partir de su versión actual.
      en: Describe from the first issue, or the earliest at hand; an integrating resource, from its current state.
  - id: SER-GEN-8
    severity: warning
    tag: 245
    help:
      eu: 'Iturriak, hurrenez hurren: ataria, atari analitikoa, azala, orriburua, mantxeta, editoriala, kolofoia, gainerakoa eta kanpokoak. Elektronikoetan: barneko iturriak, etiketa, dokumentazioa eta ontzia.'
      es: 'Fuentes, por orden: portada, portada analítica, cubierta, cabecera, mancheta, editorial, colofón, el resto y fuentes externas. En los electrónicos: fuentes internas, etiqueta, documentación y contenedor.'
      en: 'Prefer the title page, then an analytical title page, cover, caption, masthead, editorial page, colophon, the rest and outside sources. For electronic ones: internal sources, label, documentation, container.'
  - {id: SER-GEN-9, severity: error, use: no-null-field}

  - id: SER-999-1
    severity: error
    checks:
      - {check: requires-subfields, at: 999, subfields: 5}
      - {check: pattern, at: 999 $5, pattern: '[A-Z]\d{4}'}
    about:
      eu: $5 liburutegiaren kodea da, letra larri bat eta lau zifra.
      es: $5 es el código de la biblioteca, una mayúscula y cuatro cifras.
      en: $5 is the code of the library, a capital and four digits.
  - id: SER-999-2
    severity: error
    fix: true
    check: sorted-fields
    by: {in: 999 $5, matching: '^[A-Z]\d{4}$'}
    about:
      eu: Funtsak liburutegiaren kodearen arabera ordenatzen dira.
      es: Los fondos se ordenan por código de biblioteca.
      en: Holdings are sorted by library code.
  - id: SER-999-3
    severity: error
    fix: true
    check: replace
    at: {in: 999 $a, only: first-in-field}
    rewrite:
      '(?i)^(Fondos|Funtsak|Liburutegian|Barneratzen du)\b( *:)?': {spa: 'Fondos:', baq: 'Liburutegian:'}
      '^(?!Fondos:|Liburutegian:)': {spa: 'Fondos: ', baq: 'Liburutegian: '}
    about:
      eu: Funtsak «Liburutegian:» hitzarekin hasten dira euskaraz, eta «Fondos:» hitzarekin gaztelaniaz.
      es: Los fondos empiezan por «Fondos:» en castellano y «Liburutegian:» en euskera.
      en: Holdings start with «Fondos:» in Spanish and «Liburutegian:» in Basque.
  - id: SER-999-4
    severity: error
    help:
      eu: Erabili 999 zure liburutegiak funtsen erregistrorik ez badu bakarrik, eta inoiz ez monografia berri batean.
      es: Use el 999 solo si su biblioteca no lleva registros de fondos, y nunca en una monografía nueva.
      en: Use 999 only if your library keeps no holdings records, and never in a new monograph.
