# Serials: key title, title statement and variant titles. Basque and Spanish are model-translated.
rules:
  - id: SER-222-1
    severity: error
    check: requires
    at: 222
    field: 022 $a
    about:
      eu: Gako-izenburua ISSNarekin batera doa.
      es: El título clave acompaña al ISSN.
      en: A key title goes with an ISSN.
  - id: SER-222-2
    severity: warning
    check: requires
    when: 022 $a
    field: 222
    about:
      eu: ISSNak bere gako-izenburua du, izenburu nagusia bera bada ere; kopiatu ISSN erregistrotik, itzuli gabe.
      es: Un ISSN lleva su título clave, aunque coincida con el título; cópielo del registro ISSN, sin traducirlo.
      en: An ISSN has its key title, even one that equals the title proper; copy it from the ISSN register, untranslated.
  - {id: SER-222-3, severity: error, fix: true, use: title-nonfiling, at: 222 ind2}
  - {id: SER-240-1, severity: error, use: uniform-title-under-name, tag: 240 243}

  - {id: SER-245-1, severity: error, fix: true, use: title-added-entry}
  - {id: SER-245-2, severity: error, fix: true, use: title-nonfiling, yields-to: SER-245-8}
  - {id: SER-245-3, severity: error, use: subtitle-mark, yields-to: SER-245-6}
  - id: SER-245-4
    severity: error
    fix: true
    checks:
      - {check: requires-subfields, when: electronic, text: {spa: Recurso electrónico, baq: Baliabide elektronikoa}}
      - {check: requires-subfields, when: microform, text: {spa: Microforma, baq: Mikroforma}}
      - {check: forbids, when: paper, at: 245 $h, yields-to: SER-007-2}
    at: 245
    subfields: h
    before: bc
    about:
      eu: Baliabide elektronikoek eta mikroformek dute material-mota ($h), eta haiek bakarrik.
      es: Llevan designación de material ($h) los recursos electrónicos y las microformas, y solo ellos.
      en: Electronic resources and microforms have a material designation ($h), and nothing else does.
  - id: SER-245-5
    severity: error
    fix: true
    check: term
    at: 245 $h
    table: serial-designations
    checks: [{when: electronic, where: {category: c}}, {when: microform, where: {category: h}}]
    about:
      eu: Material-mota euskarriari dagokiona da, katalogazio-hizkuntzan.
      es: La designación es la del soporte, en la lengua de catalogación.
      en: The designation is that of the carrier, in the cataloguing language.
  - id: SER-245-6
    severity: error
    checks: [{use: designation-place}, {use: responsibility-last}]
    once: true
    about:
      eu: $h izenburu nagusiaren ondoren eta $b baino lehen doa, eta $c da azkena.
      es: $h va tras el título propiamente dicho y antes de $b, y $c es el último.
      en: $h comes after the title proper and before $b, and $c comes last.
  - id: SER-245-7
    severity: error
    fix: true
    check: mark
    optional: true
    checks:
      - {at: 245 $n, marks: . =}
      - {at: 245 $p, marks: . =, not-after: n}
      - {at: 245 $p, marks: ", .", after: n}
    about:
      eu: $n eta $p puntuaren ondoren doaz; $n ondoko $p, komaren ondoren.
      es: $n y $p siguen a un punto; $p tras $n, a una coma.
      en: $n and $p follow a stop, and $p after $n a comma.
  - id: SER-245-8
    severity: error
    fix: true
    check: replace
    at: 245 $a
    rewrite: {'^(\.\.\.|…|\[\.\.\.\]) *': __}
    about:
      eu: Hasierako etenpuntuak bi azpimarrarekin idazten dira.
      es: Los puntos suspensivos iniciales se escriben con dos guiones bajos.
      en: A leading ellipsis is written as two underscores.
  - {id: SER-245-9, severity: error, use: spelled-out-title, at: {in: 245 $a, matching: '^[^\p{L}\d]*\d|[+&@]| x '}}
  - {id: SER-245-10, severity: error, fix: true, use: parallel-title-entry}
  - id: SER-245-11
    severity: warning
    fix: true
    check: counterpart
    at: 245 $p
    field: 246 ind2=0 $a
    title: true
    add: 246 30 $a{}
    about:
      eu: Mendeko izenburuak bere 246 30 du.
      es: El título dependiente lleva su 246 30.
      en: A dependent title has a 246 30.
  - id: SER-245-12
    severity: warning
    fix: true
    check: replace
    at: 245 $abcnp
    rewrite: {'(?<![\w.])(\p{Lu}\.)(?=\p{Lu}\.)': '$1 '}
    about:
      eu: Puntudun inizialak zuriunez bereizten dira.
      es: Las iniciales con punto se separan con un espacio.
      en: Initials with stops are parted by a space.
  - id: SER-245-13
    severity: warning
    help:
      eu: Azpiizenburua eta erantzukizun-aipua letra xehez hasten dira. Zuk emandako azpiizenburua kako artean doa, eta zuzendariak 594an.
      es: El subtítulo y la mención de responsabilidad empiezan en minúscula. Un subtítulo redactado va entre corchetes, y los directores en el 594.
      en: Start subtitles and statements of responsibility in lower case. Bracket a subtitle that you supply, and name directors in 594.
  - id: SER-245-14
    severity: warning
    help:
      eu: Kendu aletik alera aldatzen diren datak eta zenbakiak. Zuzendu akatsak, eta eman forma okerra 246an. Hobetsi forma osoa siglaren aldean, eta ez laburtu lehen bost hitzak.
      es: Omita las fechas y números que cambian con cada fascículo. Corrija las erratas y dé la forma errónea en un 246. Prefiera la forma completa a la sigla y no abrevie las cinco primeras palabras.
      en: Leave out dates and numbers that change with each issue. Correct a misprint and give it in a 246. Prefer the full form to its acronym, and never abridge the first five words.
  - id: SER-245-15
    severity: error
    help:
      eu: 'Egin erregistro berria, 780/785 bidez lotuta, hauek aldatzen badira: lehen bost hitzetako bat (sei, artikuluarekin), esanahia, izenburuko korporazioa edo izenburu generikoaren arduraduna, edizioaren irismena edo euskarria; baita argitalpenak bat egin, bereizi edo independizatzen direnean ere.'
      es: Haga un registro nuevo, enlazado con 780/785, si cambia una de las cinco primeras palabras (seis con artículo), el sentido, la entidad del título o la responsable de un título genérico, el alcance de la edición o el soporte, y si la publicación se funde, se escinde o se independiza.
      en: Make a new record, linked by 780/785, when one of the first five words changes (six after an article), or the meaning, the body in the title or behind a generic one, the coverage of the edition or the carrier; and when serials merge, split or become independent.
  - id: SER-245-16
    severity: warning
    help:
      eu: Aldaketa txikia bada (grafia, siglak, deklinabidea, artikuluak, puntuazioa, pareko izenburuen ordena, edo zalantzazkoa), gorde erregistroa eta gehitu 246 10, eta behar bada 594.
      es: Si el cambio es menor (grafía, siglas, flexión, artículos, puntuación, orden de los títulos paralelos o un caso dudoso), conserve el registro y añada un 246 10, con un 594 si ayuda.
      en: For a minor change (spelling, acronyms, inflection, articles, punctuation, the order of parallel titles, or any doubtful case), keep the record and add a 246 10, with a 594 if it helps.

  - {id: SER-246-1, severity: error, use: undated-variant}
  - id: SER-246-2
    severity: warning
    fix: true
    check: sorted-fields
    by: ["246 ind1=13 ind2=#01345678 ind2", 246 ind1]
    about:
      eu: 246 eremuak bigarren adierazlearen arabera ordenatzen dira, eta gero lehenaren arabera.
      es: Los 246 se ordenan por el segundo indicador y luego por el primero.
      en: 246 fields are sorted by second indicator, then by first.
  - id: SER-246-3
    severity: warning
    fix: true
    check: no-article
    at: 246 $a
    about:
      eu: Izenburuaren aldaerak ez du hasierako artikulurik.
      es: La variante de título no lleva el artículo inicial.
      en: A variant title drops its initial article.
  - id: SER-246-4
    severity: warning
    check: value
    checks:
      - {at: "246 ind1=1 ind2=# !$i ind1", is: 3}
      - {at: 246 ind1=3 ind2=1345678 ind1, is: 1}
    about:
      eu: Adierazleak 3# (letraz, akatsa), 10 (aldaketa txikia), 30 (zatia), 11 (parekoa) edo 13-18 dira.
      es: Los indicadores son 3# (en letra, errata), 10 (cambio menor), 30 (parte), 11 (paralelo) o 13 a 18.
      en: The indicators are 3# (spelled out, misprint), 10 (minor change), 30 (portion), 11 (parallel) or 13 to 18.
