label: {eo: Komputil-dosieroj, eu: Ordenagailu-fitxategiak, es: Archivos de ordenador, en: Computer files}
match: {type: m}

worksheet:
  - "LDR 00000nmm#a2200000#i#4500"
  - "007 cr#|||||||||||"
  - "008 ######s########xx#####||##|#|######{language}#d"
  - "040 ## $a{library}$b{language}$erda$c{library}"
  - "245 00 $a$b$c"
  - "250 ## $a"
  - "264 #1 $a$b$c"
  - "300 ## $a$b$c"
  - eng: "336 ## $acomputer program$2rdacontent"
    spa: "336 ## $aprograma informático$2rdacontent"
    baq: "336 ## $aprograma informatikoa$2rdacontent"
    epo: "336 ## $aKomputila programo$2rdacontent"
  - eng: "337 ## $acomputer$2rdamedia"
    spa: "337 ## $ainformático$2rdamedia"
    baq: "337 ## $ainformatikoa$2rdamedia"
    epo: "337 ## $akomputila$2rdamedia"
  - eng: "338 ## $aonline resource$2rdacarrier"
    spa: "338 ## $arecurso en línea$2rdacarrier"
    baq: "338 ## $alineako baliabidea$2rdacarrier"
    epo: "338 ## $areta risurco$2rdacarrier"
  - "347 ## $a$b$c"
  - "538 ## $a"
  - "588 0# $a"
  - "710 2# $a$e"
  - "856 40 $u$y"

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
