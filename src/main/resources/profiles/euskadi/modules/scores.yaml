# Printed and manuscript music: MARC 21 under the network-wide definitions.
label: {eu: Partiturak, es: Partituras, en: Scores}
match: {type: c d}
include: [rules/plain/rules.yaml, rules/plain/coding.yaml]

worksheet:
  - "LDR 00000ncm#a2200000#c#4500"
  - "007 qu"
  - "008 ######s########sp#uuu#########n####{language}#c"
  - "017 ## $a"
  - "020 ## $a"
  - "024 2# $a"
  - "040 ## $a{library}$b{language}$cELS"
  - "080 1# $a"
  - "100 1# $a"
  - "240 10 $a"
  - "245 10 $a$b$c"
  - "260 ## $a$b$c"
  - "300 ## $a$b$c"
  - {baq: "650 #4 $a", spa: "650 #1 $a"}
  - {baq: "650 #1 $a", spa: "650 #4 $a"}
  - "700 1# $a"

fields:
  "007": {}
  "008": {}
  "017": {}
  "020": {}
  "024": {ind1: 0-4 7 8, indicators: "2#"}
  "028": {indicators: "22"}
  "040": {}
  "041": {}
  "080": {}
  "084": {}
  "100": {}
  "110": {}
  "111": {}
  "130": {}
  "240": {}
  "243": {}
  "245": {}
  "246": {}
  "250": {}
  "254": {label: {eu: Musika-aurkezpena, es: Presentación musical, en: Musical presentation}}
  "260": {}
  "300": {}
  "490": {}
  "500": {}
  "505": {}
  "521": {}
  "546": {}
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
