# Terms supplied in the edition (250) and the imprint (260). The Spanish `imp.` is model-translated.
tables:
  edition-terms:
    label: {eu: Edizio-terminoak, es: Términos de edición, en: Edition terms}
    entries:
      - {spa: Ed. facs, baq: Argit. faks}
      - {spa: "[Ed. facs.]", baq: "[Argit. faks.]"}

  unknown-place:
    label: {eu: Leku ezezaguna, es: Lugar desconocido, en: Unknown place}
    entries:
      - {spa: "[S.l.]", baq: "[S.l.]"}

  unknown-publisher:
    label: {eu: Argitaratzaile ezezaguna, es: Editor desconocido, en: Unknown publisher}
    entries:
      - {spa: "[s.n.]", baq: "[s.n.]"}

  # In order of preference, when there is no date of publication
  date-prefixes:
    label: {eu: Dataren aurrizkiak, es: Prefijos de fecha, en: Date prefixes}
    entries:
      - {spa: imp., baq: inp.}
      - {spa: D.L., baq: L.G.}
      - {spa: cop., baq: cop.}
