# Books, e-books on disc, monographic issues and comics. Having no `match`, it also takes what no other module does.
# The network's manual for monographs was not available: this module follows what the other manuals say of them.
label: {eu: Monografiak, es: Monografías, en: Monographs}
include: [rules/monographs/fixed-fields.yaml, rules/monographs/codes.yaml, rules/monographs/description.yaml,
          rules/monographs/headings.yaml, rules/plain/coding.yaml]

worksheet:
  - "LDR 00000nam#a2200000#c#4500"
  - "008 ######s########sp############000#0#{language}#c"
  - "017 ## $a"
  - "020 ## $a"
  - "040 ## $a{library}$b{language}$cELS"
  - "080 1# $a"
  - "100 1# $a"
  - "245 10 $a$b$c"
  - "250 ## $a"
  - "260 ## $a$b$c"
  - "300 ## $a$b$c"
  - "490 1# $a$v"
  - {baq: "650 #4 $a", spa: "650 #1 $a"}
  - {baq: "650 #1 $a", spa: "650 #4 $a"}
  - "700 1# $a"
  - "830 #0 $a"

fields:
  "007": {}
  "008": {}
  "017": {}
  "020": {}
  "024": {}
  "040": {}
  "041": {}
  "080": {}
  "082": {}
  "083": {}
  "084": {tables: {a: habe}}
  "086": {}
  "100": {}
  "110": {}
  "111": {}
  "130": {}
  "240": {}
  "243": {}
  "245": {}
  "246": {}
  "250": {}
  "260": {subfields: a+ b+ c! e f g ...}
  "300": {subfields: a! b c e ..., tables: {a: print-extent, b: print-details}}
  "490": {}
  "500": {tables: {a: monograph-500}}
  "501": {}
  "502": {}
  "504": {}
  "505": {}
  "507": {}
  "508": {}
  "511": {}
  "520": {}
  "521": {tables: {a: manga-audiences}}
  "534": {}
  "546": {tables: {a: serial-546}}
  "586": {}
  "594": {}
  "595": {}
  "596": {}
  "597": {tables: {a: monograph-597}}
  "600": {}
  "610": {}
  "611": {}
  "630": {}
  "650": {}
  "651": {}
  "655": {tables: {a: comic-genres}}
  "700": {}
  "710": {}
  "711": {}
  "730": {}
  "740": {}
  "773": {}
  "800": {}
  "830": {}
  "856": {tables: {y: serial-856y, z: serial-856z}}

positions:
  LDR/06: {codes: a}
  LDR/07: {codes: m}
  008/06: {codes: s m q r}
  008/22:
    codes: "# a b c d e f g j |"
    label: {eu: Jasotzailearen maila, es: Nivel del destinatario, en: Audience}
    labels:
      a: {eu: 0-5 urte, es: 0-5 años, en: Ages 0-5}
      b: {eu: 6-8 urte, es: 6-8 años, en: Ages 6-8}
      c: {eu: 9-13 urte, es: 9-13 años, en: Ages 9-13}
      d: {eu: 14-17 urte, es: 14-17 años, en: Ages 14-17}
      j: {eu: 0-15 urte, es: 0-15 años, en: Ages 0-15}
  008/23: {codes: "# f o q |", label: {eu: Dokumentuaren forma, es: Forma del documento, en: Form of item}}
  008/28:
    codes: "# o |"
    label: {eu: Argitalpen ofiziala, es: Publicación oficial, en: Official publication}
    labels: {o: {eu: Ofiziala, es: Oficial, en: Official}}
