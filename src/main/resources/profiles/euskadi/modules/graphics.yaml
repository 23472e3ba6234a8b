# Posters, photographs and prints, and also kits and objects: MARC 21 under the network-wide definitions.
label: {eu: Material ez-proiektagarria, es: Material gráfico no proyectable, en: Graphics}
match: {type: k o r}
include: [rules/plain/rules.yaml, rules/plain/coding.yaml]

worksheet:
  - "LDR 00000nkm#a2200000#c#4500"
  - "007 ki#co#"
  - "008 ######s########sp#nnn############in{language}#c"
  - "017 ## $a"
  - "040 ## $a{library}$b{language}$cELS"
  - "080 1# $a"
  - "100 1# $a"
  - "245 10 $a$b$c"
  - "260 ## $a$b$c"
  - "300 ## $a$b$c"
  - "500 ## $a"
  - "520 ## $a"
  - {baq: "650 #4 $a", spa: "650 #1 $a"}
  - {baq: "650 #1 $a", spa: "650 #4 $a"}
  - "700 1# $a"

fields:
  "007": {}
  "008": {}
  "017": {}
  "020": {}
  "024": {}
  "040": {}
  "041": {}
  "080": {}
  "100": {}
  "110": {}
  "111": {}
  "130": {}
  "245": {}
  "246": {}
  "250": {}
  "260": {}
  "300": {}
  "490": {}
  "500": {}
  "505": {}
  "520": {}
  "521": {}
  "540": {}
  "546": {}
  "561": {}
  "594": {}
  "596": {}
  "597": {}
  "600": {}
  "610": {}
  "611": {}
  "630": {}
  "650": {}
  "651": {}
  "655": {}
  "700": {}
  "710": {}
  "711": {}
  "730": {}
  "740": {}
  "773": {}
  "800": {}
  "830": {}
  "856": {}
