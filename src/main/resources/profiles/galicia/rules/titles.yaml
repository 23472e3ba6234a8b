# Key title, title statement and variant titles. Basque and Spanish are model-translated.
rules:
  - id: GAL-222-1
    severity: warning
    tag: 222 210
    checks:
      - {check: enclosed, at: "210,222 $b", by: parentheses}
      - {check: requires-subfields, when: 222 $b, at: 210, subfields: b}
    about:
      eu: Kualifikatzailea parentesi artean doa, eta izenburu laburtuak ere badu gako-izenburuak badu.
      es: El calificador va entre paréntesis, y el título abreviado lo lleva si lo tiene el título clave.
      en: A qualifier is in parentheses, and the abbreviated title has one if the key title does.

  - {id: GAL-245-1, severity: warning, fix: true, use: title-added-entry}
  - id: GAL-245-2
    severity: warning
    fix: true
    tag: 245 130 222 440 630 730
    use: nonfiling
    at: ["222,245,440 ind2", "130,630,730 ind1"]
    marks: true
    about:
      eu: Adierazleak lehen hitzaren aurreko artikulua, ikurrak eta zuriuneak zenbatzen ditu.
      es: El indicador cuenta el artículo, los signos y los espacios que preceden a la primera palabra.
      en: The indicator counts the article, marks and spaces before the first word.
  - {id: GAL-245-3, severity: error, use: responsibility-last, yields-to: GAL-245-4}
  - id: GAL-245-4
    severity: warning
    fix: true
    at: 245 $h
    checks:
      - {check: enclosed, by: brackets, rewrite: {'^\p{Ll}': '{upper}'}}
      - {check: subfield-place, after: anp, before: bc}
    about:
      eu: Material-mota kako artean eta letra larriz hasita doa, $a $n $p ondoren eta $b $c baino lehen.
      es: El tipo de material va entre corchetes y con mayúscula inicial, tras $a $n $p y antes de $b $c.
      en: The material designation is in brackets and starts with a capital, after $a $n $p and before $b $c.
  - id: GAL-245-5
    severity: warning
    fix: true
    checks:
      - {check: mark, at: 245 $n, marks: . =}
      - {check: mark, at: 245 $p, marks: . =, not-after: n}
      # After a figure or a lone capital the stop is no abbreviation's, so the comma takes its place.
      - check: replace
        at: {in: 245 $n, as-typed: true, part: '(?:\d|\b\p{Lu}|\b[IVXL]{2,6})(\.) *$'}
        unless: {in: 245 codes, matching: 'n(?!p)'}
        rewrite: {'\.': ','}
      - {check: mark, at: 245 $p, marks: ", =", after: n, yields-to: GAL-245-5}
    yields-to: GAL-ALL-2 GAL-245-3 GAL-245-4
    about:
      eu: $n puntuaren ondoren doa; $p, komaren ondoren $n atzetik badator, eta bestela puntuaren ondoren.
      es: $n sigue a un punto; $p, a una coma si va tras $n y a un punto en los demás casos.
      en: $n follows a stop; $p follows a comma after $n, and otherwise a stop.
  - id: GAL-245-6
    severity: error
    help:
      eu: Aldaketa handia bada (lehen bost hitzetako hitz esanguratsu bat edo haien ordena, sei artikuluarekin; esanahia; izenburuko korporazioa), itxi 008, 260 eta 362, eta egin erregistro berria, 780/785 bidez lotuta. Txikia bada (grafia, flexioa, laburdurak, zenbakiak, puntuazioa, amaierako korporazioa, aldi baterako izenburua), gehitu 246.
      es: Si el cambio es mayor (una palabra significativa de las cinco primeras, seis con artículo, o su orden; el sentido; la entidad del título), cierre 008, 260 y 362 y haga un registro nuevo, enlazado con 780/785. Si es menor (grafía, flexión, abreviaturas, numerales, puntuación, la entidad al final, un título pasajero), añada un 246.
      en: For a major change (a significant word among the first five, six after an article, or their order; the meaning; the body in the title), close 008, 260 and 362 and make a new record, linked by 780/785. For a minor one (spelling, inflection, abbreviation, numerals, punctuation, the body at the end, a passing title), add a 246.

  - id: GAL-246-1
    severity: error
    checks: [{check: requires-subfields, at: 246 ind2=2, subfields: f}, {use: undated-variant}]
    about:
      eu: Izenburu bereizgarriak bere alea edo data du ($f); zatiak eta pareko izenburuak, ez.
      es: Un título distintivo lleva su número o fecha ($f); una parte del título o un título paralelo, no.
      en: A distinctive title has its issue or date ($f); a portion of the title or a parallel title does not.
  - {id: GAL-246-2, severity: warning, fix: true, tag: 246 245, use: parallel-title-entry, add: "246 01 $a{}"}
  - id: GAL-246-3
    severity: warning
    tag: 246 77X 78X
    check: no-article
    at: [246 $a, "77X,78X $t"]
    about:
      eu: Aldaerek eta lotutako izenburuek ez dute hasierako artikulurik, leku-izenetan izan ezik.
      es: Las variantes y los títulos relacionados no llevan el artículo inicial, salvo en los topónimos.
      en: Variant and linked titles drop their initial article, except in a place name.
