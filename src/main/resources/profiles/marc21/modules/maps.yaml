# The guide has no chapter on maps; 034 and 255 are added for the scale.
label: {eo: Mapoj, eu: Mapak, es: Mapas, en: Maps}
match: {type: e f}

worksheet:
  - "LDR 00000nem#a2200000#i#4500"
  - "007 aj#|||||"
  - "008 ######s########xx#||||||#|##||#|#||{language}#d"
  - "034 1# $aa$b"
  - "040 ## $a{library}$b{language}$erda$c{library}"
  - "245 00 $a$b$c"
  - "255 ## $a"
  - "264 #1 $a$b$c"
  - "300 ## $a$b$c"
  - eng: "336 ## $acartographic image$2rdacontent"
    spa: "336 ## $aimagen cartográfica$2rdacontent"
    baq: "336 ## $airudi kartografikoa$2rdacontent"
    epo: "336 ## $aKartografia bildo$2rdacontent"
  - eng: "337 ## $aunmediated$2rdamedia"
    spa: "337 ## $asin mediación$2rdamedia"
    baq: "337 ## $abitartekorik gabe$2rdamedia"
    epo: "337 ## $asenpera$2rdamedia"
  - eng: "338 ## $asheet$2rdacarrier"
    spa: "338 ## $ahoja$2rdacarrier"
    baq: "338 ## $aorria$2rdacarrier"
    epo: "338 ## $afolio$2rdacarrier"
  - "500 ## $a"
  - "710 2# $a$e"

fields:
  "006": {}
  "007": {}
  "008": {}
  "020": {}
  "024": {}
  "034": {}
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
  "255": {}
  "264": {}
  "300": {}
  "336": {}
  "337": {}
  "338": {}
  "347": {}
  "490": {}
  "500": {}
  "505": {}
  "530": {}
  "534": {}
  "538": {}
  "546": {}
  "580": {}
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
