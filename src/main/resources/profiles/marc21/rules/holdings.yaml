# Holdings records. Basque and Spanish are model-translated.
kind: holdings
shared-rules:
  # The part of M21-ALL-1 that only holdings records have.
  content-of-its-kind:
    use: main-subfield
    at: 561,563,852,866,867,868

rules:
  - id: M21-HLDR-1
    severity: error
    tag: LDR 008
    checks:
      - {check: length, at: [LDR, "008"]}
      - {check: value, at: LDR/06, is: x u v y, rank: form}
    about:
      eu: Funtsen erregistroa u, v, x edo y motakoa da, eta haren 008 eremuak 32 karaktere ditu.
      es: Un registro de fondos es de tipo u, v, x o y, y su 008 tiene 32 caracteres.
      en: A holdings record is of type u, v, x or y, and its 008 has 32 characters.
  - id: M21-H852-1
    severity: error
    tag: 852 561 866 867 868
    needs: display
    about:
      eu: Jendeak ez ditu inoiz ikusten langileen oharrak ($x), ezta lehen adierazlea 0 duen 561 ere.
      es: El público nunca ve las notas internas ($x) ni un 561 con primer indicador 0.
      en: The public never sees staff notes ($x), nor a 561 with first indicator 0.
  - id: M21-H866-1
    severity: warning
    tag: &statements 866 867 868
    check: incomplete-years
    at: 866,867,868 $a
    about:
      eu: Parentesi arteko urtea osatu gabe dago, eta $z batek esaten du zer dagoen edo zer falta den.
      es: Un año entre paréntesis está incompleto, y un $z dice qué se conserva o qué falta.
      en: A year in parentheses is incomplete, and a $z says what is kept or missing.
  - id: M21-H866-2
    severity: error
    tag: *statements
    check: requires-subfields
    at: 866,867,868 ind2=7
    subfields: 2
    about:
      eu: Bigarren adierazlea 7 bada, $2 azpieremuak notazioaren iturria ematen du.
      es: Con el segundo indicador 7, $2 da la fuente de la notación.
      en: With second indicator 7, $2 gives the source of the notation.
