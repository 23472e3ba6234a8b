# What videos and computer files share: numbers and languages (0XX). Basque and Spanish are model-translated.
conditions:
  adaptation: {in: [245 $bc, 250 $ab, "500,508,546,594 $a"], matching: '(?i)\b(adapta|egokit|moldat|moldake)'}

shared-rules:
  deposit-given:
    check: requires
    when: {in: 040 $a, is: O1000}
    field: "017"
    about:
      eu: Lege-gordailuak (O1000) egindako erregistroak gordailu-zenbakia du.
      es: Un registro hecho por el depósito legal (O1000) lleva su número de depósito.
      en: A record made by the legal deposit office (O1000) has its deposit number.
    help:
      eu: Euskal bibliografiako dokumentuetan ere derrigorrezkoa da zenbakia.
      es: El número también es obligatorio en los documentos de la bibliografía vasca.
      en: The number is also required for an item of the Basque bibliography.
  # Here and in the next rule, a number that starts with a display constant is judged once that is gone.
  deposit-form:
    use: deposit-number
    pattern: '[A-Z]{1,2} \d+-\d{4}( \(.+\))?'
    checks:
      - {at: {in: 017 $a, except: '^(D\.L|L\.G)\.'}}
      - {at: {in: 017 $a, matching: '^(D\.L|L\.G)\.'}, yields-to: typed-constant}
    about:
      eu: Probintzia, zenbakia eta urte osoa, eta behar bada zehaztapena parentesi artean, adibidez B 1757-2013 (kutxa).
      es: Provincia, número y año completo, y si hace falta una aclaración entre paréntesis, como B 1757-2013 (caja).
      en: Province, number and full year, then any qualifier in parentheses, as in B 1757-2013 (box).
  bare-isbn:
    use: isbn
    checks:
      - {at: {in: 020 $a, except: '^ISBN'}}
      - {at: {in: 020 $a, matching: '^ISBN'}, yields-to: typed-constant}
  number-source:
    checks:
      - {check: value, at: 024 $2 ind1, is: 7}
      - check: requires-subfields
        at: {in: 024 ind1=7 $a, matching: '^\d{3}-\d\d-\d{3}-[\dX]\b'}
        subfields: 2
        text: NIPO
      - {check: value, at: 024 ind1=7 !$2 ind1, is: 8, yields-to: number-source}
    about:
      eu: Lehen adierazlea 7 da $2 azpieremuak iturria ematen duenean (NIPO), eta bestela 8.
      es: El primer indicador es 7 si $2 da la fuente (NIPO), y 8 si no.
      en: The first indicator is 7 when $2 names the source (NIPO), and otherwise 8.

  source-codes:
    checks:
      - {use: cataloguing-language}
      - check: pattern
        at: 040 $acd
        pattern: '[ABGO]\d{4}|ELS'
        about:
          eu: Zentroaren kodea A, B, G edo O eta lau zifra da, edo ELS.
          es: El código de un centro es A, B, G u O y cuatro cifras, o ELS.
          en: The code of a centre is A, B, G or O and four digits, or ELS.
    about:
      eu: $b spa edo baq da; $a, $c eta $d zentroen kodeak dira, edo ELS.
      es: $b es spa o baq; $a, $c y $d son códigos de centro o ELS.
      en: $b is spa or baq; $a, $c and $d are codes of centres, or ELS.
  # Takes the `checks` that say which language. The rules on supplied terms yield to it, since they follow 040 $b.
  language-of-record:
    check: value
    yields-to: first-language item-languages

  item-languages:
    tag: 041 008
    checks: [{use: language-codes}, {check: codes, at: "008", positions: 35-37}]
    about:
      eu: 041 eta 008/35-37ko hizkuntzak MARC kodeak dira, letra xehez.
      es: Las lenguas del 041 y de 008/35-37 son códigos MARC, en minúsculas.
      en: The languages in 041 and 008/35-37 are MARC codes, in lower case.
  translation-or-adaptation:
    check: value
    checks:
      - {at: 041 $h ind1, is: 1, unless: adaptation}
      - {at: 041 $h ind1, is: 1 0, when: adaptation}
    about:
      eu: Jatorrizko hizkuntza ($h) badago, itzulpena da (1), erregistroak egokitzapena dela dioenean izan ezik (0).
      es: Si hay lengua original ($h) es una traducción (1), salvo que el registro diga que es una adaptación (0).
      en: An original language ($h) means a translation (1), unless the record says that it is an adaptation (0).
