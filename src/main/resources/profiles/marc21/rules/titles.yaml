# Bibliographic records: titles. Basque and Spanish are model-translated.
rules:
  - {id: M21-240-1, severity: error, tag: 240 243, use: uniform-title-under-name}
  - id: M21-240-2
    severity: warning
    fix: true
    tag: 240 243
    check: value
    at: 240,243 ind1
    is: 1
    about:
      eu: Izenburu uniformea bistaratu egiten da.
      es: El título uniforme se muestra.
      en: A uniform title is displayed.

  - {id: M21-245-1, severity: error, fix: true, use: title-added-entry}
  - id: M21-245-2
    severity: warning
    fix: true
    tag: 245 130 240 243 730 740
    use: nonfiling
    at: ["240,243,245 ind2", "130,730,740 ind1"]
  - id: M21-245-3
    severity: error
    use: responsibility-last
    message:
      eu: "{0}: azpieremu bat dago «c» ondoren, baina erantzukizun-aipuak azkena izan behar du."
      es: "{0}: hay un subcampo tras «c», pero la mención de responsabilidad debe ser el último."
      en: "{0}: a subfield follows «c», but the statement of responsibility has to be the last."
  - id: M21-245-4
    severity: warning
    check: mark
    # A system that supplies punctuation cannot know this mark, so it is typed under leader/18 c too.
    when: LDR/18=aic
    at: 245 $b
    marks: ": = ;"
    spaced: true
    trailing: true
    yields-to: M21-245-3
    about:
      eu: "$b azpieremuaren aurretik « :» doa azpititulua bada, « =» izenburu paraleloa bada, eta « ;» beste lan bat bada."
      es: "Ante $b va « :» si es un subtítulo, « =» si es un título paralelo y « ;» si es otra obra."
      en: "Before $b comes « :» for other title information, « =» for a parallel title and « ;» for another work."
  - id: M21-245-5
    severity: warning
    fix: true
    when: punctuated
    yields-to: M21-245-3
    trailing: true
    checks:
      - {check: mark, at: 245 $c, marks: /, spaced: true, not-after: c}
      - {check: mark, at: 245 $n, marks: .}
      - {check: mark, at: 245 $p, marks: ",", after: n}
      - {check: mark, at: 245 $p, marks: ., not-after: n}
      - {check: replace, at: {in: 245 $n $abnp, as-typed: true}, rewrite: {'(?<!\.)\.\.(?= *$)': .}}
    about:
      eu: "$c azpieremuaren aurretik « /» doa, eta $n azpieremuaren aurretik puntu bakarra; $p azpieremuak koma du $n ondoren, eta bestela puntua."
      es: "Ante $c va « /» y ante $n un solo punto; $p lleva coma tras $n, y punto en los demás casos."
      en: "Before $c comes « /» and before $n a single stop; $p takes a comma after $n, and otherwise a stop."
  - id: M21-245-6
    severity: warning
    check: forbids
    when: rda
    at: 245 $h
    about:
      eu: RDAn, 336, 337 eta 338 eremuek ordezten dute materialaren izendapena.
      es: En RDA, los campos 336, 337 y 338 sustituyen a la designación de material.
      en: In RDA, 336, 337 and 338 take the place of the material designation.

  - {id: M21-246-1, severity: error, use: undated-variant}
  - id: M21-246-2
    severity: error
    fix: true
    checks:
      - {check: subfield-place, at: 246 $i, before: abfghnp}
      - {check: value, at: 246 $i ind2, is: "#"}
    once: true
    about:
      eu: Bistaratzeko testua ($i) lehenengo doa, eta bigarren adierazlea hutsik du.
      es: El texto que se muestra ($i) va primero, con el segundo indicador en blanco.
      en: Display text ($i) comes first, with a blank second indicator.
  - id: M21-246-3
    severity: warning
    help:
      eu: Izenburu kolektiborik gabeko bilduman, 246 lehen lanarentzat da; hurrengoen izenburuak 740an edo beste 7XX batean doaz.
      es: En una colección sin título colectivo, el 246 es para la primera obra; los títulos de las siguientes van en 740 u otro 7XX.
      en: In a collection with no collective title, 246 is for the first work; titles of the later ones go in 740 or another 7XX.
