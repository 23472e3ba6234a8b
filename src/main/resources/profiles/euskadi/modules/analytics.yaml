# Articles and chapters, whose host in 773 stands in for an imprint: MARC 21 under the network-wide definitions.
label: {eu: Analitikoak, es: Analíticas, en: Analytics}
match: {type: a, level: a b}
include: [rules/plain/rules.yaml, rules/plain/coding.yaml]

worksheet:
  - "LDR 00000naa#a2200000#c#4500"
  - "008 ######s########sp############000#0#{language}#c"
  - "040 ## $a{library}$b{language}$cELS"
  - "080 1# $a"
  - "100 1# $a"
  - "245 10 $a$b$c"
  - "300 ## $a$b"
  - "500 ## $a"
  - "520 ## $a"
  - {baq: "650 #4 $a", spa: "650 #1 $a"}
  - {baq: "650 #1 $a", spa: "650 #4 $a"}
  - "700 1# $a"
  - "773 0# $t$g"

fields:
  "008": {}
  "040": {}
  "041": {}
  "080": {}
  "100": {}
  "110": {}
  "111": {}
  "130": {}
  "240": {}
  "245": {}
  "246": {}
  "260": {required: false}
  "300": {required: false}
  "500": {}
  "504": {}
  "520": {}
  "546": {}
  "594": {}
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
  "773": {required: true}
  "856": {}
