# Main entries, subjects and added entries. A subject is given twice: second indicator 7 is Galician and 4 Spanish.
fields:
  "100":
    label: {gl: Encabezamento principal - Nome de autor persoal}
    ind1: 0 1 3
    indicators: "1#"
    subfields: a! b c+ d q
    authority: "100"
    labels:
      ind1=0: {gl: Nome en orde directo}
      ind1=1: {gl: Apelido/s con ou sen nome}
      ind1=3: {gl: Nome de familia}
      $a: {gl: Nome de persoa}
      $b: {gl: Numeración}
      $c: {gl: Títulos e outras palabras asociadas ó nome}
      $d: {gl: Datas asociadas ó nome}
      $q: {gl: Forma desenvolvida do nome}
  "110":
    label: {gl: Encabezamento principal - Nome de entidade}
    ind1: 1 2
    indicators: "2#"
    subfields: a! b+ n+ d+ c
    authority: "110"
    labels:
      ind1=1: {gl: Nome de xurisdicción}
      ind1=2: {gl: Nome da entidade en orde directo}
      $a: {gl: Nome da entidade ou xurisdicción}
      $b: {gl: Entidade subordinada}
      $n: {gl: Número do congreso}
      $d: {gl: Data do congreso}
      $c: {gl: "Lugar, sede do congreso"}
  "111":
    label: {gl: Encabezamento principal - Nome de congreso}
    ind1: 2
    indicators: "2#"
    subfields: a! n+ d c e+
    authority: "111"
    labels:
      ind1=2: {gl: Nome do congreso en orde directo}
      $a: {gl: Nome do congreso}
      $n: {gl: Número do congreso}
      $d: {gl: Data do congreso}
      $c: {gl: "Lugar, sede do congreso"}
      $e: {gl: Entidade subordinada}
  "130":
    label: {gl: Encabezamento principal - Título uniforme}
    ind1: 0-9
    indicators: "0#"
    subfields: a! d f l n+ p+ s
    authority: "130"
    labels:
      ind1: {gl: Caracteres que non alfabetan}
      $a: {gl: Título uniforme}
      $d: {gl: Datas da firma dun tratado}
      $f: {gl: Data de publicación}
      $l: {gl: Lingua da obra}
      $n: {gl: Número da parte ou sección da obra}
      $p: {gl: Nome da parte ou sección da obra}
      $s: {gl: Versión}

  "600":
    label: {gl: Materia - Nome de autor persoal}
    ind1: 0 1 3
    ind2: 7 4
    indicators: "17"
    subfields: a! b c+ d q t x+ y+ z+
    authority: "100"
    labels:
      ind1=0: {gl: Nome en orde directo}
      ind1=1: {gl: Apelido/s con ou sen nome}
      ind1=3: {gl: Nome de familia}
      ind2: {gl: Lingua, eu: Hizkuntza, es: Lengua, en: Language}
      ind2=7: {gl: Materia en galego, eu: Galegoa, es: Gallego, en: Galician}
      ind2=4: {gl: Materia en castelán, eu: Gaztelania, es: Castellano, en: Spanish}
      $a: {gl: Nome de persoa}
      $b: {gl: Numeración}
      $c: {gl: Títulos e outras palabras asociadas ó nome}
      $d: {gl: Datas asociadas ó nome}
      $q: {gl: Forma desenvolvida do nome}
      $t: {gl: Título da obra}
      $x: {gl: Subdivisión xeral}
      $y: {gl: Subdivisión cronolóxica}
      $z: {gl: Subdivisión xeográfica}
  "610":
    label: {gl: Materia - Nome de entidade}
    ind1: 1 2
    ind2: 7 4
    indicators: "27"
    subfields: a! b+ n+ d+ c x+ y+ z+
    authority: "110"
    labels:
      ind1=1: {gl: Nome de xurisdicción}
      ind1=2: {gl: Nome da entidade en orde directo}
      ind2: {gl: Lingua, eu: Hizkuntza, es: Lengua, en: Language}
      ind2=7: {gl: Materia en galego, eu: Galegoa, es: Gallego, en: Galician}
      ind2=4: {gl: Materia en castelán, eu: Gaztelania, es: Castellano, en: Spanish}
      $a: {gl: Nome da entidade ou xurisdicción}
      $b: {gl: Entidade subordinada}
      $n: {gl: Número do congreso}
      $d: {gl: Data do congreso}
      $c: {gl: "Lugar, sede do congreso"}
      $x: {gl: Subdivisión xeral}
      $y: {gl: Subdivisión cronolóxica}
      $z: {gl: Subdivisión xeográfica}
  "611":
    label: {gl: Materia - Nome de congreso}
    ind1: 2
    ind2: 7 4
    indicators: "27"
    subfields: a! n+ d c e+ x+ y+ z+
    authority: "111"
    labels:
      ind1=2: {gl: Nome do congreso en orde directo}
      ind2: {gl: Lingua, eu: Hizkuntza, es: Lengua, en: Language}
      ind2=7: {gl: Materia en galego, eu: Galegoa, es: Gallego, en: Galician}
      ind2=4: {gl: Materia en castelán, eu: Gaztelania, es: Castellano, en: Spanish}
      $a: {gl: Nome do congreso}
      $n: {gl: Número do congreso}
      $d: {gl: Data do congreso}
      $c: {gl: "Lugar, sede do congreso"}
      $e: {gl: Entidade subordinada}
      $x: {gl: Subdivisión xeral}
      $y: {gl: Subdivisión cronolóxica}
      $z: {gl: Subdivisión xeográfica}
  "630":
    label: {gl: Materia - Título uniforme}
    ind1: 0-9
    ind2: 7 4
    indicators: "07"
    subfields: a! d f l n+ p+ s x+ y+ z+
    authority: "130"
    labels:
      ind1: {gl: Caracteres que non alfabetan}
      ind2: {gl: Lingua, eu: Hizkuntza, es: Lengua, en: Language}
      ind2=7: {gl: Materia en galego, eu: Galegoa, es: Gallego, en: Galician}
      ind2=4: {gl: Materia en castelán, eu: Gaztelania, es: Castellano, en: Spanish}
      $a: {gl: Título uniforme}
      $d: {gl: Datas da firma dun tratado}
      $f: {gl: Data de publicación}
      $l: {gl: Lingua da obra}
      $n: {gl: Número da parte ou sección da obra}
      $p: {gl: Nome da parte ou sección da obra}
      $s: {gl: Versión}
      $x: {gl: Subdivisión xeral}
      $y: {gl: Subdivisión cronolóxica}
      $z: {gl: Subdivisión xeográfica}
  "650":
    label: {gl: Materia - Termo materia}
    ind1: "#"
    ind2: 7 4
    indicators: "#7"
    subfields: a! x+ y+ z+
    authority: "150"
    labels:
      ind2: {gl: Lingua, eu: Hizkuntza, es: Lengua, en: Language}
      ind2=7: {gl: Materia en galego, eu: Galegoa, es: Gallego, en: Galician}
      ind2=4: {gl: Materia en castelán, eu: Gaztelania, es: Castellano, en: Spanish}
      $a: {gl: Termo materia}
      $x: {gl: Subdivisión xeral}
      $y: {gl: Subdivisión cronolóxica}
      $z: {gl: Subdivisión xeográfica}
  "651":
    label: {gl: Materia - Nome xeográfico}
    ind1: "#"
    ind2: 7 4
    indicators: "#7"
    subfields: a! x+ y+ z+
    authority: "151"
    tables: {y: periods}
    labels:
      ind2: {gl: Lingua, eu: Hizkuntza, es: Lengua, en: Language}
      ind2=7: {gl: Materia en galego, eu: Galegoa, es: Gallego, en: Galician}
      ind2=4: {gl: Materia en castelán, eu: Gaztelania, es: Castellano, en: Spanish}
      $a: {gl: Nome xeográfico}
      $x: {gl: Subdivisión xeral}
      $y: {gl: Subdivisión cronolóxica}
      $z: {gl: Subdivisión xeográfica}

  "700":
    label: {gl: Encabezamento secundario - Nome de autor persoal}
    ind1: 0 1 3
    ind2: "# 4"
    indicators: "1#"
    subfields: a! b c+ d q e+
    authority: "100"
    tables: {e: relator-terms}
    labels:
      ind1=0: {gl: Nome en orde directo}
      ind1=1: {gl: Apelido/s con ou sen nome}
      ind1=3: {gl: Nome de familia}
      "ind2=#": {gl: Non definido}
      ind2=4: {gl: Editor / impresor, eu: Argitaratzailea / inprimatzailea, es: Editor / impresor, en: Publisher or printer}
      $a: {gl: Nome de persoa}
      $b: {gl: Numeración}
      $c: {gl: Títulos e outras palabras asociadas ó nome}
      $d: {gl: Datas asociadas ó nome}
      $q: {gl: Forma desenvolvida do nome}
      $e: {gl: Termo indicativo da función}
  "710":
    label: {gl: Encabezamento secundario - Nome de entidade}
    ind1: 1 2
    ind2: "# 4"
    indicators: "2#"
    subfields: a! b+ n+ d+ c e+
    authority: "110"
    labels:
      ind1=1: {gl: Nome de xurisdicción}
      ind1=2: {gl: Nome da entidade en orde directo}
      "ind2=#": {gl: Non definido}
      ind2=4: {gl: Editor / impresor, eu: Argitaratzailea / inprimatzailea, es: Editor / impresor, en: Publisher or printer}
      $a: {gl: Nome da entidade ou xurisdicción}
      $b: {gl: Entidade subordinada}
      $n: {gl: Número do congreso}
      $d: {gl: Data do congreso}
      $c: {gl: "Lugar, sede do congreso"}
      $e: {gl: Termo indicativo da función}
  "711":
    label: {gl: Encabezamento secundario - Nome de congreso}
    ind1: 2
    ind2: "#"
    indicators: "2#"
    subfields: a! n+ d c e+
    authority: "111"
    labels:
      ind1=2: {gl: Nome do congreso en orde directo}
      $a: {gl: Nome do congreso}
      $n: {gl: Número do congreso}
      $d: {gl: Data do congreso}
      $c: {gl: "Lugar, sede do congreso"}
      $e: {gl: Entidade subordinada}
  "730":
    label: {gl: Encabezamento secundario - Título uniforme}
    ind1: 0-9
    ind2: "#"
    indicators: "0#"
    subfields: a! d f l n+ p+ s
    authority: "130"
    labels:
      ind1: {gl: Caracteres que non alfabetan}
      $a: {gl: Título uniforme}
      $d: {gl: Datas da firma dun tratado}
      $f: {gl: Data de publicación}
      $l: {gl: Lingua da obra}
      $n: {gl: Número da parte ou sección da obra}
      $p: {gl: Nome da parte ou sección da obra}
      $s: {gl: Versión}
