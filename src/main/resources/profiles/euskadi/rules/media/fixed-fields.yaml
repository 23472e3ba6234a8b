# What videos and computer files share: the record as a whole, and the 008. Basque and Spanish are model-translated.
shared-rules:
  mandatory-content:
    checks: [{use: required-fields}, {use: required-subfields}]
    about:
      eu: Derrigorrezko eremuak eta azpieremuak ezin dira falta.
      es: No puede faltar ningún campo ni subcampo obligatorio.
      en: No required field or subfield may be missing.
  unrepeated-content:
    checks: [{use: unrepeated-fields}, {use: unrepeated-subfields}]
    about:
      eu: Errepikakorrak ez diren eremuak eta azpieremuak behin bakarrik jartzen dira.
      es: Los campos y subcampos no repetibles van una sola vez.
      en: A field or subfield that is not repeatable is given only once.
  content-of-module:
    use: known-content
    listed: true
    about:
      eu: Moduluko etiketak eta azpieremuak erabiltzen dira, edo tokikoak.
      es: Se usan las etiquetas y los subcampos del módulo, o los locales.
      en: Tags and subfields are those of the module, or local ones.
  controlled-headings:
    use: authorised-heading
    tag: 1XX 6XX 700 710 711 730 800 830
  system-fields:
    check: unchanged
    checks:
      # The editor leaves these out, and saving writes them again.
      - {at: ["001", "003", "005"], optional: true}
      - {at: [008/00-05, 035 $*]}
    tag: 001 003 005 008 035
    about:
      eu: 001, 003, 005, 035 eta sarrera-eguna sistemak jartzen ditu.
      es: El 001, el 003, el 005, el 035 y la fecha de entrada los pone el sistema.
      en: The system sets 001, 003, 005, 035 and the date entered.
  no-legacy-fields:
    use: no-null-field
    at: 999,NUL
    tag: 999 NUL
    about:
      eu: Erregistro berrietan ez dira 999 eta NULL eremuak erabiltzen.
      es: Los registros nuevos no llevan los campos 999 y NULL.
      en: New records use neither 999 nor the NULL field.

  # The country and the language have rules of their own.
  fixed-data:
    checks:
      - {use: fixed-field, at: "008", skip: 15-17 35-37}
      - {check: real-date, at: "008/00-05!=######"}
      - {use: coded-year, at: 008/07-10, yields-to: first-year}
      - {use: coded-year, at: "008/11-14!=####", yields-to: single-date span-of-years}
    rank: codes
    about:
      eu: 008 eremuak 40 karaktere ditu, bakoitza bere zerrendakoa; urteek lau zifra dituzte, eta u ezezagun bakoitzaren ordez.
      es: El 008 tiene 40 caracteres, cada uno de su lista; un año lleva cuatro cifras, con u por cada una desconocida.
      en: 008 has 40 characters, each from its list; a year has four digits, with u for each unknown one.
  single-date:
    check: value
    when: 008/06=s
    at: 008/11-14
    is: "####"
    yields-to: span-of-years
    about:
      eu: Data bakarra denean (s), bigarren data hutsik dago.
      es: Con fecha única (s), la segunda fecha va en blanco.
      en: With a single date (s), date 2 is blank.
  span-of-years:
    check: year-span
    with: 260 $c
    closed: m q
    open: m q
    unless: reissue
    about:
      eu: Urte-tarteak m mota eskatzen du (q, zalantzazkoa bada), eta azken urtea bigarren data gisa.
      es: Un intervalo de años pide el tipo m (q si es dudoso) y su último año como segunda fecha.
      en: A span of years takes type m (q if it is doubtful), and its last year as date 2.
  country-code:
    check: codes
    at: "008"
    positions: 15-17
    about:
      eu: Herrialdea MARC kode bat da, ezkerretik hasita (sp#).
      es: El país es un código MARC, alineado a la izquierda (sp#).
      en: The country is a MARC code, starting at the left (sp#).
  many-languages:
    check: forbids
    at: 008/35-37=mul
    unless: [{in: 041 $a, more-than: 6}, {in: 041 $a, is: mul}]
    about:
      eu: mul sei hizkuntzatik gorakoetarako da, 041 eremuan jasota; bestela, kodetu nagusia edo lehena.
      es: mul es para más de seis lenguas, recogidas en el 041; si no, codifique la principal o la primera.
      en: The code mul is for more than six languages, shown in 041; otherwise code the main one, or the first.
  official-publication:
    check: value
    when: {in: 024 $2, matching: '(?i)^nipo\b'}
    at: 008/28
    is: o
    about:
      eu: NIPOa duen argitalpena ofiziala da.
      es: Una publicación con NIPO es oficial.
      en: A publication with a NIPO is official.
    help:
      eu: Jarri o 28. posizioan argitaratzailea erakunde ofiziala bada, NIPOrik ez badu ere.
      es: Ponga o en la posición 28 si edita un organismo oficial, aunque no haya NIPO.
      en: Put o at position 28 when the publisher is an official body, even with no NIPO.

conditions:
  # Read from the whole field, so that the dates are still compared while the type of date is blank.
  reissue: {in: "008", matching: '^.{6}r'}
