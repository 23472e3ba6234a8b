label: {eu: Euskadiko sarea, es: Red de Euskadi, en: Basque network}
extends: base
agency: ES-VgaRLPE
languages: [spa, baq]

include:
  - fields.yaml
  - positions.yaml
  - display.yaml
  - editor.yaml
  - authorities.yaml
  - holdings.yaml
  - links.yaml
  - conversion.yaml
  - review.yaml
  - tables/video-genres.yaml
  - tables/computer-genres.yaml
  - tables/comic-genres.yaml
  - tables/audiences.yaml
  - tables/designations.yaml
  - tables/frequencies.yaml
  - tables/carriers.yaml
  - tables/physical-terms.yaml
  - tables/file-types.yaml
  - tables/cataloguing-languages.yaml
  - tables/serial-notes.yaml
  - tables/video-notes.yaml
  - tables/computer-notes.yaml
  - tables/monograph-notes.yaml
  - tables/qualifiers.yaml
  - tables/abbreviations.yaml
  - tables/imprint-terms.yaml
  - tables/language-names.yaml
  - tables/habe.yaml
  - tables/udc.yaml
  - rules/network/codes.yaml
  - rules/network/description.yaml
  - rules/network/headings.yaml
  - rules/network/publication.yaml

# In the order of the New-record dialog. Modules with a `match` are tried in this order,
# and a record that fits none falls back to the module without one: monographs.
modules:
  - modules/monographs.yaml
  - modules/serials.yaml
  - modules/videos.yaml
  - modules/computer-files.yaml
  - modules/sound-recordings.yaml
  - modules/scores.yaml
  - modules/maps.yaml
  - modules/manuscripts.yaml
  - modules/analytics.yaml
  - modules/graphics.yaml
  - modules/authorities.yaml
  - modules/holdings.yaml
