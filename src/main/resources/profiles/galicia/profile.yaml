# Serials in the Rede de Bibliotecas de Galicia: IBERMARC, with typed ISBD punctuation.
# Galician labels follow the network's manual. Those it lacks, and the other languages, are model-translated.
label: {gl: Rede de Bibliotecas de Galicia, eu: Galiziako sarea, es: Red de Galicia, en: Galician network}
extends: base
agency: ES-GaRBG # An invented placeholder: the manual gives codes for libraries, but none for the network.
languages: [glg]
labels: gl

include:
  - authorities.yaml
  - fields/codes.yaml
  - fields/description.yaml
  - fields/notes.yaml
  - fields/headings.yaml
  - fields/links.yaml
  - positions.yaml
  - constants.yaml
  - conversion.yaml
  - display.yaml
  - tables/countries.yaml
  - tables/frequencies.yaml
  - tables/designations.yaml
  - tables/relators.yaml
  - tables/abbreviations.yaml
  - tables/calendar.yaml
  - tables/phrases.yaml
  - tables/periods.yaml
  - editor.yaml
  - links.yaml
  - rules/articles.yaml

modules:
  - modules/serials.yaml
  - modules/authorities.yaml
  - modules/holdings.yaml
