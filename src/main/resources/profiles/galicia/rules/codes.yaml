# Numbers, languages and classification (0XX). Basque and Spanish are model-translated.
conditions:
  many-languages: [008/35-37=mul, {in: 041 $a, matching: 'mul$'}]

rules:
  - id: GAL-019-1
    severity: error
    check: pattern
    at: 019 $a
    pattern: '[A-Z]{1,2} \d+-\d{4}|.+ \(erróneo\)'
    rewrite: {'^D\.? ?L[.: ]+(?=\p{L})': '', '^([A-Z]{1,2})[. -]*(?=\d)': '$1 ', '(?<=\d)\.(?=\d{3})': '', ' ?[-/] ?(?=\d{4}$)': '-'}
    about:
      eu: Probintzia, zenbakia eta urte osoa, punturik gabe (VG 84-2003); zenbaki bakarra okerra bada, «(erróneo)» gehitzen zaio.
      es: Provincia, número y año completo, sin puntos (VG 84-2003); si el único número es incorrecto, se le añade «(erróneo)».
      en: Province, number and full year, with no stops (VG 84-2003); if the only number is wrong, «(erróneo)» follows it.
  - id: GAL-019-2
    severity: warning
    checks:
      - {check: pattern, at: 019 $y, pattern: '.+ \(erróneo\)', rewrite: {'(?i)(?<=\d) *(\((erróneo|erroneo|incorrecto)\))?$': ' (erróneo)'}}
      - {check: forbids, at: 019 $a $y}
      - {check: requires, at: 019 $y, field: 019 $a}
    once: true
    about:
      eu: Zenbaki okerra bere 019an doa, «(erróneo)» hitzarekin, zenbaki zuzena duen beste 019 baten ondoan.
      es: Un número incorrecto va en su propio 019, con «(erróneo)», junto a otro 019 que da el correcto.
      en: A wrong number has a 019 of its own and ends in «(erróneo)», beside another 019 with the right one.
  - id: GAL-019-3
    severity: warning
    help:
      eu: Eman zenbakia ale guztiek berdina badute bakarrik.
      es: Dé el número solo si es el mismo en todos los fascículos.
      en: Give the number only if every issue has the same.
  - {id: GAL-022-1, severity: error, use: issn, at: 022 $a, rewrite: {'(?i)^ISSN[: ]*': '', '^(\d{4}) ?(?=\d{3}[\dXx])': $1-, 'x': X}}
  - id: GAL-026-1
    severity: warning
    fix: true
    check: pattern
    at: 026 $a
    pattern: '\d+(-\d+){1,4}-[\dX]+'
    rewrite: {'(?i)^N\.?I\.?P\.?O[.: ]*': '', '(?<=\d)[ ./–-]+(?=[\dXx])': '-', '^(\d{3})(\d\d)(\d{3})([\dXx])$': $1-$2-$3-$4, 'x': X, '\.$': ''}
    about:
      eu: Zenbakia bakarrik idazten da, taldeak marratxoz lotuta eta zuriunerik gabe (306-93-002-7).
      es: Se escribe solo el número, con guiones entre sus grupos y sin espacios (306-93-002-7).
      en: Only the number is typed, with hyphens between its groups and no spaces (306-93-002-7).

  - id: GAL-040-1
    severity: error
    fix: true
    checks:
      - {check: value, at: 040 $b, is: glg}
      - {check: requires-subfields, at: "040", subfields: b, text: glg, before: cde}
    about:
      eu: Katalogazio-hizkuntza galegoa da (glg).
      es: La lengua de catalogación es el gallego (glg).
      en: The cataloguing language is Galician (glg).
  - id: GAL-040-2
    severity: warning
    fix: true
    check: modified-by
    about:
      eu: Beste liburutegi baten erregistroa zuzentzen duenak bere kodea gehitzen du $d azpieremuan.
      es: Quien corrige el registro de otra biblioteca añade su código en $d.
      en: A library that corrects the record of another adds its code in $d.

  - id: GAL-041-1
    severity: error
    checks:
      - {check: pattern, at: 041 $a, pattern: '((?!mul)[a-z]{3}){1,6}|(?!mul)[a-z]{3}mul', rewrite: {'[A-Z]+': '{lower}', '[ ,.-]': ''}}
      - {check: listed-code, at: {in: 041 $a, part: '\G[a-z]{3}'}, table: languages}
    once: true
    about:
      eu: Hiru letrako bat eta sei kode artean, jarraian (glgspa); gehiago badira, izenburuarena eta mul.
      es: De uno a seis códigos de tres letras, seguidos (glgspa); si son más, el del título y mul.
      en: One to six codes of three letters, run together (glgspa); for more, that of the title and mul.
  - id: GAL-041-2
    severity: error
    fix: false
    check: agrees
    at: {in: 041 $a, only: first, part: '^[a-z]{3}', table: languages, column: code}
    with: 008/35-37
    unless: many-languages
    # In a file either side may be the wrong one. In the editor the 008 follows the 041.
    checks: [{when: editing, repair-other: true, fix: true}, {unless: editing}]
    about:
      eu: 041eko lehen hizkuntza 008koa da, biek mul ez badute.
      es: La primera lengua del 041 es la del 008, salvo que ambos lleven mul.
      en: The first language of 041 is that of 008, unless both have mul.
  - {id: GAL-041-3, severity: warning, fix: true, use: translation-indicator}

  - id: GAL-080-1
    severity: warning
    checks:
      - {check: value, at: {in: 080 $a, part: '\(05[\d.]+\)'}, is: (05)}
      # One notation with it is enough, and class 05 is itself for serials.
      - check: forbids
        at: {in: 080 $a, only: first}
        unless: {in: 080 $a, matching: '^05|\(05'}
        message:
          eu: "{0}: «{1}» notazioari (05) falta zaio, aldizkako guztien forma-laguntzailea."
          es: "{0}: a «{1}» le falta (05), el auxiliar de forma de toda seriada."
          en: "{0}: «{1}» lacks (05), the auxiliary of form of every serial."
    about:
      eu: Forma-laguntzailea (05) da beti, edozein aldizkako motatan.
      es: El auxiliar de forma es siempre (05), sea cual sea el tipo de seriada.
      en: The auxiliary of form is always (05), whatever the kind of serial.
  - id: GAL-080-2
    severity: warning
    check: forbids
    at: {in: 080 $a, part: '\(=[^()]*\)?|=[\d.]*|\.00\d[\d.]*'}
    about:
      eu: Ez dira hizkuntzaren (=), herrien ((=…)) eta ikuspuntuaren (.00) laguntzaileak erabiltzen.
      es: No se usan los auxiliares de lengua (=), de pueblos ((=…)) ni de punto de vista (.00).
      en: The auxiliaries of language (=), peoples ((=…)) and viewpoint (.00) are not used.
  - id: GAL-080-3
    severity: warning
    fix: true
    check: replace
    at: 080 $a
    # The spaces inside a name stay.
    rewrite:
      '\s{2,}': ' '
      ' (?![\p{L}\d])|(?<=[\d()":+/=]) (?=\d)|(?<=[(":+/=]) |(?<=\d\.) (?=\d)': ''
      '(?<=[\d)])(?<!\p{L}\d)(?=\p{Lu}|\p{L}{2})': ' '
    about:
      eu: Zuriune bat doa luzapen alfabetikoaren aurretik, eta beste inon ez, (460.111 Noia) bezala.
      es: Un espacio precede a la extensión alfabética y no hay ningún otro, como en (460.111 Noia).
      en: One space precedes an alphabetic extension and there is no other, as in (460.111 Noia).
  - id: GAL-080-4
    severity: warning
    fix: true
    check: reversed-relation
    at: 080 $a
    wanted: true
    yields-to: GAL-080-1 GAL-080-2 GAL-080-3
    about:
      eu: A:B erlazioa B:A gisa ere ematen da, beste 080 batean.
      es: Una relación A:B se da también como B:A, en otro 080.
      en: A relation A:B is also given as B:A, in another 080.
  - id: GAL-080-5
    severity: warning
    help:
      eu: Zehaztu lekua herriraino Galiziako lege-gordailuan, probintziaraino Espainiako gainerakoan, eta herrialderaino beste inon.
      es: Precise el lugar hasta la localidad en el depósito legal gallego, hasta la provincia en el resto de España y hasta el país fuera de ella.
      en: Take the place down to the town for Galician legal deposit, to the province in the rest of Spain, and to the country elsewhere.
