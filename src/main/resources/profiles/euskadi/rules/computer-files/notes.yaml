# Computer files: notes (5XX). Basque and Spanish are model-translated.
conditions:
  several-types:
    all: {in: 516 $a, table: file-types, more-than: 1}
    none: {in: 516 $a, only: last, same-as: {in: 516 $a, only: first}}

rules:
  - {id: CMP-505-1, severity: error, use: contents-subfields}
  - {id: CMP-505-2, severity: warning, fix: true, use: contents-not-traced}
  - id: CMP-516-1
    severity: error
    check: term
    at: 516 $a
    table: file-types
    yields-to: language-of-record
    about:
      eu: Fitxategi-mota zerrendatik hartzen da, katalogazio-hizkuntzan.
      es: El tipo de archivo se toma de la lista, en la lengua de catalogación.
      en: The type of file is taken from the list, in the cataloguing language.
  - id: CMP-516-2
    severity: error
    fix: true
    tag: 516 008
    at: 008/26
    checks:
      - {check: agrees, with: {in: 516 $a, table: file-types, give: type}, unless: several-types}
      - {check: value, is: m, when: several-types}
    yields-to: CMP-516-1
    about:
      eu: 008/26 516ko terminoaren kodea da, edo m bat baino gehiago badaude.
      es: 008/26 es el código del término del 516, o m si hay varios.
      en: 008/26 is the code of the term in 516, or m for several.

  - id: CMP-521-1
    severity: warning
    check: term
    table: pegi-ratings
    checks:
      # Only what reads as a rating: the field also takes other audiences, such as a school year.
      - at:
          in: 521 ind1=#8 $a
          part: '^(?!Destinatario:|Jasotzailea:)(.+?)(?= \(.+\)\.?$|$)'
          matching: '(?i)^(m[aá]s de|mayores de|a partir de( los)?|\+) ?\d|^\d+ ?\+|menores de \d|pegi|urtetik (aurrera|gora|behera)|todos los p[uú]blicos|adin guztientzat'
      - {at: "521 ind1!=#8 $a", open: true}
    yields-to: language-of-record
    about:
      eu: PEGI adina «N urtetik aurrera» da (3, 7, 12, 16, 18) edo «Adin guztientzat», katalogazio-hizkuntzan.
      es: La edad PEGI es «Más de N años» (3, 7, 12, 16, 18) o «Para todos los públicos», en la lengua de catalogación.
      en: A PEGI age reads «Más de N años» (3, 7, 12, 16, 18) or «Para todos los públicos», in the cataloguing language.
  - id: CMP-521-2
    severity: warning
    use: audience-fits-rating
    checks:
      - {at: {in: 521 $a, table: pegi-ratings, match: start, where: {age: 7 12 16 18}}, with: 008/22=a}
      - {at: {in: 521 $a, table: pegi-ratings, match: start, where: {age: 12 16 18}}, with: 008/22=b}
      - {at: {in: 521 $a, table: pegi-ratings, match: start, where: {age: 16 18}}, with: 008/22=cj}
      - {at: {in: 521 $a, table: pegi-ratings, match: start, where: {age: 18}}, with: 008/22=d}

  - id: CMP-530-1
    severity: error
    check: requires
    at: internet-note
    field: 856
    about:
      eu: Interneten badago, helbidea ematen da.
      es: Si está disponible en Internet, se da su dirección.
      en: When it is on the Internet, its address is given.
  - {id: CMP-530-2, severity: error, use: other-carrier-link}
  - id: CMP-536-1
    severity: warning
    help:
      eu: Babeslea garrantzitsua bada, egin sarrera 710 eremuan ere.
      es: Si el patrocinador es importante, dele también entrada en un 710.
      en: If the sponsor is important, give it a 710 as well.
  - id: CMP-538-1
    severity: warning
    help:
      eu: Eman eskakizunak hurrenkera honetan, « ; » ikurraz bereizita, makina edo kontsola, sistema eragilea, memoria eta periferikoak.
      es: Dé los requisitos separados por « ; » y en el orden equipo o consola, sistema operativo, memoria y periféricos.
      en: Give the requirements parted by « ; », in the order machine or console, operating system, memory and peripherals.
  - id: CMP-538-2
    severity: warning
    check: requires
    when: {in: 300 $a, matching: '\bUMD\b'}
    field: {in: 538 $a, matching: '(?i)\bPSP|PlayStation Portable'}
    about:
      eu: UMD diskoak 538 bat du, PSPrako dela dioena.
      es: Un UMD lleva un 538 que dice que es para PSP.
      en: A UMD has a 538 saying that it is for the PSP.
  - {id: CMP-546-1, severity: warning, use: languages-in-note}
  - id: CMP-586-1
    severity: warning
    check: pattern
    at: 586 $a
    pattern: '(?!.*, \d{4}\b.*, \d{4})[^;]+, \d{4}([-/]\d{2,4})?\.?'
    about:
      eu: Sari bakoitzak bere 586 du, «izena, urtea» eran.
      es: Cada premio lleva su propio 586, como «nombre, año».
      en: Each prize has a 586 of its own, as «name, year».
