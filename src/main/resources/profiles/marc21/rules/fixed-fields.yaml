# Bibliographic records: leader, 006 and 008. Basque and Spanish are model-translated.
conditions:
  ongoing: LDR/07=bis
  publication-date:
    in: 264 ind2=1 $c
    as:
      '\d{4}[\[\], ]+(that is|tio estas|t\. ?e\.|es decir|hau da)': ''
      # A year of another calendar is followed by the Gregorian one in brackets.
      '^[^\[]*\d\.? \[(\d{4})\]\.?$': '$1'
      '^\[?(not after|ne post|no después de) .*': ''
  first-publisher-date: {in: 264 ind1=# ind2=1 $c, matching: '^[^-]*\d'}
  named-frequency: {in: 310 $a, as: {'(?i)^updated (\w+ly)\b': '$1', '(?i)^(annual|irregular)ly': '$1'}, table: frequencies, give: code}

rules:
  - id: M21-LDR-1
    severity: error
    checks: [{check: length}, {check: codes, positions: 06 07 17 18}]
    at: LDR
    about:
      eu: Goiburuak 24 karaktere ditu, eta 06, 07, 17 eta 18 posizioek beren zerrendako kode bana.
      es: La cabecera tiene 24 caracteres, y las posiciones 06, 07, 17 y 18 llevan un código de su lista.
      en: The leader has 24 characters, and positions 06, 07, 17 and 18 have a code from their lists.
  - id: M21-LDR-2
    severity: warning
    check: value
    at: LDR/17
    is: "#"
    about:
      eu: Katalogazioa maila osokoa da.
      es: La catalogación es de nivel completo.
      en: Cataloguing is at full level.
  - id: M21-LDR-3
    severity: warning
    check: value
    at: LDR/18
    is: i
    about:
      eu: Deskribapenak ISBD puntuazioa du, katalogatzaileak idatzia.
      es: La descripción lleva la puntuación ISBD, que escribe quien cataloga.
      en: The description has ISBD punctuation, which the cataloguer types.

  - id: M21-006-1
    severity: error
    check: length
    at: "006"
    about:
      eu: 006 eremuak 18 karaktere ditu.
      es: El 006 tiene 18 caracteres.
      en: 006 has 18 characters.

  - id: M21-008-2
    severity: warning
    check: forbids
    at: {in: [008/07-10, 008/15-17], matching: '\|'}
    about:
      eu: Lehen data eta tokia kodetu egiten dira; ezezagunak badira, uuuu eta xx jartzen dira.
      es: La primera fecha y el lugar se codifican; si se desconocen, se pone uuuu y xx.
      en: Date 1 and the place are coded; when unknown, they are uuuu and xx.
  - id: M21-008-3
    severity: error
    at: "008/11-14!=||||"
    checks:
      - {check: value, when: 008/06=s, is: "####"}
      - {check: value, when: 008/06=c, is: 9999}
      - {check: pattern, when: 008/06=m, pattern: '[0-9u]{4}'}
      - {check: pattern, when: 008/06=dqr, pattern: '(?!9999)[0-9u]{4}'}
    about:
      eu: Bigarren data hutsik dago s motan, 9999 da c motan eta m irekian, eta urte bat d, m, q eta r motetan (u zifra ezezagun bakoitzeko).
      es: La segunda fecha va en blanco con s, es 9999 con c y con m abierta, y un año con d, m, q y r (u por cada cifra desconocida).
      en: Date 2 is blank for s, 9999 for c and an open m, and a year for d, m, q and r (u for each unknown digit).
  - id: M21-008-4
    severity: warning
    with: publication-date
    yields-to: M21-008-3 M21-008-5
    checks:
      - {check: first-year, unless: [ongoing, 008/06=b]}
      # A later publisher's dates do not start a serial, and with a 362 it may be dated by the years that it covers,
      # which cannot be told when they are shortened (1993/94).
      - {check: first-year, when: [ongoing, first-publisher-date], unless: 362}
      - check: first-year
        when: [ongoing, first-publisher-date, 362]
        unless: {in: 362 $a, matching: '\d[/-]\d\d\b'}
        with: {in: [264 ind1=# ind2=1 $c, 362 $a], part: '\d{4}|\d{3}[-u?]|\d\d(?:--|uu)'}
      - check: year-span
        when: [ongoing, {any: [008/06=cu, {none: 362}]}]
        unless: [008/06=r, 264 ind1=23 ind2=1]
        closed: d
        open: c u
      - {check: year-span, unless: [ongoing, 008/06=bqr], closed: m i k d, open: m i k c u}
      - check: year-span
        when: 008/06=q
        with: {in: 264 ind2=1 $c, as: {'(\d{4}) \p{L}{1,4} (\d{4})': '$1-$2'}}
        closed: q
    about:
      eu: 008ko datak argitalpenarenak dira (264 $c); berrinprimatze batean (r), lehena bakarrik.
      es: Las fechas del 008 son las de publicación (264 $c); en una reimpresión (r), solo la primera.
      en: The dates of 008 are those of publication (264 $c); for a reprint (r), only date 1.
  - id: M21-008-5
    severity: error
    check: dates-in-order
    when: 008/06=dmq
    about:
      eu: d, m eta q motetan, lehen data ez da bigarrenaren ondorengoa.
      es: Con d, m y q, la primera fecha no es posterior a la segunda.
      en: For d, m and q, date 1 is not after date 2.
  - id: M21-008-6
    severity: error
    check: codes
    at: "008"
    positions: 15-17 35-37
    about:
      eu: Tokia eta hizkuntza MARC kodeak dira, indarrean daudenak.
      es: El lugar y la lengua son códigos MARC vigentes.
      en: Place and language are current MARC codes.
  - id: M21-008-7
    severity: warning
    fix: true
    check: agrees
    at: 008/18
    # A record from a file may leave the position uncoded; one that is being edited is offered the code.
    when: [continuing, {any: [editing, 008/18!=|]}]
    checks:
      - with: named-frequency
      - unless: named-frequency
        with:
          in: 310 $a
          part: '(?i)^(?:urtean (?=\w+ (?:zenbaki|zk\.|ale|aldiz)\W*$)|(?=.* (?:(?:a|per) year|yearly|jare|al año|por año)\W*$))((?:dek )?\w+) (?:(?:issues|numbers|times|numeroj|fojojn|números|veces|zenbaki|ale|aldiz)\b|(?:nos?|n|zk)\.)'
          table: issues-a-year
          give: code
    about:
      eu: Maiztasunaren kodea 310ekoari dagokio; urteko ale kopuruak hurbilen duen maiztasuna hartzen du.
      es: El código de periodicidad corresponde al 310; un número de entregas al año toma la periodicidad más próxima.
      en: The frequency code matches 310; a count of issues a year takes the nearest frequency.
