# One record per copy, however many volumes it has, or per library's run of a serial.
label: {eu: Funtsak, es: Fondos, en: Holdings}
kind: holdings
include: [rules/holdings.yaml]

worksheet:
  - "LDR 00000nx##a22000001n#4500"
  - "008 ######0u####0###4001uuund0######"
  - "852 ## $a{library}$b$j$p"
  - "866 #1 $a"

fields:
  "004": {label: {eu: Erregistro-zenbakia, es: Registro bibliográfico, en: Bibliographic record}}
  "008": {label: {eu: Informazio-kodeak, es: Códigos de información, en: Information codes}, required: true}
  "561": {label: {eu: Jabetza-historia, es: Procedencia, en: Provenance}, subfields: a! ...}
  "563": {label: {eu: Koadernaketa, es: Encuadernación, en: Binding}, subfields: a! ...}
  "852":
    label: {eu: Kokapena, es: Localización, en: Location}
    required: true
    indicators: "##"
    subfields: a! b+ j p d+ q x+ z+ ...
    labels:
      $a: {eu: Liburutegia, es: Biblioteca, en: Library}
      $b: {eu: Bilduma, es: Colección, en: Collection}
      $j: {eu: Signatura, es: Signatura, en: Shelf mark}
      $p: {eu: Barra-kodea, es: Código de barras, en: Barcode}
  "856": {label: {eu: Sarbide elektronikoa, es: Acceso electrónico, en: Online location}, indicators: "41"}
  "866": {label: {eu: Funtsen aipua, es: Mención de fondos, en: Holdings statement}, indicators: "#1", subfields: a! x+ z+ ...}
  "867": {label: {eu: Gehigarriak, es: Suplementos, en: Supplements}, indicators: "#1", subfields: a! x+ z+ ...}
  "868": {label: {eu: Aurkibideak, es: Índices, en: Indexes}, indicators: "#1", subfields: a! x+ z+ ...}
