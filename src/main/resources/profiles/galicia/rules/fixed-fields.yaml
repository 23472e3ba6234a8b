# Leader, 007 and 008. Basque and Spanish are model-translated.
conditions:
  microform-designation: {in: 245 $h, matching: '(?i)micro'}
  first-place-unknown: {in: 260 $a, only: first, matching: '(?i)^\W*s\. ?l\b'}
  counted-issues: {in: 310 $a, matching: '(?i)^\d+(/\d+)? (n\.|núm\S*|veces) (ó|ao|al|por) a[nñ]o'}
  regular-exceptions: {in: 310 $a, matching: '(?i)\b(excepto|agás|salvo)'}
  unknown-frequency: {in: 310 $a, matching: '(?i)desco[nñ]'}
  issn-data: 022,210,222

rules:
  - id: GAL-LDR-1
    severity: error
    at: LDR
    checks: [{check: length}, {check: codes, positions: 06 07 17 18}]
    about:
      eu: Goiburuan, 06 a da (edo m), 07 s, 17 hutsik edo 1, eta 18 i.
      es: En la cabecera, 06 es a (o m), 07 es s, 17 va en blanco o es 1, y 18 es i.
      en: In the leader, 06 is a (or m), 07 is s, 17 is blank or 1, and 18 is i.
  - id: GAL-007-1
    severity: warning
    checks:
      - {check: value, at: 007/00, is: h}
      - check: forbids
        at: 007.h/00
        when: {any: [245 $h, {in: 300 $a, only: first, except: '(?i)micro|bobina|rolo|carrete|ficha'}]}
        unless: microform-designation
      - {check: requires, when: microform-designation, field: "007"}
    about:
      eu: Mikroformek dute 007, eta haiek bakarrik; h letraz hasten da.
      es: Llevan 007 las microformas, y solo ellas; empieza por h.
      en: Microforms have a 007, and nothing else does; it starts with h.

  - id: GAL-008-1
    severity: error
    at: "008"
    checks: [{check: length}, {check: codes, positions: "06"}]
    about:
      eu: 008ak 40 karaktere ditu, eta argitalpenaren egoera c, d edo u da.
      es: El 008 tiene 40 caracteres, y el estado de la publicación es c, d o u.
      en: 008 has 40 characters, and the status of the serial is c, d or u.
  - id: GAL-008-2
    severity: error
    checks:
      - {check: pattern, at: 008/07-10, pattern: '[0-9u]{4}'}
      - {check: value, when: current, at: 008/11-14, is: 9999}
      - {check: value, when: 008/06=u, at: 008/11-14, is: uuuu}
      - {check: pattern, when: ceased, at: 008/11-14, pattern: '(?!9999)[0-9u]{4}'}
      - {check: dates-in-order, when: ceased}
    about:
      eu: Lehenengo datak lau zifra edo u ditu. Bigarrena 9999 da argitaratzen ari bada (c), azken urtea amaitu bada (d), eta uuuu ez badakigu (u).
      es: La primera fecha tiene cuatro cifras o u. La segunda es 9999 si está en curso (c), el último año si cesó (d) y uuuu si no se sabe (u).
      en: Date 1 has four digits or u. Date 2 is 9999 while current (c), the last year once ceased (d), and uuuu when that is unknown (u).
  - id: GAL-008-3
    severity: warning
    fix: false
    unless: 534
    # In a file either side may be the wrong one. In the editor the codes follow the text.
    checks:
      - when: editing
        fix: true
        checks: &dates
          - {check: first-year, with: {in: [260 $c, 362 $a], except: '(?i)^cesou'}}
          - check: year-span
            with: 260 $c
            closed: d
            open: c u
            unless: {in: 008/11-14, same-as: {in: 362 $a, part: '\d{4}'}}
            yields-to: GAL-260-2
      - {unless: editing, checks: *dates}
    yields-to: GAL-008-2
    about:
      eu: Kodetutako datak 260 $c edo 362 eremukoak dira, faksimiletan izan ezik.
      es: Las fechas codificadas son las del 260 $c o las del 362, salvo en un facsímil.
      en: The coded dates are those of 260 $c or of 362, except for a facsimile.
  - id: GAL-008-4
    severity: error
    fix: true
    checks:
      - {check: value, when: first-place-unknown, at: 008/15-17, is: "xx#", rank: form}
      - {check: forbids, when: 260 $a, unless: first-place-unknown, at: "008/15-17=xx#"}
    about:
      eu: Herrialdea xx da lekua [S.l.] denean, eta orduan bakarrik.
      es: El país es xx cuando el lugar es [S.l.], y solo entonces.
      en: The country is xx when the place is [S.l.], and only then.
  - id: GAL-008-5
    severity: warning
    fix: true
    when: textual-serial
    check: agrees
    at: 008/18
    with:
      in: 310 $a
      as: {'(?i)^(\d+)(?:/\d+)? (?:n\.|núm\S*|veces) (?:ó|ao|al|por) a[nñ]o': $1 n. ó ano}
      table: frequencies
      match: start
      give: code
    about:
      eu: Aldizkakotasunaren kodea 310ekoari dagokio.
      es: El código de periodicidad corresponde al 310.
      en: The frequency code matches 310.
  - id: GAL-008-6
    severity: error
    fix: true
    tag: 008 310
    when: textual-serial
    checks:
      - {check: value, when: 008/18=u, at: 008/19, is: u}
      - {check: value, when: 008/18!=u, unless: regular-exceptions, at: 008/19=u, is: r n x}
      - {check: value, when: [008/18!=u, regular-exceptions], at: 008/19=u, is: n r x}
      - {check: term, when: 008/18=u, at: unknown-frequency, table: frequencies, where: {code: u}}
      - {check: forbids, when: 008/18=u, at: {in: 310 $a, except: '(?i)desco[nñ]'}, fix: false}
      # A worksheet starts as unknown, and its empty 310 is for the cataloguer to fill.
      - {check: requires, when: [008/18=u, 008/19=u, new], field: 310}
      - {check: requires, when: [008/18=u, 008/19=u], unless: new, field: 310, add: "310 ## $aPeriodicidade descoñecida"}
    yields-to: GAL-008-5 GAL-008-7 GAL-321-1
    about:
      eu: Aldizkakotasuna eta erregulartasuna biak dira ezezagunak (u), edo bat ere ez; ezezagunak badira, 310 «Periodicidade descoñecida» da.
      es: Periodicidad y regularidad son desconocidas (u) las dos o ninguna; si lo son, el 310 dice «Periodicidade descoñecida».
      en: Frequency and regularity are unknown (u) both or neither; when they are, 310 reads «Periodicidade descoñecida».
  - id: GAL-008-7
    severity: warning
    fix: true
    check: value
    when: [textual-serial, {any: ["008/18=#", counted-issues]}]
    at: 008/19
    is: x
    yields-to: GAL-008-5
    about:
      eu: Aldizkakotasuna irregularra bada edo urteko ale kopuruaz ematen bada, erregulartasuna x da.
      es: Si la periodicidad es irregular o se da en números al año, la regularidad es x.
      en: When the frequency is irregular or given as issues a year, the regularity is x.
  - id: GAL-008-8
    severity: warning
    fix: false
    when: textual-serial
    checks:
      # A Spanish serial has its ISSN from the Spanish centre.
      - {check: value, when: [issn-data, editing, 008/15-17=esp], at: "008/20=#", is: z, fix: true}
      - {check: value, when: issn-data, at: "008/20=#", is: 0 1 4 z}
      - {check: value, unless: issn-data, at: 008/20, is: "#"}
    about:
      eu: ISSN zentroa 022, 210 edo 222 dagoenean kodetzen da, eta orduan bakarrik (z, Espainiakoa).
      es: El centro ISSN se codifica cuando hay 022, 210 o 222, y solo entonces (z para el español).
      en: The ISSN centre is coded when there is a 022, 210 or 222, and only then (z for Spain).
  - id: GAL-008-9
    severity: warning
    fix: true
    check: value
    rank: form
    checks:
      - {when: textual-serial, at: 008/22-27, is: "######"}
      - {when: textual-serial, at: 008/33, is: "#"}
      - {when: textual-serial, at: 008/34, is: 0}
      - {at: 008/38, is: "#"}
      - {at: 008/39, is: d}
    about:
      eu: 22-27, 33 eta 38 posizioak hutsik daude, 34a 0 da, eta 39a d.
      es: Las posiciones 22-27, 33 y 38 van en blanco, la 34 es 0 y la 39 es d.
      en: Positions 22-27, 33 and 38 are blank, 34 is 0, and 39 is d.
