# Videos: notes (5XX). Basque and Spanish are model-translated.
# A note on several films reads `text (Title) -- text (Title)`, so `part` picks out each text.
conditions:
  for-children: {in: 521 $a, part: '(?:^| -- )([^(]+)', table: icaa-ratings, match: anywhere, where: {commendation: childhood}}
  for-equality: {in: 521 $a, part: '(?:^| -- )([^(]+)', table: icaa-ratings, match: anywhere, where: {commendation: equality}}
  rated-up-to-seven: {in: 521 $a, part: '(?:^| -- )([^(]+)', table: icaa-ratings, match: anywhere, where: {age: 0 7}}
  rated-twelve-up: {in: 521 $a, part: '(?:^| -- )([^(]+)', table: icaa-ratings, match: anywhere, where: {age: 12 16 18}}
  rated-sixteen-up: {in: 521 $a, part: '(?:^| -- )([^(]+)', table: icaa-ratings, match: anywhere, where: {age: 16 18}}
  rated-eighteen: {in: 521 $a, part: '(?:^| -- )([^(]+)', table: icaa-ratings, match: anywhere, where: {age: 18}}
  rated-x: {in: 521 $a, part: '(?:^| -- )([^(]+)', table: icaa-ratings, match: anywhere, where: {restricted: yes}}
  only-commendations: {none: {in: 521 $a, except: '(?i)^(Especialmente|Haurrentzat|Genero) '}}
  # The X rating and the commendation name their films, and not the same one.
  x-for-another-film:
    all: [{in: 521 $a, matching: '(?i)(Película X|X filma) \('}, {in: 521 $a, matching: '(?i)(género|sustatzeko bereziki gomendatua) \('}]
    none:
      in: 521 $a
      part: '(?i)(?:Película X|X filma) \(([^)]+)'
      same-as: {in: 521 $a, part: '(?i)(?:género|sustatzeko bereziki gomendatua) \(([^)]+)'}
  region-note:
    in: 538 $a
    part: '(?:^|[;,:(] ?| -- )([^;,:()]+?)(?= ?[;,:()]| -- |$)'
    matching: '(?i)\b(zon[ae]|regi[oó]n|eskualde)'

