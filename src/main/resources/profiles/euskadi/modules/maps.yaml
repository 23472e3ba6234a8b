# Cartographic material on any carrier: MARC 21 under the network-wide definitions.
label: {eu: Mapak, es: Mapas, en: Maps}
match: {type: e f}
include: [rules/plain/rules.yaml, rules/plain/coding.yaml]

worksheet:
  - "LDR 00000nem#a2200000#c#4500"
  - "007 aj#canzn"
  - "008 ######s########sp########a#####0###{language}#c"
  - "017 ## $a"
  - "020 ## $a"
  - "034 1# $a$b"
  - "040 ## $a{library}$b{language}$cELS"
  - "080 1# $a"
  - "245 00 $a$b$c"
  - "255 ## $a"
  - "260 ## $a$b$c"
  - "300 ## $a$b$c"
  - {baq: "651 #4 $a", spa: "651 #1 $a"}
  - {baq: "651 #1 $a", spa: "651 #4 $a"}
  - "710 2# $a"

fields:
  "007": {}
  "008": {}
  "017": {}
  "020": {}
  "024": {}
  "034": {label: {eu: Eskala kodetua, es: Escala codificada, en: Coded scale}}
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
  "255": {label: {eu: Datu matematikoak, es: Datos matemáticos, en: Mathematical data}}
  "260": {}
  "300": {}
  "490": {}
  "500": {}
  "505": {}
  "507": {}
  "534": {}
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
