# Links to other serials (76X-78X). Basque and Spanish are model-translated.
rules:
  - id: GAL-76X-1
    severity: warning
    fix: true
    tag: 76X 77X 78X
    at: &issn 76X,77X,78X $x
    checks:
      - check: pattern
        pattern: 'ISSN \d{4}-\d{3}[\dX]\.?'
        rewrite: {'(?i)^(?:ISSN)?[:. ]*(\d{4})[ -]?(\d{3}[\dX])': ISSN $1-$2, '(?<=\d)x': X}
      - {check: issn, at: {in: *issn, part: '^ISSN (\d{4}-\d{3}[\dX])\.?$'}, once: false}
      - {check: mark, marks: ","}
    once: true
    yields-to: GAL-ALL-2
    about:
      eu: $x koma baten ondoren doa, eta «ISSN NNNN-NNNC» da, kontrol-digitu zuzenarekin.
      es: $x sigue a una coma y dice «ISSN NNNN-NNNC», con su dígito de control.
      en: $x follows a comma and reads «ISSN NNNN-NNNC», with a right check digit.
  - id: GAL-780-1
    severity: warning
    tag: 780 785
    check: requires
    at: [780 ind2=4, 785 ind2=6]
    field: 580
    about:
      eu: Bat-egitea edo bereiztea ohar batean azaltzen da.
      es: Una fusión o una escisión se explica en una nota.
      en: A merger or a split is explained in a note.
  - id: GAL-785-1
    severity: error
    tag: 785 580
    check: requires
    checks:
      - {at: 785 ind2=7, field: 580}
      - at: 785 ind2=7
        field: 785 ind2=0
        message:
          eu: "{0}: bat-egitearen ondoriozko izenburua falta da, 785 00 batean."
          es: "{0}: falta el título que resulta de la fusión, en un 785 00."
          en: "{0}: the title that results from the merger is missing, in a 785 00."
      - at: {in: 580 $a, matching: '(?i)^Fundida con\b'}
        field: 785 ind2=7
        message:
          eu: "{0}: bat egin duen argitalpen bakoitzak 785 07 bat behar du."
          es: "{0}: cada publicación con la que se funde necesita un 785 07."
          en: "{0}: each serial that it merged with needs a 785 07."
    about:
      eu: Bat-egiteak 580 bat, kide bakoitzeko 785 07 bat eta izenburu berrirako 785 00 bat ditu.
      es: Una fusión lleva un 580, un 785 07 por cada socio y un 785 00 con el título resultante.
      en: A merger has a 580, a 785 07 for each partner, and a 785 00 for the resulting title.
