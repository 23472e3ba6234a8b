# Serials: notes (5XX). Basque and Spanish are model-translated.
conditions:
  title-source: {in: 594 $a, matching: '(?i)tomad[oa]|hartu|^(tít|izenb)\S* (de|del|según) '}

rules:
  - id: SER-500-1
    severity: error
    check: forbids
    at: {in: 500 $a, matching: '(?i)^(Barneratzen du|Liburutegian|Fondos) ?(:|\d)'}
    about:
      eu: Funtsak 999an edo funtsen erregistroan doaz.
      es: Los fondos van en el 999 o en un registro de fondos.
      en: Holdings go in 999 or in a holdings record.
  - id: SER-516-1
    severity: error
    check: forbids
    at: 516
    unless: electronic
    yields-to: SER-007-2
    about:
      eu: Ohar hau baliabide elektronikoena da (008/23).
      es: Esta nota es de los recursos electrónicos (008/23).
      en: This note is for electronic resources (008/23).
  - id: SER-525-1
    severity: warning
    help:
      eu: Izenik gabeko gehigarriak hemen doaz, eta katalogatuak 770ean. Izenik gabeko separatak 595ean doaz, eta izendunak 774an.
      es: Aquí van los suplementos sin nombre; los catalogados, en el 770. Las separatas sin nombre van en el 595, y las que lo tienen en el 774.
      en: Unnamed supplements go here, and catalogued ones in 770. Unnamed offprints go in 595, and named ones in 774.
  - id: SER-530-1
    severity: error
    check: requires
    at: internet-note
    field: 856,776,785
    about:
      eu: Interneten badago, eman helbidea edo lineako erregistrorako esteka.
      es: Si está en Internet, dé su dirección o un enlace al registro en línea.
      en: If it is on the Internet, give its address or a link to the online record.
  - {id: SER-530-2, severity: warning, use: other-carrier-link}
  - {id: SER-534-1, severity: error, use: original-version-phrase}
  - id: SER-534-2
    severity: warning
    help:
      eu: Faksimileak «Argit. faks» du 250ean, eta bere argitalpen-datuak 260an. Jatorrizkoarenak 534, 362 eta 008 eremuetan doaz.
      es: Un facsímil lleva «Ed. facs» en el 250 y sus datos de publicación en el 260. Los del original van en 534, 362 y 008.
      en: A facsimile says so in 250 and has its own imprint in 260. The original goes in 534, 362 and 008.
  - id: SER-538-1
    severity: error
    fix: true
    check: requires
    when: online
    field: 538
    add: "538 #2 $aInternet"
    about:
      eu: Lineako baliabideak sartzeko modua adierazten du.
      es: Un recurso en línea indica su modo de acceso.
      en: An online resource states its mode of access.
  - id: SER-546-1
    severity: warning
    help:
      eu: Aipatu hizkuntzak alfabeto-ordenan. «Testua» testu bera da hainbat hizkuntzatan, «Testuak» testu desberdinak, eta «Pareko testua» bata bestearen ondoan daudenak.
      es: Cite las lenguas en orden alfabético. «Texto» es uno mismo en varias lenguas, «Textos» son distintos y «Texto paralelo», enfrentados.
      en: Name the languages alphabetically. «Texto» or «Testua» is one text in several, «Textos» or «Testuak» different texts, and «Texto paralelo» or «Pareko testua» side by side.
  - id: SER-550-1
    severity: error
    check: requires
    at: 550
    field: 710,711
    about:
      eu: Oharreko korporazioak sarrera gehigarria du.
      es: La entidad de la nota lleva asiento secundario.
      en: The body in the note has an added entry.
  - id: SER-550-2
    severity: warning
    fix: true
    tag: 550 596
    check: replace
    at: {in: "550,596 $a", part: '<[^<>]*>(?: *:)?'}
    rewrite: {'< +(?=\d)': <, '(?<=\d) *- *(?=[\d>])': '-', '(?<=[\d-]) +>': '>', '> +:': '>:'}
    about:
      eu: Aldia <2001-2005> idazten da, zuriunerik gabe.
      es: El periodo se escribe <2001-2005>, sin espacios.
      en: A span is written <2001-2005>, with no spaces.
  - id: SER-580-1
    severity: error
    check: requires
    at: 580
    field: 76X,77X,78X
    about:
      eu: Oharrak esteka bat azaltzen du.
      es: La nota explica un enlace.
      en: The note explains a link.
  - id: SER-580-2
    severity: error
    check: forbids
    # A bare number counts only when it cannot be a span of years.
    at: {in: 580 $a, part: 'ISSN[ :]*\d[\dX-]*|\b0\d{3}-\d{3}[\dX]\b|\b\d{4}-\d{3}X\b', only: first}
    about:
      eu: ISSNa estekaren $x azpieremuan doa, ez oharrean.
      es: El ISSN va en el $x del enlace, no en la nota.
      en: The ISSN goes in $x of the link, not in the note.
  - id: SER-590-1
    severity: error
    help:
      eu: Deskribapena lehen alean oinarritzen ez bada, adierazi zein erabili duzun. Ale zaharragoa duenak erregistroa berrikusten du.
      es: Si la descripción no se basa en el primer número, indique cuál ha usado. Quien tenga uno anterior revisa el registro.
      en: If the description is not from the first issue, say which you used. Whoever has an earlier one revises the record.
  - id: SER-594-1
    severity: error
    checks:
      - {check: requires, when: electronic, field: title-source}
      - {check: pattern, when: online, at: title-source, pattern: '.*\d.*', rank: specific}
    about:
      eu: Baliabide elektronikoak izenburuaren iturria adierazten du, eta, linean badago, kontsulta-data ere bai.
      es: Un recurso electrónico indica la fuente del título y, si es en línea, la fecha de consulta.
      en: An electronic resource gives the source of its title and, if online, the date it was consulted.
  - id: SER-594-2
    severity: error
    help:
      eu: Argitalpen inprimatuak ataririk ez badu, adierazi nondik hartu duzun izenburua.
      es: Si una publicación impresa no tiene portada, indique de dónde ha tomado el título.
      en: If a printed serial has no title page, say where you took the title from.
  - id: SER-594-3
    severity: error
    help:
      eu: Argitalpen elebidun kontrajarriak 041, bi izenburuak 245ean, 246 11, 546 eta zerrendako oharra ditu. Bi argitalpen desberdin badira, erabili 246 15 edo 777.
      es: Una publicación bilingüe contrapuesta lleva 041, los dos títulos en el 245, 246 11, 546 y la nota de la lista. Si son dos publicaciones distintas, use 246 15 o 777.
      en: A bilingual tête-bêche has 041, both titles in 245, 246 11, 546 and the set note. For two different serials, use 246 15 or 777.
  - id: SER-596-1
    severity: warning
    help:
      eu: Hemen doaz argitaletxe komertzialaren, lekuaren eta dataren aldaketak, 710 gabe. Korporazio erantzulearenak 550ean doaz.
      es: Aquí van los cambios de editor comercial, lugar y fecha, sin 710. Los de entidad responsable van en el 550.
      en: Changes of commercial publisher, place and date go here, with no 710. Those of the responsible body go in 550.
