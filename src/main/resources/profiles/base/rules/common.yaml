# Shared rules that follow from MARC 21 itself, for any profile to take up. Basque and Spanish are model-translated.
shared-rules:
  typed-constant:
    check: typed-constant
    about:
      eu: Bistaratzeak jartzen duen sarrera-testua ez da idazten.
      es: No se escribe el texto introductorio que ya pone la visualización.
      en: A display constant that the indicators supply is not typed as well.
  first-year:
    check: first-year
    with: {in: 260 $c, only: first}
    about:
      eu: Lehenengo data argitalpenaren lehen urtea da.
      es: La primera fecha es el primer año de publicación.
      en: Date 1 is the first year of publication.
  isbn:
    check: isbn
    at: 020 $a
    about:
      eu: ISBNak 10 edo 13 zifra ditu, eta kontrol-digitu zuzena; okerra $z azpieremuan doa.
      es: El ISBN tiene 10 o 13 cifras y su dígito de control; uno erróneo va en $z.
      en: An ISBN has 10 or 13 digits and a right check digit; a wrong one goes in $z.
  issn:
    check: issn
    at: 022 $al
    about:
      eu: ISSNa NNNN-NNNC da, kontrol-digitu zuzenarekin; okerra $y azpieremuan doa.
      es: El ISSN es NNNN-NNNC, con su dígito de control; uno erróneo va en $y.
      en: An ISSN reads NNNN-NNNC with a right check digit; a wrong one goes in $y.
  translation-indicator:
    check: value
    at: 041 $h ind1
    is: 1
    about:
      eu: Jatorrizko hizkuntza ($h) badago, itzulpena da.
      es: Si hay lengua original ($h), es una traducción.
      en: An original language ($h) means a translation.
  one-main-entry:
    check: at-most
    at: 100,110,111,130
    count: 1
    about:
      eu: Sarrera nagusi bakarra dago (100, 110, 111 edo 130).
      es: Solo hay un asiento principal (100, 110, 111 o 130).
      en: There is only one main entry (100, 110, 111 or 130).
  uniform-title-under-name:
    check: requires
    at: 240,243
    field: 100,110,111
    about:
      eu: 240 eta 243 izen baten pean doaz; izenik ez badago, 130 erabiltzen da.
      es: 240 y 243 van bajo un nombre; sin él se usa 130.
      en: 240 and 243 go under a name; without one, use 130.
  title-added-entry:
    checks:
      - {check: value, at: 245 ind1, is: 1, when: "100,110,111,130"}
      - {check: value, at: 245 ind1, is: 0, unless: "100,110,111,130"}
    about:
      eu: Lehen adierazlea 1 da 1XX badago, eta bestela 0.
      es: El primer indicador es 1 si hay 1XX y 0 si no.
      en: The first indicator is 1 when there is a 1XX, and otherwise 0.
  nonfiling:
    check: nonfiling
    at: 245 ind2
    about:
      eu: Adierazleak hasierako artikulua zenbatzen du, zuriunea eta ikurrak barne.
      es: El indicador cuenta el artículo inicial, con su espacio y sus signos.
      en: The indicator counts an initial article, with its space and marks.
  responsibility-last:
    check: forbids
    at: {in: 245 codes, matching: 'c.*[abd-z]'}
    about:
      eu: Erantzukizun-aipuaren ($c) ondoren ez dago azpieremurik.
      es: Tras la mención de responsabilidad ($c) no va ningún subcampo.
      en: No subfield follows the statement of responsibility ($c).
  parallel-title-entry:
    check: counterpart
    # The titles up to the first other title information: what follows a later = is a parallel subtitle.
    at: {in: 245 $b, after-mark: "=", part: '\G(?:^| = )(.+?)(?= [:=;/] |\.?$)'}
    field: 246 ind2=1 $a
    title: true
    add: 246 11 $a{}
    about:
      eu: Pareko izenburu bakoitzak bere 246 du, bigarren adierazlea 1 duela.
      es: Cada título paralelo lleva un 246 con segundo indicador 1.
      en: Each parallel title has a 246 with second indicator 1.
  undated-variant:
    check: forbids
    at: 246 ind2=01 $f
    about:
      eu: Izenburuaren zatiak eta pareko izenburuak ez dute datarik ($f).
      es: Una parte del título o un título paralelo no llevan fecha ($f).
      en: A portion of the title or a parallel title takes no date ($f).
  current-frequency:
    check: requires
    at: 321
    field: 310
    about:
      eu: Lehengo aldizkakotasunarekin batera, egungoa ematen da.
      es: Junto a la periodicidad anterior se da la actual.
      en: A former frequency goes with the current one.
  series-traced:
    check: requires
    at: 490 ind1=1
    field: 800,810,811,830
    about:
      eu: Seriearen aipuak bere sarrera gehigarria du.
      es: La mención de serie lleva su asiento secundario.
      en: A series statement has its added entry.
  original-version-phrase:
    check: requires-subfields
    at: 534
    subfields: p
    about:
      eu: Oharra sarrerako esaldiarekin hasten da.
      es: La nota empieza por su frase introductoria.
      en: The note opens with its introductory phrase.
  arabic-series-number:
    check: forbids
    # A lone C or L, a letter in a code (C-11) and the V. of «V. 3» are not numerals.
    at:
      in: 440,490 $v
      part: '(?<![\p{L}\d-])(?:[IVX]|(?=[IVXLC]{2})C{0,3}(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3}))(?![\p{L}\d-]|\.? ?\d)'
    about:
      eu: Seriearen zenbakia zifra arabiarrez ematen da.
      es: El número de la serie se da en cifras arábigas.
      en: The number in a series is given in Arabic figures.
