# Scores and sound recordings. A new record is a musical recording on disc.
label: {eo: Muziko, eu: Musika, es: Música, en: Music}
match: {type: c d i j}

worksheet:
  - "LDR 00000njm#a2200000#i#4500"
  - "007 sd#|||||||||||"
  - "008 ######s########xx#||||||||||||||#|#{language}#d"
  - "028 02 $a$b"
  - "040 ## $a{library}$b{language}$erda$c{library}"
  - "100 1# $a$e"
  - "245 10 $a$b$c"
  - "264 #1 $a$b$c"
  - "300 ## $a$b$c"
  - eng: "336 ## $aperformed music$2rdacontent"
    spa: "336 ## $amúsica interpretada$2rdacontent"
    baq: "336 ## $amusika interpretatua$2rdacontent"
    epo: "336 ## $aMuziko interpretita$2rdacontent"
  - eng: "337 ## $aaudio$2rdamedia"
    spa: "337 ## $aaudio$2rdamedia"
    baq: "337 ## $aaudioa$2rdamedia"
    epo: "337 ## $aaŭda$2rdamedia"
  - eng: "338 ## $aaudio disc$2rdacarrier"
    spa: "338 ## $adisco de audio$2rdacarrier"
    baq: "338 ## $aaudio-diskoa$2rdacarrier"
    epo: "338 ## $asondisko$2rdacarrier"
  - "505 0# $a"
  - "511 0# $a"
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
