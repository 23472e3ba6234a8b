# Titles and the areas of the description. 440 is current in IBERMARC.
fields:
  "210":
    label: {gl: Título abreviado}
    repeatable: false
    ind1: 0
    ind2: "#"
    subfields: a! b
    labels:
      $a: {gl: Título abreviado}
      $b: {gl: Información adicional}
  "222":
    label: {gl: Título clave}
    subfields: a! b
    labels:
      ind2: {gl: Caracteres que non alfabetan}
      $a: {gl: Título clave}
      $b: {gl: Información adicional}
  "245":
    label: {gl: Mención de título}
    required: true
    subfields: a! n+ p+ h b c
    tables: {h: designations}
    labels:
      ind1=0: {gl: Non hai asento secundario}
      ind1=1: {gl: Hai asento secundario}
      ind2: {gl: Caracteres que non alfabetan}
      $a: {gl: Título}
      $b: {gl: Resto do título}
      $h: {gl: Tipo de material}
      $n: {gl: Número da parte ou sección da obra}
      $p: {gl: Nome da parte ou sección da obra}
      $c: {gl: Mención de responsabilidade}
  "246":
    label: {gl: Variantes de título}
    ind1: 0
    subfields: a! b h n+ p+ f g
    tables: {h: designations, g: title-variations}
    labels:
      "ind2=#": {gl: Non se especifica}
      ind2=0: {gl: Parte de título}
      ind2=1: {gl: Título paralelo}
      ind2=2: {gl: Título distintivo}
      ind2=3: {gl: Variante de título}
      ind2=4: {gl: Título da cuberta}
      ind2=5: {gl: Título da portada adicional}
      ind2=6: {gl: Título da cabeceira}
      ind2=7: {gl: Título da marxe}
      ind2=8: {gl: Título do lombo}
      $a: {gl: Título}
      $b: {gl: Resto do título}
      $h: {gl: Tipo de material}
      $n: {gl: Número da parte ou sección da obra}
      $p: {gl: Nome da parte ou sección da obra}
      $f: {gl: Designación do volume ou número e/ou data}
      $g: {gl: Información miscelánea}
  "250":
    label: {gl: Mención de edición}
    repeatable: false
    subfields: a! b
    labels:
      $a: {gl: Mención de edición}
      $b: {gl: Resto da mención de edición}
  "260":
    label: {gl: "Publicación, distribución, etc."}
    repeatable: false
    required: true
    ind1: "#"
    subfields: a+ b+ c!+ e f g
    labels:
      $a: {gl: "Lugar de publicación, distribución, etc."}
      $b: {gl: "Nome do editor, distribuidor, etc."}
      $c: {gl: "Data de publicación, distribución, etc."}
      $e: {gl: "Lugar de fabricación, impresión, etc."}
      $f: {gl: "Fabricante, impresor, etc."}
      $g: {gl: "Data de fabricación, impresión, etc."}
  "300":
    label: {gl: Descripción física}
    subfields: a!+ b c+ e
    tables: {a: abbreviations, b: abbreviations}
    labels:
      $a: {gl: Extensión}
      $b: {gl: Outras características físicas}
      $c: {gl: Dimensións}
      $e: {gl: Material anexo}
  "310":
    label: {gl: Periodicidade actual}
    repeatable: false
    subfields: a! b
    tables: {a: frequencies}
    labels:
      $a: {gl: Periodicidade actual}
      $b: {gl: Data de comezo da periodicidade actual}
  "321":
    label: {gl: Periodicidade anterior}
    subfields: a! b
    tables: {a: frequencies}
    labels:
      $a: {gl: Periodicidade anterior}
      $b: {gl: Datas da periodicidade anterior}
  "362":
    label: {gl: Designación de volume ou número e/ou data}
    subfields: a!
    tables: {a: calendar}
    labels:
      ind1=0: {gl: Estilo formatado}
      ind1=1: {gl: Tomada doutras fontes}
      $a: {gl: Designación de volume ou número e/ou data}
  "440":
    label: {gl: Mención de serie - Encabezamento secundario de título}
    ind2: 0-9
    subfields: a! n+ p+ v+
    authority: "130"
    labels:
      ind2: {gl: Caracteres que non alfabetan}
      $a: {gl: Título}
      $n: {gl: Número da parte ou sección da obra}
      $p: {gl: Nome da parte ou sección da obra}
      $v: {gl: Designación de volume ou secuencia}
