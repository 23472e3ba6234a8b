# Records of every kind: structure, source and scripts. Basque and Spanish are model-translated.
kind: [bibs, authorities, holdings]
conditions:
  # No code is «?», so this holds unless the positions are miscoded.
  readable-leader: "LDR/06-07!=??"

rules:
  - id: M21-ALL-1
    severity: error
    checks:
      - {use: structure}
      - {use: content-of-its-kind}
      # The guide leaves these to the format, which keeps growing, so they only warn.
      - severity: warning
        rank: general
        checks:
          - {use: known-content}
          - {check: codes, at: LDR, positions: 05 06 07 07-08 08 17 18 19}
          # Codes meant for another material are wrong at many positions, yet are one fault.
          - {check: codes, at: "006", once: true}
          - {use: fixed-field, at: "007", shortest: 2, once: true}
          - {check: codes, at: "008", when: readable-leader, once: true}
          - {use: language-codes, at: 040 $b}
    about:
      eu: Eremuek, azpieremuek eta adierazleek beren definizioa betetzen dute. MARC 21en ez dagoen etiketa, azpieremu edo kodea abisua da.
      es: Los campos, subcampos e indicadores se ajustan a su definición. Una etiqueta, un subcampo o un código ajenos a MARC 21 son un aviso.
      en: Fields, subfields and indicators keep to their definitions. A tag, subfield or code that MARC 21 lacks is a warning.

  - id: M21-040-1
    severity: warning
    fix: true
    check: distinct
    at: 040 $d
    neighbours: true
    about:
      eu: Zentro bera ez da bi aldiz jarraian jartzen.
      es: Un mismo centro no figura dos veces seguidas.
      en: The same agency is not named twice in a row.
  - id: M21-040-2
    severity: warning
    fix: true
    check: modified-by
    about:
      eu: Beste zentro baten erregistroa aldatzen duenak bere $d gehitzen du; aleak gehitzea ez da aldaketa.
      es: Quien modifica el registro de otro centro añade su $d; añadir ejemplares no es modificarlo.
      en: A library that edits another agency's record adds its own $d; adding copies is not editing.

  - id: M21-880-1
    severity: error
    tag: 880 XXX
    check: linkage
    about:
      eu: $6 lehenengoa da, eta eremua bere bikotearekin lotzen du etiketaz eta zenbakiz (880-01 eta 245-01); idazkera eta /r 880an bakarrik doaz.
      es: $6 va primero y une el campo a su pareja por etiqueta y número (880-01 y 245-01); la escritura y /r van solo en el 880.
      en: $6 comes first and pairs two fields by tag and number (880-01 and 245-01); the script and /r go only in 880.

shared-rules:
  language-codes:
    check: listed-code
    table: languages
    rank: form
    about:
      eu: Azpieremu bakoitzak MARC hizkuntza-kode bat du, letra xehez.
      es: Cada subcampo lleva un solo código de lengua MARC, en minúsculas.
      en: Each subfield holds one MARC language code, in lower case.
  # Takes `at`.
  main-subfield:
    check: requires-subfields
    subfields: a
    rank: general
    about:
      eu: Eremu honek ezin du bere azpieremu nagusia falta.
      es: Este campo no puede ir sin su subcampo principal.
      en: This field cannot go without its main subfield.
