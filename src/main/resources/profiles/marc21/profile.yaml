# General MARC 21 practice with RDA and typed ISBD punctuation. It narrows nothing that the format allows.
# Esperanto follows "Formato MARC 21, gvidilo por ĝia uzado en katalogado"; what the guide lacks is model-translated.
# A profile that extends this one shows the Esperanto labels with `labels: eo`.
label: {eo: MARC 21, eu: MARC 21, es: MARC 21, en: MARC 21}
extends: base
agency: Fitxa
languages: [eng, epo, spa, baq]

include:
  - fields/control.yaml
  - fields/codes.yaml
  - fields/description.yaml
  - fields/notes.yaml
  - fields/headings.yaml
  - fields/links.yaml
  - positions.yaml
  - constants.yaml
  - tables/frequencies.yaml
  - tables/content-types.yaml
  - tables/media-types.yaml
  - tables/carrier-types.yaml
  - tables/file-types.yaml
  - tables/relators.yaml
  - tables/scripts.yaml
  - tables/geographic-areas.yaml
  - editor.yaml
  - rules/general.yaml
  - rules/fixed-fields.yaml
  - rules/bibs-and-authorities.yaml
  - rules/codes.yaml
  - rules/titles.yaml
  - rules/description.yaml
  - rules/links.yaml
  - rules/bibliographic.yaml
  - rules/authorities.yaml
  - rules/holdings.yaml

modules:
  - modules/books.yaml
  - modules/continuing-resources.yaml
  - modules/computer-files.yaml
  - modules/music.yaml
  - modules/visual-materials.yaml
  - modules/maps.yaml
  - modules/authorities.yaml
  - modules/holdings.yaml
