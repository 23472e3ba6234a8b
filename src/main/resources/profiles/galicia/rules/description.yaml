# Edition, imprint, physical description, frequency, numbering and series. Basque and Spanish are model-translated.
conditions:
  publisher-unknown: {in: 260 $b, matching: '(?i)^\W*s\. ?n\b'}
  bracket-open-after-place: {in: 260 $a, as-typed: true, matching: '\[[^\]]*$|(?i)^s\. ?l\b[^\]]*$'}
  bracket-closed-after-place: {in: 260 $bc, as-typed: true, matching: '^[^\[]*\]'}
  bracket-closed-in-date: {in: 260 $c, as-typed: true, matching: '^[^\[]*\]'}
  single-year: {in: 008/11-14, same-as: 008/07-10}

rules:
  - id: GAL-250-1
    severity: warning
    check: forbids
    at:
      in: 250 $a
      matching: '(?i)^\[?(\d+\.? ?[ªºa°]?\.?|primeira|primera|segunda|terceira|tercera|cuarta|quinta) ?ed(\b|ici)'
      except: '(?i)facs'
    about:
      eu: Aleen hurrenkera adierazten duten edizioak 362an doaz.
      es: Las ediciones que indican secuencia van en el 362.
      en: An edition that only numbers the issues goes in 362.

  - id: GAL-260-1
    severity: error
    checks:
      - {check: requires-subfields, at: 260, subfields: c}
      - {check: forbids, at: {in: 260 $c, matching: '(?i)\bs\. ?[adf]\b'}}
    about:
      eu: Data beti ematen da, gutxi gorabeherakoa bada ere ([ca. 1782], [1895?]), eta inoiz ez «s.a.».
      es: La fecha se da siempre, aunque sea aproximada ([ca. 1782], [1895?]), y nunca «s.a.».
      en: A date is always given, if only an estimate ([ca. 1782], [1895?]), and never «s.a.».
  - id: GAL-260-2
    severity: warning
    check: forbids
    unless: 534
    # The hyphen of a range follows a whole year or a bracket, unlike that of [199-].
    checks:
      - {when: current, at: {in: 260 $c, only: last, except: '(\d{4}|[\])?]) ?-[\] .]*$'}}
      - {when: ceased, unless: single-year, at: {in: 260 $c, only: last, except: '(\d{4}|[\])?]) ?-.*\d'}}
      - {when: [ceased, single-year], at: {in: 260 $c, only: last, matching: '(\d{4}|[\])?]) ?-[\] .]*$'}}
    yields-to: GAL-260-1 GAL-008-2
    about:
      eu: Data marratxoz amaitzen da argitaratzen ari bada (008/06 c); amaitu bada (d), lehen eta azken urteak ditu.
      es: La fecha acaba en guion si la publicación está en curso (008/06 c); si cesó (d), da el primer y el último año.
      en: The date ends in a hyphen while the serial is current (008/06 c); once it has ceased (d), it gives the first and last year.
  - id: GAL-260-3
    severity: warning
    check: forbids
    checks:
      - at: {in: 260 $ab, part: '(?i)\betc\b\.?'}
      - at: {in: 260 $b, matching: ' = '}
      - at: {in: 260 $b, after-mark: "="}
    about:
      eu: Kendutako lekuak eta argitaratzaileak ez dira «etc.» bidez adierazten, eta argitaratzailea hizkuntza bakarrean ematen da.
      es: Los lugares y editores omitidos no se señalan con «etc.», y el editor se da en una sola lengua.
      en: No «etc.» stands for the places and publishers left out, and a publisher is given in one language only.
  - id: GAL-260-4
    severity: warning
    fix: true
    check: replace
    # A bracket that is missing is supplied so as to pair with any in the neighbouring subfields.
    checks:
      - at: &place {in: 260 $a, as-typed: true}
        rewrite: {'(?i)^\[s\. ?l\.?(?=\]|[ :;,]*$)': '[S.l.'}
      - at: *place
        when: {any: [bracket-closed-after-place, {in: 260 $b, as-typed: true, matching: '(?i)^s\. ?n\b'}]}
        rewrite: {'(?i)^s\. ?l\.?(?=[ :;,]*$)': '[S.l.'}
      - at: *place
        unless: [bracket-closed-after-place, {in: 260 $b, as-typed: true, matching: '(?i)^s\. ?n\b'}]
        rewrite: {'(?i)^s\. ?l\.?\]?(?=[ :;,]*$)': '[S.l.]'}
      - at: &publisher {in: 260 $b, as-typed: true}
        rewrite: {'(?i)^(\[?)s\. ?n\.?\]': '$1s.n.]'}
      - at: *publisher
        when: bracket-closed-in-date
        rewrite: {'(?i)^(\[?)s\. ?n\.?(?=[ :;,]*$)': '$1s.n.'}
      - at: *publisher
        when: bracket-open-after-place
        unless: bracket-closed-in-date
        rewrite: {'(?i)^s\. ?n\.?(?=[ :;,]*$)': 's.n.]'}
      - at: *publisher
        unless: [bracket-open-after-place, bracket-closed-in-date]
        rewrite: {'(?i)^\[?s\. ?n\.?(?=[ :;,]*$)': '[s.n.]'}
      - {at: 260 $ab, rewrite: {'(?i)\[i\. ?e\b\.? *+(?=[^\]])': '[i.e. '}}
      - at: 260 $cg
        rewrite:
          '(?i)\bi\. ?e\.? *(?=\d)': 'i.e. '
          '(?i)\bD\.? ?L\.? *(?=[\d\[])': 'D.L. '
          '(?i)\bimpr?\.? *(?=[\d\[])': 'imp. '
          '(?i)(?:\bcop(?:yright)?\.?|©) *(?=[\d\[])|\bc(?=\d{4})': 'cop. '
    once: true
    about:
      eu: Laburdurak honela idazten dira, [S.l.], [s.n.], i.e., eta imp., D.L. edo cop. (hurrenkera horretan hobetsita), urtearen aurretik zuriunea dutela.
      es: Las abreviaturas se escriben [S.l.], [s.n.], i.e., e imp., D.L. o cop. (por este orden de preferencia), con un espacio ante el año.
      en: The abbreviations read [S.l.], [s.n.], i.e., and imp., D.L. or cop. (preferred in that order), with a space before the year.
  - id: GAL-260-5
    severity: warning
    check: requires-subfields
    when: [first-place-unknown, publisher-unknown]
    at: 260
    subfields: ef
    once: true
    about:
      eu: Lekua eta argitaratzailea ezezagunak badira, inprimatze-lekua ($e) eta inprimatzailea ($f) ematen dira.
      es: Si no se conocen ni el lugar ni el editor, se dan el lugar de impresión ($e) y el impresor ($f).
      en: With neither place nor publisher known, the place of printing ($e) and the printer ($f) are given.

  - id: GAL-300-1
    severity: warning
    unless: 534
    checks:
      - {check: forbids, when: 008/06=cu, at: {in: 300 $a, only: first-in-field, matching: '^\d'}}
      - {check: replace, when: current, at: {in: 300 $a, only: first-in-field, as-typed: true}, rewrite: {'^ *(?=\p{L})': ' '}}
    yields-to: GAL-008-2 GAL-008-3 GAL-260-2
    about:
      eu: Liburukiak argitalpena amaitu ondoren zenbatzen dira; bitartean, zuriune bat eta izendapena ematen dira (« v.»).
      es: Los volúmenes se cuentan cuando la publicación cesa; mientras tanto se dan un espacio y la designación (« v.»).
      en: Volumes are counted only once the serial has ceased; until then, give a space and the designation (« v.»).
  - {id: GAL-321-1, severity: error, use: current-frequency}
  - id: GAL-321-2
    severity: warning
    checks:
      - {check: at-most, at: 321, count: 3}
      - {check: requires-subfields, at: {in: 321 $a, matching: '(?i)periodicidade cambia'}, subfields: b}
    about:
      eu: Hiru aldaketatik gora, 321 bakarra jar daiteke, «A periodicidade cambia», muturreko datekin.
      es: Con más de tres cambios puede darse un solo 321, «A periodicidade cambia», con las fechas extremas.
      en: More than three changes may become a single 321, «A periodicidade cambia», with the outer dates.

  - id: GAL-362-1
    severity: error
    check: forbids
    checks:
      - at: {in: 362 $a, matching: '(?i)\d\]?-*\?|\[\?|\bca\. ?\d|\baprox|\bentre \d{4}|\b(1[5-9]|20)(\d-|--)\]'}
      - at: 362 $z
    once: true
    about:
      eu: Datu ziurrak bakarrik ematen dira, iturririk ($z) gabe; zalantzazkoak 500ean doaz.
      es: Solo se dan datos seguros, sin su fuente ($z); los dudosos van en un 500.
      en: Only certain data is given, without its source ($z); what is unsure goes in a 500.
  - id: GAL-362-2
    severity: warning
    fix: true
    at: 362 ind1=0 $a
    checks: [{check: single-field, mark: ;}, {check: replace, rewrite: {'(?<=[^ ;]) *; *(?=[^ ;])': ' ; '}}]
    about:
      eu: Ondoz ondoko sekuentziak eremu berean doaz, « ; » bidez bereizita.
      es: Las secuencias sucesivas comparten campo, separadas por « ; ».
      en: Successive sequences share one field, parted by « ; ».

  - id: GAL-440-1
    severity: error
    tag: 440 490
    check: forbids
    at: 490
    about:
      eu: Seriea 440an ematen da, eta ez 490ean.
      es: La serie se da en el 440, no en el 490.
      en: A series goes in 440, not in 490.
  - id: GAL-440-2
    severity: warning
    help:
      eu: Gehitu argitaratzailea parentesi artean, izenburuak aipatzen ez badu. Izenburua korporazio baten izena bada, gehitu «(Serie)».
      es: Añada el editor entre paréntesis, salvo que el título ya lo nombre. Si el título es el nombre de una entidad, añada «(Serie)».
      en: Add the publisher in parentheses, unless the title names it already. If the title is the name of a body, add «(Serie)».
  - id: GAL-440-3
    severity: warning
    checks: [{use: arabic-series-number, yields-to: GAL-440-1}, {check: forbids, at: {in: 440 codes, matching: 'v[^p]*v'}}]
    about:
      eu: Zenbakia zifra arabiarrez doa, eta azpiserie baten ($p) ondoren bakarrik errepikatzen da $v.
      es: El número va en cifras arábigas, y $v solo se repite tras una subserie ($p).
      en: The number is in Arabic figures, and $v repeats only after a subseries ($p).
