# Programs, games, data, interactive multimedia and online services. E-books, e-serials and digital maps go by their content.
label: {eu: Ordenagailu-fitxategiak, es: Archivos de ordenador, en: Computer files}
match: {type: m}
include: [rules/media/fixed-fields.yaml, rules/media/codes.yaml, rules/media/description.yaml, rules/media/headings.yaml,
          rules/computer-files/general.yaml, rules/computer-files/fixed-fields.yaml, rules/computer-files/codes.yaml,
          rules/computer-files/description.yaml, rules/computer-files/notes.yaml, rules/computer-files/headings.yaml]

worksheet:
  - "LDR 00000nmm#a2200000#c#4500"
  - "007 co#cga|||m||||"
  - "008 ######s########sp######q##b########{language}#c"
  - "017 ## $a"
  - "020 ## $a"
  - "040 ## $a{library}$b{language}$cELS"
  - "080 1# $a"
  - {baq: "245 00 $a$hOrdenagailuko fitxategia$c", spa: "245 00 $a$hArchivo de ordenador$c"}
  - "260 ## $a$b$c"
  - "300 ## $a$b$c"
  - "516 ## $a"
  - "521 8# $a"
  - "538 ## $a"
  - {baq: "655 #4 $a", spa: "655 #1 $a"}
  - {baq: "655 #1 $a", spa: "655 #4 $a"}
  - "710 2# $a"

# This manual admits only the subfields it names, so most lists are restated without the closing `...`.
fields:
  "007": {required: true}
  "008": {}
  "017": {subfields: a+ z+}
  "020": {subfields: a z+}
  "024": {subfields: a z 2}
  "040": {subfields: a! b! c! d+}
  "041": {subfields: a+ b+ h+}
  "080": {required: true, ind1: 0 1, subfields: a!}
  "084": {subfields: a+, tables: {a: habe}}
  "100": {}
  "110": {}
  "111": {}
  "130": {}
  "245": {subfields: a! n+ p+ h! b c, tables: {h: computer-designations}}
  "246": {ind2: "# 0-8", subfields: a! b n+ p+}
  "250": {subfields: a! b}
  "256": {} # old records only: new ones use 516
  "260": {repeatable: true, subfields: a+ b+ c+ e+ f+ g+}
  "300": {required: false, subfields: a!+ b c+ e, tables: {a: computer-carriers, b: computer-details}} # a remote resource has none
  "490": {}
  "500": {subfields: a!, tables: {a: computer-500}}
  "505": {subfields: a g+ t+ r+}
  "516": {subfields: a!, tables: {a: file-types}}
  "520": {ind1: "# 0-3 8", subfields: a!}
  "521": {subfields: a!+, tables: {a: pegi-ratings}}
  "530": {subfields: a!, tables: {a: computer-530}}
  "536": {subfields: a!}
  "538": {subfields: a!, tables: {a: computer-538}}
  "540": {subfields: a!, tables: {a: computer-540}}
  "546": {subfields: a!, tables: {a: computer-546}}
  "586": {subfields: a!}
  "594": {subfields: a!, tables: {a: computer-594}}
  "600": {ind2: 1 4 7}
  "610": {ind2: 1 4 7}
  "611": {ind2: 1 4 7}
  "630": {ind2: 1 4 7}
  "650": {ind2: 1 4 7}
  "651": {ind2: 1 4 7}
  "655": {required: true, ind2: 1 4 7, subfields: a! 0+, tables: {a: computer-genres}}
  "700": {}
  "710": {}
  "711": {}
  "730": {}
  "740": {subfields: a! n+ p+}
  "773": {subfields: t! x g+ w+}
  "776": {subfields: t! w+}
  "777": {subfields: a n+ t x w+}
  "800": {}
  "830": {subfields: a! n+ p+ 0+}
  "856": {subfields: u!+ y+ z+, tables: {y: computer-856y, z: computer-856z}}

positions:
  LDR/06: {codes: m}
  LDR/07: {codes: m}

  007.c/02: {codes: "#"}
  007.c/03: {codes: a b c m}
  007.c/04: {codes: a g n z}
  007.c/05: {codes: "# a"}
  007.c/06-08: {codes: "|||"}
  007.c/09: {codes: a m u}
  007.c/10: {codes: "|"}
  007.c/11: {codes: "|"}
  007.c/12: {codes: "|"}
  007.c/13: {codes: "|"}

  008/06: {codes: s m q r}
  008/18-21: {codes: "#"}
  008/22:
    codes: "# a b c d e f g j |"
    label: {eu: Jasotzailearen maila, es: Nivel del destinatario, en: Audience}
    labels:
      a: {eu: 0-5 urte, es: 0-5 años, en: Ages 0-5}
      b: {eu: 6-8 urte, es: 6-8 años, en: Ages 6-8}
      c: {eu: 9-13 urte, es: 9-13 años, en: Ages 9-13}
      d: {eu: 14-17 urte, es: 14-17 años, en: Ages 14-17}
      j: {eu: 0-15 urte, es: 0-15 años, en: Ages 0-15}
  008/23: {codes: "# o q |", label: {eu: Argitalpenaren forma, es: Forma del documento, en: Form of item}}
  008/24-25: {codes: "#"}
  008/26:
    codes: "a b c d e f g h i j m u z |"
    label: {eu: Ordenagailu-fitxategiaren mota, es: Tipo de archivo de ordenador, en: Type of computer file}
  008/27: {codes: "#"}
  008/28:
    codes: "# o"
    label: {eu: Argitalpen ofiziala, es: Publicación oficial, en: Official publication}
    labels: {o: {eu: Ofiziala, es: Oficial, en: Official}}
  008/29-34: {codes: "#"}

constants:
  "246 ind2=4": {spa: "Título de la cubierta:", baq: "Azaleko izenburua:"}
  "246 ind2=5": {spa: "Título de la portada adicional:", baq: "Atari gehigarriko izenburua:"}
  "246 ind2=6": {spa: "Título de la cabecera:", baq: "Orriburuko izenburua:"}
  "246 ind2=7": {spa: "“Titulillo”, título de margen:", baq: "Orri-ertzeko izenburua:"}
  "246 ind2=8": {spa: "Título del lomo:", baq: "Bizkarreko izenburua:"}
  "538 ind2=1": {baq: "Sistemaren ezaugarriak:"}
