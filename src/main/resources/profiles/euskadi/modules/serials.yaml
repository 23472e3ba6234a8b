# Serials and integrating resources on any carrier: leader/06 is `a` for electronic ones and microforms too.
label: {eu: Aldizkakoak, es: Publicaciones seriadas, en: Serials}
match: {type: a, level: s i}
include: [rules/serials/general.yaml, rules/serials/fixed-fields.yaml, rules/serials/codes.yaml, rules/serials/titles.yaml,
          rules/serials/description.yaml, rules/serials/notes.yaml, rules/serials/headings.yaml, rules/serials/links.yaml]

worksheet:
  - "LDR 00000nas#a2200000#c#4500"
  - "008 ######c####9999sp#uu#p#######0###b0{language}#c"
  - "017 ## $a"
  - "022 ## $a"
  - "040 ## $a{library}$b{language}$cELS"
  - "080 1# $a"
  - "222 #0 $a$b"
  - "245 00 $a$b$c"
  - "260 ## $a$b$c"
  - "300 ## $a$b$c"
  - "310 ## $a"
  - "362 0# $a"
  - {baq: "650 #4 $a", spa: "650 #1 $a"}
  - {baq: "650 #1 $a", spa: "650 #4 $a"}
  - "710 2# $a"

fields:
  "007": {}
  "008": {}
  "017": {}
  "022": {}
  "040": {}
  "041": {}
  "080": {}
  "084": {tables: {a: habe}}
  "100": {}
  "110": {}
  "111": {}
  "130": {}
  "222": {}
  "240": {}
  "243": {}
  "245": {tables: {h: serial-designations}}
  "246": {}
  "250": {repeatable: false, tables: {a: edition-terms}}
  "256": {tables: {a: serial-file-characteristics}}
  "260": {}
  "300": {required: false, subfields: a+ b c+ e ..., tables: {a: serial-carriers, b: serial-details}}
  "310": {tables: {a: frequencies}}
  "321": {tables: {a: frequencies}}
  "362": {tables: {a: abbreviations}}
  "490": {}
  "500": {tables: {a: serial-500}}
  "505": {}
  "515": {tables: {a: serial-515}}
  "516": {tables: {a: serial-file-types}}
  "521": {tables: {a: manga-audiences}}
  "525": {tables: {a: serial-525}}
  "530": {tables: {a: serial-530}}
  "533": {}
  "534": {tables: {p: serial-534}}
  "538": {tables: {a: serial-538}}
  "546": {tables: {a: serial-546}}
  "550": {tables: {a: serial-550}}
  "555": {tables: {a: serial-555}}
  "580": {tables: {a: serial-580}}
  "590": {}
  "594": {tables: {a: serial-594}}
  "595": {tables: {a: serial-595}}
  "596": {tables: {a: serial-596}}
  "597": {tables: {a: serial-597}}
  "600": {}
  "610": {}
  "611": {}
  "630": {}
  "650": {ind1: "# 0 1"}
  "651": {}
  "655": {tables: {a: comic-genres}}
  "700": {}
  "710": {}
  "711": {}
  "730": {}
  "740": {}
  "765": {}
  "767": {}
  "770": {}
  "772": {}
  "773": {}
  "774": {}
  "775": {}
  "776": {}
  "777": {tables: {n: serial-777}}
  "780": {}
  "785": {}
  "787": {}
  "800": {}
  "830": {}
  "856": {tables: {y: serial-856y, z: serial-856z}}
  "999": {tables: {a: serial-999}}

positions:
  LDR/06: {codes: a}
  LDR/07: {codes: s i}

  # Only the first two positions of a 007 have to be coded.
  007.c/03: {codes: "a b c m # |"}
  007.c/04: {codes: "a g n z # |"}
  007.c/05: {codes: "# a |"}
  007.c/06-08: {codes: "||| ###"}
  007.c/09: {codes: "a m u # |"}
  007.c/10: {codes: "| #"}
  007.c/11: {codes: "| #"}
  007.c/12: {codes: "| #"}
  007.c/13: {codes: "| #"}
  007.h/01: {codes: d e, label: {eu: Materialaren izendapen espezifikoa, es: Designación específica del material, en: Specific material designation}}
  007.h/03: {codes: "a b # |", label: {eu: Polaritatea, es: Polaridad, en: Polarity}}
  007.h/04: {codes: "a d f g h l m o p u # |", label: {eu: Neurriak, es: Dimensiones, en: Dimensions}}
  007.h/05: {codes: "| #", label: {eu: Murrizketa-maila, es: Grado de reducción, en: Reduction ratio range}}
  007.h/06-08: {codes: "# |", label: {eu: Murrizketaren indizea, es: Índice de reducción, en: Reduction ratio}}
  007.h/09: {codes: "b c m # |", label: {eu: Kolorea, es: Color, en: Colour}}
  007.h/10: {codes: "| #", label: {eu: Filmaren emultsioa, es: Emulsión de la película, en: Emulsion on film}}
  007.h/11: {codes: "a c # |", label: {eu: Sorkuntza, es: Generación, en: Generation}}
  007.h/12: {codes: "| #", label: {eu: Filmaren oinarria, es: Base de la película, en: Base of film}}

  008/06:
    codes: c d u
    labels:
      c: {eu: Argitaratzen, es: En curso, en: Current}
      d: {eu: Amaitua, es: Cerrada, en: Ceased}
      u: {eu: Egoera ezezaguna, es: Estado desconocido, en: Status unknown}
  008/18: {codes: "# a b c d e f g h i j k m q s t u w z |", label: {eu: Maiztasuna, es: Periodicidad, en: Frequency}}
  008/19: {codes: "n r u x |", label: {eu: Erregulartasuna, es: Regularidad, en: Regularity}}
  008/21: {codes: "# d l m n p w |", label: {eu: Aldizkako argitalpen-mota, es: Tipo de publicación seriada, en: Type of serial}}
  008/22: {codes: "# a b c d e f o q s |", label: {eu: Jatorrizko argitalpenaren forma, es: Forma del original, en: Form of original}}
  008/23: {codes: "# a b c d e f o q r s |", label: {eu: Dokumentuaren forma, es: Forma del documento, en: Form of item}}
  008/24:
    codes: "# a b c d e f g h i k l m n o p q r s t u v w y z 6 |"
    label: {eu: Obra osoaren izaera, es: Naturaleza de la obra completa, en: Nature of entire work}
  008/25-27:
    codes: "# a b c d e f g h i k l m n o p q r s t u v w y z 6 |"
    label: {eu: Edukiaren izaera, es: Naturaleza del contenido, en: Nature of contents}
  008/28:
    codes: "# o"
    label: {eu: Argitalpen ofiziala, es: Publicación oficial, en: Official publication}
    labels: {o: {eu: Ofiziala, es: Oficial, en: Official}}
  008/29: {codes: 0 1, label: {eu: Biltzarrak, es: Congresos, en: Conference publication}}
  008/33:
    codes: "# a b c d e f g h i j k l u z |"
    label: {eu: Tituluaren jatorrizko idazkera, es: Escritura original del título, en: Original script of title}
  008/34: {codes: 0 2, label: {eu: Hurrenez hurreneko sarrera, es: Asiento sucesivo, en: Entry convention}}
