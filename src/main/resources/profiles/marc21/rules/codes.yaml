# Bibliographic records: standard numbers and languages. Basque and Spanish are model-translated.
conditions:
  # MARC 21 lets a text that is not a translation give its own language as the original.
  own-original:
    all: {in: 041 $h, same-as: 041 $ad}
    none: [{in: 041 $ad, more-than: 1}, {in: 041 $h, more-than: 1}]

rules:
  - {id: M21-020-1, severity: error, use: isbn}
  - {id: M21-022-1, severity: error, use: issn}

  - id: M21-041-1
    severity: error
    check: agrees
    at: {in: 041 ind2=# !$2 $a, only: first, matching: '^[a-z]{3}$'}
    with: "008/35-37!=|||"
    repair-other: true
    about:
      eu: 041eko lehen hizkuntza 008koa da, mul denean ere bai.
      es: La primera lengua del 041 es la del 008, también cuando es mul.
      en: The first language of 041 is that of 008, even when it is mul.
  - id: M21-041-2
    severity: warning
    help:
      eu: Jarri 041 baliabideak hizkuntza bat baino gehiago badu, itzulpena bada edo halakorik badu, edo laburpenak beste hizkuntza batean baditu.
      es: Ponga un 041 si el recurso está en varias lenguas, es o contiene una traducción, o tiene resúmenes en otra lengua.
      en: Give a 041 when the resource is in several languages, is or contains a translation, or has summaries in another language.
  - id: M21-041-3
    severity: warning
    check: at-most
    at: 041 ind2=# $a
    count: 6
    about:
      eu: Sei hizkuntzatik gora, mul eta izenburuaren hizkuntza baino ez dira jartzen.
      es: Con más de seis lenguas se dan solo mul y la del título.
      en: Above six languages, give only mul and that of the title.
  - id: M21-041-4
    severity: warning
    fix: true
    checks:
      - {use: translation-indicator, unless: own-original}
      - {check: value, at: 041 $k ind1, is: 1}
    about:
      eu: Jatorrizko hizkuntza ($h) edo bitartekoa ($k) badago, itzulpena da.
      es: Si hay lengua original ($h) o intermedia ($k), es una traducción.
      en: An original ($h) or intermediate ($k) language means a translation.
  - id: M21-041-5
    severity: error
    checks:
      - {check: requires-subfields, at: 041 ind2=7, subfields: 2}
      - {check: forbids, at: 041 ind2=# $2}
    about:
      eu: $2 azpieremuak kodeen iturria ematen du bigarren adierazlea 7 denean, eta orduan bakarrik.
      es: $2 da la fuente de los códigos cuando el segundo indicador es 7, y solo entonces.
      en: $2 gives the source of the codes when the second indicator is 7, and only then.
