# Authorities: structure, and the network's 040. Basque and Spanish are model-translated.
rules:
  - {id: AUT-ALL-1, severity: error, use: structure}
  - {id: AUT-ALL-2, severity: warning, use: known-content}
  - {id: AUT-LDR-1, severity: error, use: fixed-field, at: LDR}
  - {id: AUT-008-1, severity: error, use: fixed-field, at: "008"}
  - id: AUT-040-1
    severity: error
    check: value
    at: 040 $b
    is: spa baq baqspa
    about:
      eu: Goiburua euskaraz (baq), gaztelaniaz (spa) edo bietan berdin (baqspa) dago.
      es: El encabezamiento está en euskera (baq), en castellano (spa) o es igual en ambas lenguas (baqspa).
      en: A heading is in Basque (baq), in Spanish (spa), or the same in both (baqspa).
  - id: AUT-040-2
    severity: error
    check: pattern
    at: 040 $a
    # The genres that come installed are no one library's.
    pattern: '[ABGO]\d{4}|ES-VgaRLPE'
    about:
      eu: Liburutegiaren kodea A, B, G edo O da, eta lau zifra; edo sarearen kodea.
      es: El código de biblioteca es A, B, G u O y cuatro cifras, o el de la red.
      en: A library code is A, B, G or O and four digits, or the network's own.
  - id: AUT-1XX-1
    severity: error
    checks:
      - check: requires
        field: 100,110,111,130,147,148,150,151,155,162,180,181,182,185
        message:
          eu: Goiburua (1XX) falta da.
          es: Falta el encabezamiento (1XX).
          en: The heading (1XX) is missing.
      - {check: at-most, at: 1XX, count: 1}
    about:
      eu: Autoritate-erregistroak goiburu bakarra du; beste formak 4XX eta 7XX eremuetan doaz.
      es: Un registro de autoridad tiene un solo encabezamiento; las demás formas van en 4XX y 7XX.
      en: An authority record has exactly one heading; other forms go in 4XX and 7XX.
  - id: AUT-130-1
    severity: error
    fix: true
    tag: 130 430 530
    check: nonfiling
    at: 130,430,530 ind2
    marks: true
    about:
      eu: Adierazleak hasierako artikulua, haren zuriunea eta hasierako ikurrak zenbatzen ditu.
      es: El indicador cuenta el artículo inicial, su espacio y los signos iniciales.
      en: The indicator counts an initial article, its space and any leading marks.
  - id: AUT-1XX-2
    severity: warning
    tag: 1XX 4XX
    needs: authorities
    check: remarks
    topic: heading-clash
    about:
      eu: Goiburua ez da beste agintaritza batena, eta aldaera bat ez da beste baten goiburua.
      es: El encabezamiento no es el de otra autoridad, ni una variante es el encabezamiento de otra.
      en: A heading is not that of another authority, and no variant is another's heading.
  - id: AUT-5XX-1
    severity: warning
    needs: authorities
    check: remarks
    topic: blind-reference
    about:
      eu: Lotutako goiburua (5XX) beste agintaritza baten goiburua da.
      es: Un encabezamiento relacionado (5XX) es el de otra autoridad.
      en: A related heading (5XX) is the heading of another authority.
