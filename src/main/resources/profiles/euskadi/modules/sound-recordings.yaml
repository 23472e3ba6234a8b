# Musical and spoken recordings: MARC 21 under the network-wide definitions.
label: {eu: Soinu-grabazioak, es: Grabaciones sonoras, en: Sound recordings}
match: {type: i j}
include: [rules/plain/rules.yaml, rules/plain/coding.yaml]

worksheet:
  - "LDR 00000njm#a2200000#c#4500"
  - "007 sd#fsngnnmmned"
  - "008 ######s########sp#uunn###########n#{language}#c"
  - "017 ## $a"
  - "028 02 $a$b"
  - "040 ## $a{library}$b{language}$cELS"
  - "080 1# $a"
  - "100 1# $a"
  - "245 10 $a$b$c"
  - "260 ## $a$b$c"
  - "300 ## $a$b$c"
  - "505 00 $t$r"
  - "511 0# $a"
  - {baq: "650 #4 $a", spa: "650 #1 $a"}
  - {baq: "650 #1 $a", spa: "650 #4 $a"}
  - "700 1# $a"

fields:
  "007": {}
  "008": {}
  "017": {}
  "020": {}
  "024": {ind1: 0-4 7 8, indicators: "3#"}
  "028": {indicators: "02"}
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
  "260": {}
  "300": {}
  "490": {}
  "500": {}
  "505": {}
  "508": {}
  "511": {indicators: "0#"}
  "518": {}
  "521": {}
  "546": {}
  "586": {}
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
  "777": {}
  "800": {}
  "830": {}
  "856": {}
