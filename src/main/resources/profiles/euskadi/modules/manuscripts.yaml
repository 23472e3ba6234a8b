# Manuscript text: MARC 21 under the network-wide definitions.
label: {eu: Eskuizkribuak, es: Manuscritos, en: Manuscripts}
match: {type: t}
include: [rules/plain/rules.yaml, rules/plain/coding.yaml]

worksheet:
  - "LDR 00000ntm#a2200000#c#4500"
  - "008 ######s########sp############000#0#{language}#c"
  - "040 ## $a{library}$b{language}$cELS"
  - "080 1# $a"
  - "100 1# $a"
  - "245 10 $a$b$c"
  - "260 ## $c"
  - "300 ## $a$b$c"
  - "500 ## $a"
  - "520 ## $a"
  - "561 ## $a"
  - {baq: "650 #4 $a", spa: "650 #1 $a"}
  - {baq: "650 #1 $a", spa: "650 #4 $a"}
  - "700 1# $a"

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
  "300": {}
  "500": {}
  "502": {}
  "505": {}
  "520": {}
  "530": {}
  "540": {}
  "546": {}
  "561": {}
  "594": {}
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
  "856": {}
