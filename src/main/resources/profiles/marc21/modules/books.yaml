# Having no `match`, it also takes what no other module does.
label: {eo: Libroj, eu: Liburuak, es: Libros, en: Books}

worksheet:
  - "LDR 00000nam#a2200000#i#4500"
  - "008 ######s########xx#####||||||||||#||{language}#d"
  - "020 ## $a"
  - "040 ## $a{library}$b{language}$erda$c{library}"
  - "100 1# $a$e"
  - "245 10 $a$b$c"
  - "250 ## $a"
  - "264 #1 $a$b$c"
  - "300 ## $a$b$c"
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
  - "490 0# $a$v"
  - "500 ## $a"
  - "700 1# $a$e"

fields:
  "006": {}
  "007": {}
  "008": {}
  "020": {}
  "024": {}
  "040": {}
  "041": {}
  "100": {}
  "110": {}
  "111": {}
  "130": {}
  "240": {}
  "243": {}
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
  "502": {}
  "504": {}
  "505": {}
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
