# Serials: leader, 007 and 008. Basque and Spanish are model-translated.
conditions:
  counted-issues: {in: 310 $a, matching: '(?i)^irregular|\b(n\.|números) al año|^urtean \S+ (zk\.|zenbaki)'}

rules:
  - id: SER-LDR-1
    severity: error
    fix: true
    checks:
      - {check: length, at: LDR}
      - {check: value, at: LDR/06-07, is: as ai, rank: form}
    about:
      eu: Aldizkakoa «as» da edozein euskarritan; baliabide integragarria, «ai».
      es: Una seriada es «as» en cualquier soporte; un recurso integrable, «ai».
      en: A serial is «as» on any carrier, and an integrating resource «ai».
  - {id: SER-LDR-2, severity: error, fix: true, use: leader-blanks}
  - {id: SER-LDR-3, severity: error, fix: true, use: leader-form}

  - id: SER-007-1
    severity: error
    check: requires
    checks: [{when: electronic, field: 007.c/00}, {when: microform, field: 007.h/00}]
    yields-to: SER-007-3
    about:
      eu: Baliabide elektronikoaren 007 c letraz hasten da, eta mikroformarena h letraz.
      es: El 007 de un recurso electrónico empieza por c, y el de una microforma por h.
      en: An electronic resource has a 007 that starts with c, and a microform one with h.
  - id: SER-007-2
    severity: warning
    check: forbids
    when: paper
    at: "007"
    about:
      eu: 008/23 posizioaren arabera paperezkoa da, eta paperak ez du 007rik.
      es: Según 008/23 es en papel, que no lleva 007.
      en: By 008/23 this is on paper, which takes no 007.
  - id: SER-007-3
    severity: error
    use: fixed-field
    at: "007"
    shortest: 2
    unless: paper
    about:
      eu: 007ko posizio bakoitzak bere zerrendako kode bat du; lehen biak dira derrigorrezkoak.
      es: Cada posición del 007 lleva un código de su lista; solo las dos primeras son obligatorias.
      en: Each position of 007 has a code from its list; only the first two are required.

  - {id: SER-008-1, severity: error, use: fixed-field, at: "008", yields-to: SER-LDR-1}
  - id: SER-008-2
    severity: error
    check: pattern
    at: [008/07-10, 008/11-14]
    pattern: '[0-9u]{4}'
    about:
      eu: Datak lau zifra ditu, eta u ezezagun bakoitzaren ordez.
      es: Una fecha tiene cuatro cifras, con u por cada una desconocida.
      en: A date has four digits, with u for each unknown one.
  - id: SER-008-3
    severity: error
    fix: true
    check: value
    at: 008/11-14
    checks: [{when: current, is: 9999}, {when: 008/06=u, is: uuuu 9999}]
    yields-to: SER-008-6
    about:
      eu: Bigarren data 9999 da argitaratzen ari bada, eta uuuu egoera ezezaguna bada.
      es: La segunda fecha es 9999 si sigue publicándose y uuuu si no se sabe.
      en: Date 2 is 9999 while it is published, and uuuu when that is unknown.
  - id: SER-008-4
    severity: error
    when: ceased
    checks: [{check: forbids, at: 008/11-14=9999}, {check: dates-in-order}]
    yields-to: SER-008-5 SER-008-6
    about:
      eu: Argitalpen amaituaren bigarren data azken urtea da.
      es: La segunda fecha de una publicación cerrada es su último año.
      en: Date 2 of a ceased serial is its last year.
  - {id: SER-008-5, severity: error, fix: true, use: first-year, unless: 534}
  - id: SER-008-6
    severity: error
    fix: true
    check: year-span
    with: 260 $c
    closed: d
    open: c u
    unless: 534
    about:
      eu: Data-tarte itxiak d egoera eta azken urtea eskatzen ditu; irekiak, c edo u.
      es: Unas fechas cerradas piden estado d y el último año; unas abiertas, c o u.
      en: A closed range takes status d and its last year; an open one, c or u.
  - id: SER-008-7
    severity: error
    fix: true
    check: value
    checks:
      - {when: 008/18=u, at: 008/19!=|, is: u}
      - {when: "008/18=#", at: 008/19=u, is: x n}
      - {when: "008/18!=u#|", at: 008/19=u, is: r n x}
    yields-to: SER-008-8 SER-008-9
    about:
      eu: Maiztasuna eta erregulartasuna biak dira ezezagunak (u), edo bat ere ez.
      es: Periodicidad y regularidad son desconocidas (u) las dos o ninguna.
      en: Frequency and regularity are unknown (u) both or neither.
  - id: SER-008-8
    severity: warning
    fix: true
    check: agrees
    at: 008/18!=|
    with: {in: 310 $a, table: frequencies, give: code also}
    about:
      eu: Maiztasunaren kodea 310ekoari dagokio.
      es: El código de periodicidad corresponde al 310.
      en: The frequency code matches 310.
  - id: SER-008-9
    severity: warning
    fix: true
    check: value
    when: counted-issues
    at: 008/19!=|
    is: x
    about:
      eu: 310ek «irregularra» edo urteko ale kopurua badio, argitalpena irregularra da.
      es: Si el 310 dice «irregular» o cuenta números al año, la publicación es irregular.
      en: When 310 says irregular or counts issues a year, the serial is irregular.
  - id: SER-008-10
    severity: error
    fix: true
    check: sorted-codes
    at: 008/25-27
    about:
      eu: Edukiaren kodeak ezkerretik hasita doaz, alfabeto-ordenan.
      es: Los códigos de contenido van a la izquierda y en orden alfabético.
      en: Codes of contents start at the left, in alphabetical order.
  - id: SER-008-11
    severity: error
    check: forbids
    when: 022 $a
    at: "008/33=#|"
    about:
      eu: ISSNa badago, izenburuaren idazkera kodetzen da.
      es: Si hay ISSN se codifica la escritura del título.
      en: With an ISSN, the script of the title is coded.
  - id: SER-008-12
    severity: error
    fix: true
    check: value
    rank: form
    checks:
      - {at: 008/34, is: 0, when: LDR/07=s}
      - {at: 008/34, is: 0 2, when: LDR/07=i}
      - {at: 008/38, is: "#"}
    about:
      eu: 34. posizioa 0 da (baliabide integragarrian, 2 ere bai), eta 38.a hutsik dago.
      es: La posición 34 es 0 (o 2 en un recurso integrable) y la 38 va en blanco.
      en: Position 34 is 0 (or 2 in an integrating resource) and 38 is blank.
  - {id: SER-008-13, severity: error, fix: true, use: cooperative-source}
  - id: SER-008-14
    severity: warning
    help:
      eu: Kodetu argitalpenaren datak (faksimilean, jatorrizkoarenak), ez zure funtsenak, eta azken alearen herrialdea. Berrinprimatzeak bere maiztasuna du.
      es: Codifique las fechas de la publicación (en un facsímil, las del original), no las de sus fondos, y el país del último número. Una reimpresión lleva su propia periodicidad.
      en: Code the dates of the serial (for a facsimile, of the original), not of your holdings, and the country of the latest issue. A reprint has its own frequency.
