# Videos: 007 and 008. Basque and Spanish are model-translated.
conditions:
  # `as` restores the stop that a field's last abbreviation may have lost.
  colours: {in: 300 $b, as: {'(?<!\.)$': .}, table: video-details, match: anywhere, give: colour}
  in-colour: {in: 300 $b, as: {'(?<!\.)$': .}, table: video-details, match: anywhere, where: {colour: c}}
  black-and-white: {in: 300 $b, as: {'(?<!\.)$': .}, table: video-details, match: anywhere, where: {colour: b}}
  with-sound: {in: 300 $b, as: {'(?<!\.)$': .}, table: video-details, match: anywhere, where: {sound: a}, give: sound}
  silent: {in: 300 $b, table: video-details, match: anywhere, where: {sound: "#"}}
  several-descriptions: {in: 300, more-than: 1}

rules:
  - id: VID-007-1
    severity: error
    checks:
      - {check: pattern, at: 007/00, pattern: v}
      - {check: length, at: {in: "007", matching: ^v}}
      - {check: codes, at: {in: "007", matching: '^v.{8}$'}}
    about:
      eu: Bideoaren 007 eremua v letraz hasten da eta 9 karaktere ditu, bakoitza bere zerrendakoa.
      es: El 007 de un vídeo empieza por v y tiene 9 caracteres, cada uno de su lista.
      en: The 007 of a video starts with v and has 9 characters, each from its list.
  - id: VID-007-2
    severity: error
    fix: true
    use: whole-007
    check: coded
    at: 007.v/01
    with: {in: 300 $a, table: video-carriers, match: anywhere, give: carrier}
    about:
      eu: Euskarriaren kodea 300 $a azpieremukoari dagokio (d diskoa, f kasetea, c kartutxoa).
      es: El código de soporte corresponde a 300 $a (d disco, f casete, c cartucho).
      en: The carrier code matches 300 $a (d disc, f cassette, c cartridge).
  - id: VID-007-3
    severity: error
    fix: true
    use: whole-007
    check: coded
    when: 007.v/00
    checks:
      - at: {in: 007.v/01-04, part: '^d..(.)'}
        with: {in: 300 $a, table: video-carriers, match: anywhere, where: {carrier: d}, give: format}
        add: "007 vd#c{}aiz|"
      - at: {in: 007.v/01-04, part: '^f..(.)'}
        with: {in: 300 $a, table: video-carriers, match: anywhere, where: {carrier: f}, give: format}
        add: "007 vf#c{}aho|"
    unless: {in: 007.v/01, except: '[cdf]'}
    yields-to: VID-007-2
    about:
      eu: 300 $a azpieremuko formatu bakoitzak bere 007 du (v DVD, s Blu-ray, b VHS, i Betacam, c U-matic).
      es: Cada formato de 300 $a tiene su 007 (v DVD, s Blu-ray, b VHS, i Betacam, c U-matic).
      en: Each format in 300 $a has its 007 (v DVD, s Blu-ray, b VHS, i Betacam, c U-matic).
  - id: VID-007-4
    severity: warning
    fix: true
    use: whole-007
    at: 007.v/03
    checks:
      - {check: agrees, with: colours, unless: {all: [in-colour, black-and-white]}}
      - {check: value, is: m, when: [in-colour, black-and-white], unless: several-descriptions}
    about:
      eu: Kolorearen kodea 300 $b azpieremukoari dagokio (c koloretan, b zuri-beltzean, m biak).
      es: El código de color corresponde a 300 $b (c color, b blanco y negro, m ambos).
      en: The colour code matches 300 $b (c colour, b black and white, m both).
  - id: VID-007-5
    severity: warning
    fix: true
    use: whole-007
    checks:
      - {check: value, at: 007.v/05-06, is: "##", when: silent, unless: with-sound}
      - {check: coded, at: 007.v/05, with: with-sound}
      # The sound of a disc is not on tape, nor that of a cassette on a disc.
      - check: value
        unless: silent
        yields-to: VID-007-2 VID-007-3
        checks:
          - {at: {in: 007.v/01-06, part: '^d.{4}(h)'}, is: i}
          - {at: {in: 007.v/01-06, part: '^f.{4}(i)'}, is: h}
    about:
      eu: 300 $b azpieremuak mutua badio, 05 eta 06 hutsik daude; soinuduna bada, 05 a da, eta 06 i (diskoa) edo h (zinta).
      es: Si 300 $b dice que es muda, 05 y 06 van en blanco; con sonido, 05 es a y 06 es i (disco) o h (cinta).
      en: When 300 $b says silent, 05 and 06 are blank; with sound, 05 is a and 06 is i (disc) or h (tape).
  - id: VID-007-6
    severity: warning
    fix: true
    use: whole-007
    check: value
    checks:
      - {at: {in: 007.v/01-07, part: '^d.{5}(.)'}, is: z}
      - {at: {in: 007.v/01-07, part: '^[cf]..[abi]..(.)'}, is: o}
    yields-to: VID-007-2 VID-007-3
    about:
      eu: Neurria z da diskoetan, eta o (hazbete erdia) Beta, VHS eta Betacam zintetan.
      es: La medida es z en los discos y o (media pulgada) en Beta, VHS y Betacam.
      en: The width is z for a disc, and o (half an inch) for Beta, VHS and Betacam.

  - id: VID-008-1
    severity: error
    checks: [{use: fixed-data}, {check: pattern, at: 008/18-20=|||, pattern: '---', rank: codes, yields-to: VID-008-6}]
    yields-to: VID-LDR-1
    about:
      eu: 008 eremuak 40 karaktere ditu, bakoitza bere zerrendakoa; iraupena hiru zifra da, edo --- ezezaguna bada.
      es: El 008 tiene 40 caracteres, cada uno de su lista; la duración son tres cifras, o --- si se desconoce.
      en: 008 has 40 characters, each from its list; the running time is three digits, or --- when unknown.
  - {id: VID-008-2, severity: error, fix: true, use: first-year, unless: reissue}
  - {id: VID-008-3, severity: error, fix: true, use: single-date}
  - {id: VID-008-4, severity: warning, fix: true, use: span-of-years}
  - {id: VID-008-5, severity: error, use: country-code}
  - id: VID-008-6
    severity: error
    fix: true
    check: running-time
    at: 008/18-20
    with: 300 $a
    each: 'cada un[oa]|bakoitzak?'
    about:
      eu: Iraupena 300 $a azpieremuko minutuen batura da, hiru zifratan; 999tik gora 000, eta minuturik ez badago ---.
      es: La duración es la suma de los minutos de 300 $a, con tres cifras; 000 si pasa de 999 y --- si no constan.
      en: The running time is the total of the minutes in 300 $a, in three digits; 000 above 999, and --- with none.
  # A silent film has its languages in writing only.
  - {id: VID-008-7, severity: error, use: many-languages, unless: {in: 041 !$a $j, more-than: 6}}
  - {id: VID-008-8, severity: error, fix: true, use: cooperative-source}
  - {id: VID-008-9, severity: warning, fix: true, use: official-publication}
  - id: VID-008-10
    severity: warning
    check: value
    when: {in: 655 $a, table: video-genres, where: {udc: "791.228"}}
    at: 008/34
    is: a c
    about:
      eu: Animaziozko zinemaren teknika a da, edo c benetako irudiak ere baditu.
      es: La técnica del cine de animación es a, o c si incluye imagen real.
      en: The technique of an animated film is a, or c if it has live action too.
  - id: VID-008-11
    severity: error
    help:
      eu: 15-17 posizioetan kodetu 260 $a azpieremuko lekuaren herrialdea, ez ekoizpenarena (596).
      es: En las posiciones 15-17 codifique el país del lugar de 260 $a, no el de producción (596).
      en: At positions 15-17, code the country of the place in 260 $a, not that of production (596).

shared-rules:
  # In a 007 of the wrong length the positions may have slid.
  whole-007: {unless: {in: "007", matching: '^v(?!.{8}$)'}}