rules:
  - {id: VID-505-1, severity: error, use: contents-subfields}
  - {id: VID-505-2, severity: warning, fix: true, use: contents-not-traced}
  - id: VID-511-1
    severity: warning
    tag: 511 508
    help:
      eu: 245ean ez badaude, eman interpretatzaile nagusiak 511n eta talde teknikoa 508an. Funtzio berekoak komaz bereizten dira, eta funtzioak « ; » ikurraz.
      es: Si no están en el 245, dé los intérpretes principales en el 511 y el equipo técnico en el 508. Separe con coma los de una misma función, y con « ; » las funciones.
      en: Unless they are in 245, give the leading performers in 511 and the crew in 508. A comma parts names in one role, and « ; » parts roles.

  - id: VID-521-1
    severity: warning
    check: term
    table: icaa-ratings
    checks:
      - at: {in: 521 $a, part: '(?:^| -- )(.+?)(?= \(.+\)\.?(?: -- |$)| -- |$)', except: ':'}
      - at: {in: 521 $a, part: '(?:^| -- )(.+?)(?= \(.+\)\.?(?: -- |$)| -- |$)', matching: ':'}
        yields-to: typed-constant
    once: true
    yields-to: language-of-record
    about:
      eu: ICAAren kalifikazioa katalogazio-hizkuntzan doa; ondoren, filmaren izenburua joan daiteke parentesi artean.
      es: La calificación del ICAA va en la lengua de catalogación; puede seguirle el título de la película entre paréntesis.
      en: The ICAA rating is in the cataloguing language, and the title of the film may follow in parentheses.
  - id: VID-521-2
    severity: error
    check: requires
    at: for-children
    field: rated-up-to-seven
    # Any other 521 may be that rating misspelt, which is a fault of its own.
    when: {any: [rated-twelve-up, only-commendations]}
    message:
      eu: '{0}: haurrentzako gomendioak beste 521 bat behar du, «Adin guztientzat egokia» edo «Ez da egokia 7 urtetik beherakoentzat».'
      es: '{0}: la recomendación para la infancia pide otro 521, «Apta para todos los públicos» o «No recomendada para menores de 7 años».'
      en: '{0}: the commendation for children needs another 521, «Apta para todos los públicos» or «No recomendada para menores de 7 años».'
    about:
      eu: Haurrentzako gomendioa adin guztietarako edo 7 urteko kalifikazioari gehitzen zaio.
      es: La recomendación para la infancia se añade a la calificación para todos los públicos o a la de 7 años.
      en: The commendation for children is added to the rating for all ages or that of 7 years.
  - id: VID-521-3
    severity: error
    checks:
      - check: forbids
        at: {in: 521 ind1!=3 $a, table: icaa-ratings, match: start, where: {commendation: equality}}
        message:
          eu: '{0}: «{1}» gomendioak 3 lehen adierazlea eskatzen du.'
          es: '{0}: la recomendación «{1}» pide primer indicador 3.'
          en: '{0}: the commendation «{1}» takes first indicator 3.'
      - {check: clashes, at: for-equality, with: rated-x, unless: x-for-another-film}
    about:
      eu: Berdintasunerako gomendioak 3 lehen adierazlea du, eta ez zaio inoiz X filmari ematen.
      es: La recomendación por la igualdad lleva primer indicador 3 y nunca acompaña a una película X.
      en: The commendation for equality has first indicator 3, and never goes with an X rating.
  - id: VID-521-4
    severity: warning
    use: audience-fits-rating
    checks:
      - {at: rated-twelve-up, with: 008/22=ab}
      - {at: rated-sixteen-up, with: 008/22=cj}
      - {at: rated-eighteen, with: 008/22=d}

  - id: VID-538-1
    severity: warning
    check: term
    at: region-note
    table: dvd-regions
    yields-to: language-of-record
    about:
      eu: Eskualdea «N. zona» da euskaraz eta «Zona N» gaztelaniaz, 0tik 8ra.
      es: La región es «Zona N» en castellano y «N. zona» en euskera, de 0 a 8.
      en: A region reads «Zona N» in Spanish and «N. zona» in Basque, from 0 to 8.
  - id: VID-538-2
    severity: warning
    check: clashes
    at: region-note
    with: 007.v/01
    unless: 007.v/01=d
    yields-to: VID-007-2 VID-007-3
    about:
      eu: Diskoek (d) bakarrik dute eskualdea.
      es: Solo los discos (d) tienen zona.
      en: Only a disc (d) has a region.
  - {id: VID-546-1, severity: warning, use: languages-in-note}
  - id: VID-586-1
    severity: warning
    help:
      eu: Eman 586 bat irabazitako sari garrantzitsu bakoitzeko, «izena, urtea» eran. Izendapenak ez dira jasotzen.
      es: Dé un 586 por cada premio importante ganado, como «nombre, año». Las nominaciones no se recogen.
      en: Give one 586 for each major prize won, as «name, year». Leave out nominations.
  - id: VID-594-1
    severity: warning
    help:
      eu: Filma bikoiztuta badago, eman hemen jatorrizko izenburua.
      es: Si la película está doblada, dé aquí su título original.
      en: If the film is dubbed, give its original title here.
  - id: VID-596-1
    severity: warning
    check: pattern
    at: {in: 596 $a, part: '(?:^| -- )(.+?)(?= -- |$)'}
    pattern: {spa: 'Producción:? \p{L}\D*\b\d{4}\b.*', baq: 'Produkzioa:? \p{L}\D*\b\d{4}\b.*'}
    rewrite: {'(?i)^(Producci[oó]n|Produk[zs]ioa)\b': {spa: Producción, baq: Produkzioa}}
    once: true
    yields-to: language-of-record
    about:
      eu: «Produkzioa» (gaztelaniaz «Producción»), herrialdea eta urtea, adibidez Produkzioa Danimarka 2011.
      es: «Producción» (en euskera «Produkzioa»), el país y el año, como Producción Francia 1959.
      en: «Producción» (in Basque «Produkzioa»), the country and the year, as in Producción Francia 1959.
