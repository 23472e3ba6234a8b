# What every profile inherits besides the .tsv tables: a display of standard MARC 21.
include: [headings.yaml, links.yaml, punctuation.yaml, constants.yaml, display.yaml, display-authorities.yaml, display-holdings.yaml,
          conversion.yaml, conversion-authorities.yaml, rules/structure.yaml, rules/articles.yaml, rules/common.yaml]
