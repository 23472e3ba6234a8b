# Serials in print, microform or electronic text. Having no `match`, it takes every bibliographic record.
label: {gl: Publicacións seriadas, eu: Aldizkakoak, es: Publicaciones seriadas, en: Serials}
include: [rules/general.yaml, rules/fixed-fields.yaml, rules/codes.yaml, rules/titles.yaml, rules/description.yaml,
          rules/notes.yaml, rules/names.yaml, rules/subjects.yaml, rules/links.yaml]

worksheet:
  - "LDR 00000nas#a2200000#i#4500"
  - "001"
  - "008 ######c####9999espuu#p#######0####0glg#d"
  - "019 ## $a"
  - "022 ## $a"
  - "040 ## $a{library}$b{language}"
  - "049 ## $a"
  - "080 ## $a"
  - "222 #0 $a$b"
  - "245 00 $a$b$c"
  - "260 ## $a$b$c"
  - "300 ## $a$b$c"
  - "310 ## $a"
  - "362 0# $a"
  - "650 #7 $a$x"
  - "650 #4 $a$x"
  - "710 2# $a"

fields:
  "001": {}
  "007": {}
  "008": {}
  "019": {}
  "022": {}
  "026": {}
  "040": {}
  "041": {}
  "049": {}
  "080": {}
  "100": {}
  "110": {}
  "111": {}
  "130": {}
  "210": {}
  "222": {}
  "245": {}
  "246": {}
  "250": {}
  "260": {}
  "300": {}
  "310": {}
  "321": {}
  "362": {}
  "440": {}
  "500": {}
  "515": {}
  "525": {}
  "530": {}
  "534": {}
  "546": {}
  "555": {}
  "580": {}
  "590": {}
  "594": {}
  "596": {}
  "600": {}
  "610": {}
  "611": {}
  "630": {}
  "650": {}
  "651": {}
  "700": {}
  "710": {}
  "711": {}
  "730": {}
  "770": {}
  "772": {}
  "775": {}
  "776": {}
  "777": {}
  "780": {}
  "785": {}
