# What the network asks of every record, for the modules that have no manual of their own: sound recordings, scores,
# maps, manuscripts, analytics and graphics. Basque and Spanish are model-translated.
conditions:
  manuscript: LDR/06=dft

rules:
  - {id: NET-ALL-1, severity: error, use: structure-with-old-indicators}
  - {id: NET-ALL-2, severity: warning, use: authorised-heading, tag: 1XX 240 243 6XX 700 710 711 730 800 830}
  - {id: NET-ALL-3, severity: warning, use: known-content}
  - {id: NET-ALL-4, severity: warning, fix: true, use: typed-constant}
  - {id: NET-ALL-5, severity: error, use: no-null-field}

  - {id: NET-LDR-1, severity: error, use: fixed-field, at: LDR}
  - {id: NET-LDR-2, severity: error, fix: true, use: leader-blanks}
  - {id: NET-LDR-3, severity: error, fix: true, use: leader-form}
  - {id: NET-006-1, severity: error, use: fixed-field, at: "006"}
  - {id: NET-007-1, severity: error, use: fixed-field, at: "007", shortest: 2}
  - id: NET-008-1
    severity: error
    checks:
      - {use: fixed-field, at: "008"}
      - {use: coded-year, at: 008/07-10, unless: 008/06=b|, yields-to: NET-008-2}
      - {use: coded-year, at: "008/11-14!=####,||||", unless: 008/06=e, yields-to: NET-008-4}
    yields-to: NET-LDR-1
    about:
      eu: 008ak 40 karaktere ditu, posizio bakoitzak bere zerrendako kode bat, eta datek lau zifra edo u.
      es: El 008 tiene 40 caracteres, un código de su lista en cada posición y fechas de cuatro cifras o u.
      en: 008 has 40 characters, a code from its list at each position, and dates of four digits or u.
  - id: NET-008-2
    severity: error
    fix: true
    check: first-year
    checks:
      # The bulk of a collection (k) may start later than its earliest item.
      - {with: {in: 260 $c, only: first}, unless: 008/06=bk}
      - {with: {in: 773 $g, part: '\b((?:1[5-9]|20)\d\d)\b(?=[^()]*\))'}, when: LDR/07=ab, unless: 260 $c}
    about:
      eu: Lehenengo data argitalpenaren lehen urtea da; analitiko batean, iturri-dokumentuarena.
      es: La primera fecha es el primer año de publicación; en una analítica, el del documento fuente.
      en: Date 1 is the first year of publication; for an analytic, that of its host.
  - {id: NET-008-3, severity: error, use: second-date-by-type}
  - {id: NET-008-5, severity: error, fix: true, use: cooperative-source}

  - {id: NET-017-1, severity: error, fix: true, use: deposit-number, yields-to: NET-ALL-4}
  - {id: NET-020-1, severity: error, use: isbn}
  - {id: NET-040-1, severity: error, use: source-subfields}
  - {id: NET-040-2, severity: error, use: language-and-library}
  - {id: NET-040-3, severity: error, fix: true, use: network-agency, yields-to: NET-040-1 NET-040-2}
  - {id: NET-041-1, severity: error, fix: true, use: language-from-codes}
  - {id: NET-041-2, severity: error, use: language-note}
  - {id: NET-041-3, severity: warning, fix: true, use: translation-indicator}
  - {id: NET-041-5, severity: warning, use: six-languages}
  - {id: NET-080-1, severity: error, fix: true, use: udc-unspaced}
  - {id: NET-080-2, severity: warning, fix: true, use: udc-not-reversed}

  - {id: NET-1XX-1, severity: error, use: one-main-entry}
  - id: NET-130-1
    severity: error
    fix: true
    tag: 130 240 630 730 740 830
    use: title-nonfiling
    at: ["130,630,730,740 ind1", "240,830 ind2"]
  - {id: NET-24X-1, severity: error, use: uniform-title-under-name}
  - {id: NET-245-1, severity: error, fix: true, use: title-added-entry}
  # A title that the cataloguer supplies opens with a bracket, which may be counted or not.
  - id: NET-245-2
    severity: error
    fix: true
    use: nonfiling
    checks: [{marks: true, unless: &supplied {in: 245 $a, matching: '^\['}}, {when: [*supplied, 245 ind2!=1]}]
  - {id: NET-245-3, severity: error, use: title-marks, yields-to: NET-245-6}
  - {id: NET-245-4, severity: error, use: spelled-out-title}
  - {id: NET-245-5, severity: warning, fix: true, use: parallel-title-entry}
  - {id: NET-245-6, severity: error, fix: true, use: designation-place}
  - {id: NET-246-1, severity: error, use: undated-variant}

  # A manuscript may be dated by its century.
  - {id: NET-260-1, severity: error, use: full-year, unless: manuscript}
  - {id: NET-260-2, severity: warning, fix: true, use: deposit-date}
  - {id: NET-260-3, severity: warning, fix: true, use: unknown-place-and-publisher}
  - {id: NET-260-4, severity: warning, use: printer-only-if-unknown}
  - {id: NET-300-1, severity: warning, fix: true, use: whole-centimetres}
  - {id: NET-300-2, severity: warning, fix: true, use: print-terms}
  - {id: NET-490-1, severity: error, use: series-always-traced}
  - {id: NET-490-2, severity: warning, use: series-order-and-number}

  - {id: NET-6XX-1, severity: error, fix: true, use: subject-language}
  - {id: NET-6XX-2, severity: error, use: subject-pairs}
  - {id: NET-6XX-3, severity: warning, use: three-subjects}
  - {id: NET-7XX-1, severity: warning, fix: true, use: no-relators}
  - {id: NET-773-1, severity: warning, use: issue-of-serial, when: LDR/07=m}
  - {id: NET-776-1, severity: error, use: other-carrier-note}
  - {id: NET-830-1, severity: error, fix: true, use: series-entry-without-number}
  - {id: NET-9XX-1, severity: error, use: twin-has-partner}
