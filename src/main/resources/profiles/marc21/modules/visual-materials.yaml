# Films, pictures, kits and objects. A new record is a videodisc.
label: {eo: Vidaj materialoj, eu: Ikusizko materialak, es: Materiales visuales, en: Visual materials}
match: {type: g k o r}

worksheet:
  - "LDR 00000ngm#a2200000#i#4500"
  - "007 vd#||||||"
  - "008 ######s########xx#|||#|#####||###||{language}#d"
  - "028 42 $a$b"
  - "040 ## $a{library}$b{language}$erda$c{library}"
  - "245 00 $a$b$c"
  - "264 #1 $a$b$c"
  - "300 ## $a$b$c"
  - eng: "336 ## $atwo-dimensional moving image$2rdacontent"
    spa: "336 ## $aimagen en movimiento bidimensional$2rdacontent"
    baq: "336 ## $abi dimentsioko irudi mugikorra$2rdacontent"
    epo: "336 ## $aDudimensia moviĝanta bildo$2rdacontent"
  - eng: "337 ## $avideo$2rdamedia"
    spa: "337 ## $avídeo$2rdamedia"
    baq: "337 ## $abideoa$2rdamedia"
    epo: "337 ## $avidea$2rdamedia"
  - eng: "338 ## $avideodisc$2rdacarrier"
    spa: "338 ## $avideodisco$2rdacarrier"
    baq: "338 ## $abideodiskoa$2rdacarrier"
    epo: "338 ## $avideodisko$2rdacarrier"
  - "500 ## $a"
  - "511 1# $a"
  - "538 ## $a"
  - "700 1# $a$e"

fields:
  "006": {}
  "007": {}
  "008": {}
  "020": {}
  "024": {}
  "028": {}
  "040": {}
  "041": {}
  "100": {}
  "110": {}
  "111": {}
  "130": {}
  "240": {}
  "245": {}
  "246": {}
  "250": {}
  "264": {}
  "300": {}
  "336": {}
  "337": {}
  "338": {}
  "347": {}
  "490": {}
  "500": {}
  "505": {}
  "511": {}
  "530": {}
  "534": {}
  "538": {}
  "546": {}
  "580": {}
  "586": {}
  "588": {}
  "700": {}
  "710": {}
  "711": {}
  "730": {}
  "740": {}
  "773": {}
  "774": {}
  "775": {}
  "776": {}
  "787": {}
  "856": {}
  "880": {}
