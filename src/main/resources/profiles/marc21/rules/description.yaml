# Bibliographic records: 250 to 5XX. Basque and Spanish are model-translated.
conditions:
  # The vocabularies are listed only in the profile's cataloguing languages.
  other-language: {in: 040 $b, except: '^(eng|epo|spa|baq)$'}

rules:
  - id: M21-250-1
    severity: warning
    check: mark
    when: LDR/18=aic
    at: 250 $b
    marks: / =
    spaced: true
    trailing: true
    about:
      eu: "$b azpieremuaren aurretik « /» doa erantzukizun-aipua bada, eta « =» aipu paraleloa bada."
      es: "Ante $b va « /» si es una mención de responsabilidad y « =» si es una mención paralela."
      en: "Before $b comes « /» for a statement of responsibility and « =» for a parallel statement."

  - id: M21-264-1
    severity: error
    fix: true
    check: value
    when: LDR/07=m
    # «1#» is a pair of indicators the wrong way round.
    at: [264 ind2!=# ind1, 264 ind1=23 ind1]
    is: "#"
    about:
      eu: Monografia batean lehen adierazlea hutsik dago, argitaratzailea aldatu arren.
      es: En una monografía el primer indicador va en blanco, aunque cambie el editor.
      en: In a monograph the first indicator is blank, even if the publisher changes.
  - id: M21-264-2
    severity: warning
    check: requires-subfields
    unless: LDR/07=m
    at: 264 ind1=23
    subfields: 3
    about:
      eu: Tarteko edo azken argitaratzaileak zein ale edo urte hartzen dituen esaten da $3 azpieremuan.
      es: De un editor intermedio o último se dice en $3 qué números o años abarca.
      en: An intervening or latest publisher has in $3 the issues or years that it covers.
  - id: M21-264-3
    severity: warning
    fix: true
    when: punctuated
    check: mark
    spaced: true
    trailing: true
    # A parallel place or name takes = instead.
    checks: [{at: 264 $a, marks: ; =}, {at: 264 $b, marks: ": ="}, {at: 264 $c, marks: ","}]
    about:
      eu: "Beste toki baten aurretik « ;» doa, izenaren aurretik « :», eta dataren aurretik koma."
      es: "Ante otro lugar va « ;», ante el nombre « :» y ante la fecha una coma."
      en: "Before a further place comes « ;», before a name « :» and before the date a comma."

  - id: M21-300-1
    severity: warning
    fix: true
    when: punctuated
    check: mark
    spaced: true
    trailing: true
    checks: [{at: 300 $b, marks: ":"}, {at: 300 $c, marks: ;}, {at: 300 $e, marks: +}]
    about:
      eu: "Beste xehetasunen aurretik « :» doa, neurrien aurretik « ;», eta material osagarriaren aurretik « +»."
      es: "Ante otros detalles va « :», ante las dimensiones « ;» y ante el material anejo « +»."
      en: "Before other details comes « :», before dimensions « ;» and before accompanying material « +»."

  - {id: M21-321-1, severity: error, use: current-frequency}
  - id: M21-321-2
    severity: warning
    check: at-most
    at: 321
    count: 3
    about:
      eu: Lehengo hiru maiztasun baino gehiago 321 bakar batean bil daitezke, maiztasuna aldakorra dela esanez, lehen eta azken datekin.
      es: Más de tres periodicidades anteriores pueden reunirse en un solo 321 que diga que la periodicidad varía, con las fechas extremas.
      en: More than three former frequencies may become one 321 that says the frequency varies, with the outer dates.

  - id: M21-33X-1
    severity: error
    fix: true
    when: rda
    # The RDA Registry has a second code for each vocabulary, and a translation adds its language: rdacontent/spa.
    checks:
      - {check: requires-subfields, at: 336, subfields: 2, text: rdacontent}
      - {check: requires-subfields, at: 337, subfields: 2, text: rdamedia}
      - {check: requires-subfields, at: 338, subfields: 2, text: rdacarrier}
      - {check: value, at: {in: 336 $2, except: '^(rdacontent|rdaco)(/[a-z]{3})?$'}, is: rdacontent}
      - {check: value, at: {in: 337 $2, except: '^(rdamedia|rdamt)(/[a-z]{3})?$'}, is: rdamedia}
      - {check: value, at: {in: 338 $2, except: '^(rdacarrier|rdact)(/[a-z]{3})?$'}, is: rdacarrier}
    about:
      eu: RDAn, iturria rdacontent da 336an, rdamedia 337an eta rdacarrier 338an.
      es: En RDA, la fuente es rdacontent en el 336, rdamedia en el 337 y rdacarrier en el 338.
      en: In RDA the source is rdacontent in 336, rdamedia in 337 and rdacarrier in 338.
  - id: M21-33X-2
    severity: warning
    check: term
    any-language: true
    unless: other-language
    checks:
      - {at: [336 $2=rdacontent $a, 336 $2=rdaco $a], table: content-types}
      - {at: [337 $2=rdamedia $a, 337 $2=rdamt $a], table: media-types}
      - {at: [338 $2=rdacarrier $a, 338 $2=rdact $a], table: carrier-types}
    about:
      eu: Terminoa $2 azpieremuak izendatzen duen hiztegikoa da.
      es: El término es del vocabulario que nombra $2.
      en: The term is from the vocabulary that $2 names.

  - id: M21-362-1
    severity: error
    check: distinct
    at: 362 ind1
    about:
      eu: Gehienez 362 formatudun bat (0) eta ohar bat (1) daude.
      es: Hay a lo sumo un 362 normalizado (0) y una nota (1).
      en: There is at most one formatted 362 (0) and one note (1).
  - id: M21-362-2
    severity: warning
    checks:
      - {check: value, at: 362 $z ind1, is: 1}
      - {check: pattern, at: 362 $z, pattern: 'Cf\..*'}
      - {check: mark, at: 362 $z, marks: ., when: punctuated}
    once: true
    about:
      eu: Iturria ($z) ohar batean bakarrik aipatzen da (lehen adierazlea 1), puntu baten ondoren eta «Cf.» aurretik duela.
      es: La fuente ($z) se cita solo en una nota (primer indicador 1), tras un punto y precedida de «Cf.».
      en: A source ($z) is cited only in a note (first indicator 1), after a stop and starting with «Cf.».
  - id: M21-362-3
    severity: warning
    check: forbids
    at: {in: 362 $a, matching: '(?i)[\d\])-]\?|\b(ca\.|circa|ĉ\.) ?\[?\d'}
    about:
      eu: Eremu honetan ez da zalantzazko edo gutxi gorabeherako datarik jartzen.
      es: En este campo no se dan fechas dudosas ni aproximadas.
      en: This field takes no doubtful or approximate date.

  - {id: M21-490-1, severity: error, use: series-traced}

  - id: M21-546-1
    severity: warning
    help:
      eu: Eman idazkera ($b) hizkuntza idazkera batean baino gehiagotan idazten bada edo braillea bada bakarrik.
      es: Indique la escritura ($b) solo si la lengua se escribe con varias, o si es braille.
      en: Name the script ($b) only for a language that is written in several, or for braille.
  - id: M21-550-1
    severity: warning
    help:
      eu: Eman 710 bat ohar honetan aipatzen den erakundeari.
      es: Dé un 710 a la entidad que nombra esta nota.
      en: Give a 710 to the body that this note names.
