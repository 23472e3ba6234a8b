label: {eo: Daŭraj risurcoj, eu: Baliabide jarraituak, es: Recursos continuos, en: Continuing resources}
match: {type: a, level: b i s}

worksheet:
  - "LDR 00000nas#a2200000#i#4500"
  - "008 ######c####9999xx#||#|||||||||###|0{language}#d"
  - "022 ## $a"
  - "040 ## $a{library}$b{language}$erda$c{library}"
  - "245 00 $a$b$c"
  - "264 #1 $a$b$c"
  - "300 ## $a$b$c"
  - "310 ## $a"
  - eng: "336 ## $atext$2rdacontent"
    spa: "336 ## $atexto$2rdacontent"
    baq: "336 ## $atestua$2rdacontent"
    epo: "336 ## $aTeksto$2rdacontent"
  - eng: "337 ## $aunmediated$2rdamedia"
    spa: "337 ## $asin mediación$2rdamedia"
    baq: "337 ## $abitartekorik gabe$2rdamedia"
    epo: "337 ## $asenpera$2rdamedia"
  - eng: "338 ## $avolume$2rdacarrier"
    spa: "338 ## $avolumen$2rdacarrier"
    baq: "338 ## $aliburukia$2rdacarrier"
    epo: "338 ## $avolumo$2rdacarrier"
  - "362 0# $a"
  - "588 0# $a"
  - "710 2# $a$e"

fields:
  "006": {}
  "007": {}
  "008": {}
  "022": {}
  "024": {}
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
  "310": {}
  "321": {}
  "336": {}
  "337": {}
  "338": {}
  "347": {}
  "362": {}
  "490": {}
  "500": {}
  "515": {}
  "525": {}
  "530": {}
  "534": {}
  "538": {}
  "546": {}
  "550": {}
  "580": {}
  "588": {}
  "700": {}
  "710": {}
  "711": {}
  "730": {}
  "740": {}
  "770": {}
  "772": {}
  "773": {}
  "775": {}
  "776": {}
  "780": {}
  "785": {}
  "787": {}
  "856": {}
  "880": {}
