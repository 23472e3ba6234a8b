# Shared rules that hold a record to the definitions of its fields. Basque and Spanish are model-translated.
kind: [bibs, authorities, holdings]
shared-rules:
  required-fields:
    check: required-fields
    about: {eu: Derrigorrezko eremuak ezin dira falta., es: No puede faltar ningún campo obligatorio., en: No required field may be missing.}
  required-subfields:
    check: required-subfields
    about: {eu: Derrigorrezko azpieremuak ezin dira falta., es: No puede faltar ningún subcampo obligatorio., en: No required subfield may be missing.}
  unrepeated-fields:
    check: unrepeated-fields
    about: {eu: Errepikakorra ez den eremua behin bakarrik jartzen da., es: Un campo no repetible va una sola vez., en: A field that is not repeatable is given only once.}
  unrepeated-subfields:
    check: unrepeated-subfields
    about: {eu: Errepikakorra ez den azpieremua behin bakarrik jartzen da eremuan., es: Un subcampo no repetible va una sola vez en su campo., en: A subfield that is not repeatable is given only once in a field.}
  indicators:
    check: indicators
    about: {eu: Adierazle bakoitzak bere zerrendako balio bat du., es: Cada indicador lleva uno de los valores de su lista., en: Each indicator has one of the values defined for it.}
  structure:
    checks: [{use: required-fields}, {use: required-subfields}, {use: unrepeated-fields}, {use: unrepeated-subfields}, {use: indicators}]
    about:
      eu: Eremuek, azpieremuek eta adierazleek beren definizioa betetzen dute.
      es: Los campos, subcampos e indicadores se ajustan a su definición.
      en: Fields, subfields and indicators keep to their definitions.
  known-content:
    checks: [{check: known-tags}, {check: known-subfields}]
    about: {eu: Etiketak eta azpieremuak definituta eta indarrean daude., es: Las etiquetas y los subcampos están definidos y vigentes., en: Tags and subfields are defined and current.}
  # Takes `at`: LDR, 006, 007 or 008.
  fixed-field:
    checks: [{check: length}, {check: codes}]
    about:
      eu: Eremuak dagokion luzera du, eta posizio bakoitzak bere zerrendako kode bat.
      es: El campo tiene su longitud y cada posición lleva un código de su lista.
      en: The field has its full length, and each position a code from its list.
