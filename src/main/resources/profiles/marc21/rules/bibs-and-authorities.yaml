# What bibliographic and authority records have in common. Basque and Spanish are model-translated.
kind: [bibs, authorities]
rules:
  - id: M21-008-1
    severity: error
    checks:
      - {check: length, at: "008"}
      # Saving a record fills in a blank date.
      - {check: real-date, at: 008/00-05, unless: {all: [editing, "008/00-05=######"]}}
    about:
      eu: 008 eremuak 40 karaktere ditu, eta sarrera-dataz hasten da (uuhhee).
      es: El 008 tiene 40 caracteres y empieza por la fecha de entrada (aammdd).
      en: 008 has 40 characters and starts with the date entered (yymmdd).
  - id: M21-008-8
    severity: warning
    fix: true
    check: value
    when: {in: 040 $a, library: true}
    at: 008/39
    is: d
    about:
      eu: Liburutegiak berak sortutako erregistroaren iturria «beste bat» da.
      es: La fuente de un registro creado por la propia biblioteca es «otra».
      en: The source of a record that the library itself created is «other».

  - id: M21-024-1
    severity: error
    checks:
      - {check: requires-subfields, at: 024 ind1=7, subfields: 2}
      - {check: forbids, at: 024 ind1=012348 $2}
    about:
      eu: $2 azpieremuak iturria ematen du lehen adierazlea 7 denean, eta orduan bakarrik.
      es: $2 da la fuente cuando el primer indicador es 7, y solo entonces.
      en: $2 gives the source when the first indicator is 7, and only then.

  - id: M21-A130-1
    severity: error
    fix: true
    tag: 130 430 530
    check: indicators
    at: swapped-count
    rank: form
    about:
      eu: Alfabetatzen ez diren karaktereak bigarren adierazlean zenbatzen dira autoritatean, eta lehenengoan erregistro bibliografikoan.
      es: Los caracteres que no alfabetizan se cuentan en el segundo indicador de la autoridad y en el primero del registro bibliográfico.
      en: Nonfiling characters are counted in the second indicator of an authority, and in the first of a bibliographic record.
