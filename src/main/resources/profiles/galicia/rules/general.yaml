# The record as a whole. Basque and Spanish are model-translated.
conditions:
  # Under any other leader, 008/18-34 has the layout of another material.
  textual-serial: LDR/06-07=as
  current: 008/06=c
  ceased: 008/06=d

rules:
  - id: GAL-ALL-1
    severity: error
    checks:
      - {use: structure}
      - {check: known-subfields}
      - {check: codes, at: LDR, skip: 06 07 17 18}
      - {use: fixed-field, at: 007.h/00}
      - {check: codes, at: "008", positions: 35-37}
      - {check: codes, at: "008", skip: 06 15-17 35-37, when: textual-serial}
      - check: codes
        at: "008"
        positions: 15-17
        warning-when: {in: 008/15-17, as: {"#": ""}, table: countries, column: code}
      - {check: listed-code, at: {in: 041 $h, part: '.{1,3}'}, table: languages, once: true}
    about:
      eu: Eremuek, azpieremuek, adierazleek eta kodeek beren definizioa betetzen dute. MARC herrialde-kode bat (sp) abisua baino ez da.
      es: Los campos, subcampos, indicadores y códigos se ajustan a su definición. Un código de país de MARC (sp) es solo un aviso.
      en: Fields, subfields, indicators and codes keep to their definitions. A MARC country code (sp) is only a warning.
  - id: GAL-ALL-2
    severity: warning
    fix: true
    checks:
      - {check: mark-before-code, at: &text "1XX,2XX,3XX,4XX,5XX,6XX,7XX,80X,81X,83X $abcdefghijklmnopqrstvxyz"}
      - {check: replace, at: {in: *text, only: first-in-field, as-typed: true}, rewrite: {'^ *([:;=/,]|\.(?= ))[ :;=,]*+(?=.)': ''}}
    yields-to: GAL-6XX-3
    about:
      eu: ISBD puntuazioa azpieremu-kodearen aurretik idazten da, behin bakarrik.
      es: La puntuación ISBD se escribe antes del código de subcampo, y una sola vez.
      en: ISBD punctuation is typed before the subfield code, and only once.
  - id: GAL-ALL-3
    severity: warning
    tag: 1XX 245 700 710
    help:
      eu: Bereizi inizialak zuriunez (J. C.), idatzi siglak jarraian eta punturik gabe (ONU), eta jarri azentua letra larriei ere.
      es: Separe las iniciales con un espacio (J. C.), escriba las siglas juntas y sin puntos (ONU) y acentúe también las mayúsculas.
      en: Part initials with a space (J. C.), close up acronyms with no stops (ONU), and accent capitals too.
