# The manual has no holdings notation, so these are MARC 21 records with a textual statement.
label: {gl: Fondos, eu: Funtsak, es: Fondos, en: Holdings}
kind: holdings

worksheet:
  - "LDR 00000ny##a22000003n#4500"
  - "008 ######0u####0###4001uuund0######"
  - "852 ## $a{library}$b$j$p"
  - "866 #1 $a"

fields:
  "004": {label: {gl: Rexistro bibliográfico}}
  "008":
    label: {gl: Códigos de información}
    required: true
  "561": {label: {gl: Procedencia}}
  "563": {label: {gl: Encadernación}}
  "852":
    label: {gl: Localización}
    required: true
    labels:
      $a: {gl: Biblioteca}
      $b: {gl: Colección}
      $j: {gl: Sinatura}
      $p: {gl: Código de barras}
      $x: {gl: Nota interna}
      $z: {gl: Nota pública}
  "856":
    label: {gl: Acceso electrónico}
    indicators: "41"
  "866":
    label: {gl: Mención de fondos}
    indicators: "#1"
  "867":
    label: {gl: Suplementos}
    indicators: "#1"
  "868":
    label: {gl: Índices}
    indicators: "#1"
