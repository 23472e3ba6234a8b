# Rules that the network's modules share, on the leader, 008 and 0XX. Basque and Spanish are model-translated.
kind: [bibs, authorities, holdings]
conditions:
  comic-genre: {in: 655 $a, table: comic-genres}

shared-rules:
  leader-blanks:
    check: value
    checks: [{at: LDR/08}, {at: LDR/17}, {at: LDR/19}]
    is: "#"
    rank: form
    about:
      eu: Goiburuko 08, 17 eta 19 posizioak hutsik daude.
      es: Las posiciones 08, 17 y 19 de la cabecera van en blanco.
      en: Leader positions 08, 17 and 19 are blank.
  leader-form:
    check: value
    at: LDR/18
    is: c
    rank: form
    about:
      eu: Sareak ISBD erabiltzen du, eta sistemak jartzen du puntuazioa.
      es: La red usa ISBD y el sistema pone la puntuación.
      en: The network uses ISBD and the system supplies the punctuation.
  cooperative-source:
    check: value
    at: 008/39
    is: c
    rank: form
    about:
      eu: Katalogazioa kooperatiboa da beti.
      es: La catalogación es siempre cooperativa.
      en: Cataloguing is always cooperative.
  # absysNET calls it NULL; an exchange file has room for three characters.
  no-null-field:
    check: forbids
    at: NUL
    when: new
    about:
      eu: Erregistro berrietan ez da NULL eremua erabiltzen.
      es: Los registros nuevos no llevan el campo NULL.
      en: New records do not use the NULL field.

  deposit-number:
    check: pattern
    at: 017 $a
    pattern: '[A-Z]{1,2} [1-9]\d*-\d{4}( \(.+\))?'
    rewrite:
      '^[^(]*?[a-z][^(\d]*': '{upper}'
      '^([A-Z])\.? ?([A-Z]?)[. -]*(?=\d)': '$1$2 '
      '^([^(]*\d)\.(?=\d{3})': '$1'
      '^([A-Z]+ )0*(\d+) ?[-/] ?': '$1$2-'
      # Legal deposit began in 1958.
      '^([A-Z]+ \d+-)(5[89]|[6-9]\d)\b': '$119$2'
      '^([A-Z]+ \d+-)(\d\d)\b': '$120$2'
      '(?<=\d)\(': ' ('
      '\.$': ''
    about:
      eu: Probintzia, zenbakia eta urte osoa, punturik eta ezkerreko zerorik gabe (SS 124-1995).
      es: Provincia, número y año completo, sin puntos ni ceros a la izquierda (SS 124-1995).
      en: Province, number and full year, with no stops or leading zeros (SS 124-1995).

  source-subfields:
    check: requires-subfields
    at: "040"
    subfields: abc
    about:
      eu: 040 eremuak liburutegia, hizkuntza eta transkribatzailea ematen ditu.
      es: El 040 da la biblioteca, la lengua y el centro transcriptor.
      en: 040 gives the library, the language and the transcriber.
  cataloguing-language:
    check: value
    at: 040 $b
    is: spa baq
    rank: form
    about:
      eu: Euskaraz edo gaztelaniaz katalogatzen da.
      es: Se cataloga en euskera o en castellano.
      en: Cataloguing is in Basque or Spanish.
  library-code:
    check: pattern
    at: 040 $a
    pattern: '[ABGO]\d{4}'
    about:
      eu: Liburutegiaren kodea A, B, G edo O da, eta lau zifra.
      es: El código de biblioteca es A, B, G u O y cuatro cifras.
      en: A library code is A, B, G or O and four digits.
  network-agency:
    checks:
      - {check: forbids, at: 040 $c=ELS $d}
      - {check: value, at: 040 !$d $c, is: ELS, unless: {in: 040 $c, same-as: 040 $a}}
      - {check: requires-subfields, at: {in: 040 !$c=ELS $c, same-as: 040 $a}, subfields: d, text: ELS}
      - {check: agrees, at: 040 $d !$c=ELS $c, with: 040 $a}
      - {check: value, at: {in: 040 $c !$c=ELS !$d=ELS $d, only: last}, is: ELS}
    once: true
    about:
      eu: Edo $c ELS da eta ez dago $d, edo $c eta $a berdinak dira eta $d ELS da.
      es: O bien $c es ELS y no hay $d, o bien $c repite $a y $d es ELS.
      en: Either $c is ELS and there is no $d, or $c repeats $a and $d is ELS.

  language-codes:
    check: listed-code
    at: 041 !$2 $abdefghjkmn
    table: languages
    rewrite: {'[A-Z]+': '{lower}', '[ ,.]': '', '^(eu|eus)$': baq, '^es$': spa, '^en$': eng, '^(fr|fra)$': fre, '^(de|deu)$': ger}
    about:
      eu: Azpieremu bakoitzak MARC hizkuntza-kode bat du, letra xehez.
      es: Cada subcampo lleva un solo código de lengua MARC, en minúsculas.
      en: Each subfield holds one MARC language code, in lower case.
  first-language:
    check: agrees
    # Only a listed code, so that one still being typed does not reach the 008.
    at: {in: 041 !$2 $a, only: first, matching: '^[a-z]{3}$', table: languages, column: code}
    with: "008/35-37!=###,|||,mul"
    repair-other: true
    about:
      eu: 041eko lehen hizkuntza 008koa da.
      es: La primera lengua del 041 es la del 008.
      en: The first language of 041 is that of 008.
  language-note:
    check: requires
    at: "041"
    field: 546,594
    about:
      eu: Hizkuntza-kodeak ohar batean azaltzen dira.
      es: Los códigos de lengua se explican en una nota.
      en: Language codes are explained in a note.
  summary-languages-sorted:
    check: sorted-subfields
    at: 041 $b
    about:
      eu: Laburpenen hizkuntzak alfabeto-ordenan doaz.
      es: Las lenguas de los resúmenes van en orden alfabético.
      en: Languages of summaries are in alphabetical order.
  six-languages:
    check: at-most
    at: 041 $a
    count: 6
    about:
      eu: Sei hizkuntzatik gora, izenburuarena eta mul baino ez dira jartzen.
      es: Con más de seis lenguas se dan solo la del título y mul.
      en: Above six languages, give only that of the title and mul.

  udc-unspaced:
    check: replace
    at: 080 $a
    rewrite: {'\s+': ''}
    about:
      eu: Notazioak ez du zuriunerik, ezta izenen aurretik ere.
      es: La notación no lleva espacios, tampoco ante los nombres.
      en: A notation has no spaces, even before a name.
  udc-electronic:
    check: replace
    at: {in: 080 !$x $a, except: '\(0\.034[.\d]*\)'}
    rewrite: {'(?<!\(0\.034\))$': (0.034)}
    about:
      eu: Baliabide elektronikoen notazio guztiek (0.034) dute.
      es: Todas las notaciones de un recurso electrónico llevan (0.034).
      en: Every notation of an electronic resource has (0.034).
  udc-not-reversed:
    check: reversed-relation
    at: 080 $a
    about:
      eu: A:B erlazioa ez da B:A gisa errepikatzen.
      es: Una relación A:B no se repite como B:A.
      en: A relation A:B is not repeated as B:A.
