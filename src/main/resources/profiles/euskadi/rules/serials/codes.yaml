# Serials: numbers, languages and classification (0XX). Basque and Spanish are model-translated.
rules:
  - {id: SER-017-1, severity: error, fix: true, use: deposit-number, yields-to: SER-017-2 SER-017-3}
  - id: SER-017-2
    severity: error
    fix: true
    check: replace
    at: 017 $az
    rewrite: {'^(D\.? ?L|L\.? ?G)[.: ]+(?=\p{L})': ''}
    about:
      eu: «L.G.» bistaratzeak jartzen du.
      es: «D.L.» lo pone la visualización.
      en: The display supplies «D.L.» or «L.G.».
  - id: SER-017-3
    severity: error
    check: forbids
    checks:
      - at: {in: 017 $az, part: '(?i)\((?:okerra|err[oó]neo)\)'}
      - at: {in: 017 $a, part: '^[^(]*\d-([IVXL]+)\b'}
    about:
      eu: Zenbaki okerra $z azpieremuan doa, oharrik gabe; urte erromatarra ere bai, eta $a azpieremuan bihurtuta (I = 1958).
      es: Un número erróneo va en $z, sin aviso; también un año en romanos, convertido en $a (I = 1958).
      en: A wrong number goes in $z, with no remark; so does a Roman year, converted in $a (I = 1958).
  - id: SER-017-4
    severity: warning
    fix: true
    check: replace
    # Only numbers and abbreviations: a designation in words keeps its spaces.
    at: {in: 017 $a, part: '\((.{1,80})\)$', except: '\b(?![IVXLC]+\b)\p{L}++(?!\.)'}
    rewrite: {' *([,/.-]) *': $1}
    about:
      eu: Parentesi arteko zenbakiek eta datek ez dute zuriunerik.
      es: Los números y fechas entre paréntesis no llevan espacios.
      en: Numbers and dates in the parentheses take no spaces.
  - id: SER-017-5
    severity: warning
    check: sorted-fields
    checks:
      - by: {in: 017 $a, part: '\([^\d)]*(\d{4})\b'}
      - by: {in: 017 $a, part: '\([^\d)]*(\d{1,3})\b'}
    about:
      eu: Lege-gordailuak aleen hurrenkeran doaz.
      es: Los depósitos legales siguen el orden de los números a los que corresponden.
      en: Deposit numbers follow the order of the issues that they cover.
  - id: SER-017-6
    severity: error
    help:
      eu: Eman ezagutzen dituzun zenbaki guztiak, ahal dela urte osoekin zehaztuta. Derrigorrezkoa da lege-gordailuko eta euskal bibliografiako dokumentuetan.
      es: Dé todos los números que conozca, calificados mejor con años completos que con fascículos. Es obligatorio en el depósito legal y la bibliografía vasca.
      en: Give every number you know, qualified by full years where you can. It is required for legal deposit and the Basque bibliography.

  - {id: SER-022-1, severity: error, use: issn, yields-to: SER-022-2}
  - id: SER-022-2
    severity: error
    fix: true
    check: replace
    at: 022 $almyz
    rewrite: {'(?i)^ISSN(-L)?[: ]*': '', '(?i) *\((okerra|err[oó]neo)\)': ''}
    about:
      eu: Zenbakia bakarrik idazten da.
      es: Se escribe solo el número.
      en: Only the number is typed.

  - {id: SER-040-1, severity: error, use: source-subfields}
  - {id: SER-040-2, severity: error, use: cataloguing-language}
  - {id: SER-040-3, severity: error, use: library-code}
  - {id: SER-040-4, severity: error, fix: true, use: network-agency, yields-to: SER-040-1 SER-040-3}
  - id: SER-040-5
    severity: error
    help:
      eu: Euskaraz eta gaztelaniaz kontrajarrita datorren argitalpena euskaraz katalogatzen da, euskarazko izenburua nagusi dela.
      es: Una publicación contrapuesta en euskera y castellano se cataloga en euskera, con el título en euskera como principal.
      en: A tête-bêche in Basque and Spanish is catalogued in Basque, with the Basque title as title proper.

  - {id: SER-041-1, severity: error, fix: true, use: first-language}
  - {id: SER-041-2, severity: error, use: language-note, field: 546, warning-when: 594, yields-to: SER-041-7}
  - {id: SER-041-3, severity: error, fix: true, use: language-codes}
  - id: SER-041-4
    severity: warning
    fix: true
    checks:
      - {check: forbids, at: {in: 041 $b, same-as: 041 $a}}
      - {use: summary-languages-sorted, unless: {in: 041 $b, same-as: 041 $a}}
    about:
      eu: Laburpenen hizkuntzak alfabeto-ordenan doaz, testuarenak errepikatu gabe.
      es: Las lenguas de los resúmenes van en orden alfabético y no repiten las del texto.
      en: Languages of summaries are in alphabetical order, and do not repeat those of the text.
  - {id: SER-041-5, severity: warning, use: six-languages}
  - {id: SER-041-6, severity: warning, fix: true, use: translation-indicator}
  - id: SER-041-7
    severity: warning
    check: forbids
    at: {in: 041 codes, is: a}
    yields-to: SER-041-1 SER-041-3
    about:
      eu: Hizkuntza bakarra badago, 008 nahikoa da.
      es: Con una sola lengua basta el 008.
      en: For a single language, 008 is enough.
  - id: SER-041-8
    severity: warning
    help:
      eu: Jarri hizkuntza nagusia lehenik; parekoak badira, alfabeto-ordenan. $h azpieremuan, zubi-hizkuntzak jatorrizkoaren aurretik doaz.
      es: Ponga primero la lengua predominante; a igualdad, en orden alfabético. En $h, las lenguas intermedias preceden a la original.
      en: Put the main language first, and equal ones alphabetically. In $h, intermediate languages come before the original.

  - id: SER-080-1
    severity: error
    fix: true
    check: replace
    at: 080 $a
    rewrite: {'\(051?\)': ''}
    about:
      eu: Ez dira (05) eta (051) laguntzaileak erabiltzen.
      es: No se usan los auxiliares (05) y (051).
      en: The auxiliaries (05) and (051) are not used.
  - {id: SER-080-2, severity: error, fix: true, use: udc-unspaced}
  - {id: SER-080-3, severity: error, fix: true, use: udc-electronic, when: electronic}
  - {id: SER-080-4, severity: error, use: udc-not-reversed}
  - id: SER-080-5
    severity: warning
    help:
      eu: Bideoari (0.086) gehitzen zaio. Euskal Herria (460.15/.16+447.9) da.
      es: Al vídeo se le añade (0.086). Euskal Herria es (460.15/.16+447.9).
      en: Add (0.086) for video. Euskal Herria is (460.15/.16+447.9).
  - id: SER-084-1
    severity: warning
    help:
      eu: HABEren notazioa zerrendako klase bat da, eta hizkuntza-kodea izan dezake (B5eng).
      es: Una notación de HABE es una clase de la lista, y puede llevar un código de lengua (B5eng).
      en: A HABE number is a class from the list, and may carry a language code (B5eng).
