# Video on any carrier. Games are computer files.
label: {eu: Bideograbazioak, es: Videograbaciones, en: Videos}
match: {type: g}
include: [rules/media/fixed-fields.yaml, rules/media/codes.yaml, rules/media/description.yaml, rules/media/headings.yaml,
          rules/videos/general.yaml, rules/videos/fixed-fields.yaml, rules/videos/codes.yaml,
          rules/videos/description.yaml, rules/videos/notes.yaml, rules/videos/headings.yaml]

worksheet:
  - "LDR 00000ngm#a2200000#c#4500"
  - "007 vd#cvaiz|"
  - "008 ######s########sp#---#g######|###vl{language}#c"
  - "017 ## $a"
  - "040 ## $a{library}$b{language}$cELS"
  - "041 1# $a$j$h"
  - "080 1# $a"
  - {baq: "245 00 $a$hBideoa$c", spa: "245 00 $a$hVídeo$c"}
  - "260 ## $a$b$c"
  - "300 ## $a$b"
  - "511 1# $a"
  - "521 8# $a"
  - "546 ## $a"
  - "594 ## $a"
  - "596 ## $a"
  - {baq: "655 #4 $a", spa: "655 #1 $a"}
  - {baq: "655 #1 $a", spa: "655 #4 $a"}
  - "700 1# $a"

# This manual admits only the subfields it names, so most lists are restated without the closing `...`.
fields:
  "007": {required: true}
  "008": {}
  "017": {subfields: a+ z+}
  "020": {subfields: a z+}
  "024": {subfields: a z 2}
  "028": {indicators: "42", subfields: a! b}
  "040": {subfields: a! b! c! d+}
  "041": {subfields: a+ b+ h+ j+}
  "080": {required: true, subfields: a!}
  "084": {subfields: a+}
  "100": {}
  "110": {}
  "111": {}
  "130": {}
  "245": {subfields: a! n+ p+ h! b c, tables: {h: video-designations}}
  "246": {ind2: "# 0-8", subfields: a! b n+ p+}
  "250": {subfields: a! b}
  "260": {repeatable: true, subfields: a+ b+ c+ e+ f+ g+}
  "300": {subfields: a!+ b c+ e, tables: {a: video-carriers, b: video-details}}
  "490": {}
  "500": {subfields: a!, tables: {a: video-500}}
  "505": {subfields: a g+ t+ r+}
  "508": {subfields: a!}
  "511": {subfields: a!}
  "518": {subfields: a!}
  "521": {subfields: a!+, tables: {a: icaa-ratings}}
  "538": {subfields: a!, tables: {a: dvd-regions}}
  "540": {subfields: a!, tables: {a: video-540}}
  "546": {subfields: a!, tables: {a: video-546}}
  "586": {subfields: a!}
  "594": {subfields: a!, tables: {a: video-594}}
  "596": {subfields: a!, tables: {a: video-596}}
  "597": {subfields: a!, tables: {a: video-597}}
  "600": {ind2: 1 4 7}
  "610": {ind2: 1 4 7}
  "611": {ind2: 1 4 7}
  "630": {ind2: 1 4 7}
  "650": {ind1: "#", ind2: 1 4 7}
  "651": {ind2: 1 4 7}
  "655": {required: true, ind2: 1 4 7, subfields: a! 0+, tables: {a: video-genres}}
  "700": {}
  "710": {}
  "711": {}
  "730": {}
  "740": {subfields: a! n+ p+}
  "773": {subfields: t! x g+ w+}
  "777": {subfields: a n+ t x w+}
  "800": {}
  "830": {subfields: a! n+ p+ 0+}

positions:
  LDR/06: {codes: g}
  LDR/07: {codes: m}

  007.v/01: {codes: c d f, label: {eu: Materialaren izendapen espezifikoa, es: Designación específica del material, en: Specific material designation}}
  007.v/02: {codes: "#"}
  007.v/03: {codes: b c m, label: {eu: Kolorea, es: Color, en: Colour}}
  007.v/04: {codes: a b c g i s v, label: {eu: Bideo-grabazioaren formatua, es: Formato de la videograbación, en: Videorecording format}}
  007.v/05: {codes: "# a", label: {eu: Soinu erantsia edo banandua, es: Sonido incorporado o separado, en: Sound on medium or separate}}
  007.v/06: {codes: "# h i", label: {eu: Soinu-euskarria, es: Soporte del sonido, en: Medium for sound}}
  007.v/07: {codes: o z, label: {eu: Neurriak, es: Dimensiones, en: Dimensions}}
  007.v/08: {codes: "| #", label: {eu: Soinu-kanalen egitura, es: Configuración de los canales de sonido, en: Playback channels}}

  008/06: {codes: s m q r}
  008/18-20: {label: {eu: Iraupena, es: Duración, en: Running time}}
  008/21: {codes: "#"}
  008/22:
    codes: "# a b c d e f g j |"
    label: {eu: Jasotzailearen maila, es: Nivel del destinatario, en: Audience}
    labels:
      a: {eu: 0-5 urte, es: 0-5 años, en: Ages 0-5}
      b: {eu: 6-8 urte, es: 6-8 años, en: Ages 6-8}
      c: {eu: 9-13 urte, es: 9-13 años, en: Ages 9-13}
      d: {eu: 14-17 urte, es: 14-17 años, en: Ages 14-17}
      j: {eu: 0-15 urte, es: 0-15 años, en: Ages 0-15}
  008/23-27: {codes: "#"}
  008/28:
    codes: "# o"
    label: {eu: Argitalpen ofiziala, es: Publicación oficial, en: Official publication}
    labels: {o: {eu: Ofiziala, es: Oficial, en: Official}}
  008/29: {codes: "|", label: {eu: Dokumentuaren forma, es: Forma del documento, en: Form of item}}
  008/30-32: {codes: "#"}
  008/33: {codes: m v, label: {eu: Bistaratutako material-mota, es: Tipo de material visual, en: Type of visual material}}
  008/34: {codes: a c l u z, label: {eu: Teknika, es: Técnica, en: Technique}}

constants:
  "246 ind2=7": {spa: "“Titulillo”, tít. de margen:"}
  "538 ind2=1": {baq: "Sistemaren ezaugarriak:"}
