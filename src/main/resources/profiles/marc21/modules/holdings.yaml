# One record for each copy, however many volumes it has.
label: {eo: Havaĵoj, eu: Funtsak, es: Fondos, en: Holdings}
kind: holdings

worksheet:
  - "LDR 00000nx##a22000001n#4500"
  - "008 ######0u####0###4001uuund0######"
  - "852 ## $a{library}$b$j$p"
  - "866 #1 $a"

fields:
  "004": {label: {eo: Kontrolnumero de la bibliografia rikordo}}
  "008": {}
  "040": {}
  "561": {label: {eo: Historio pri proprieto kaj prizorgo}}
  "563": {label: {eo: Informo pri la bindaĵo}}
  "852":
    label: {eo: Lokalizo}
    labels:
      $a: {eo: Posedanto}
      $b: {eo: Kolekto}
      $j: {eo: Signaturo}
      $d: {eo: Antaŭa signaturo}
      $p: {eo: Strekokodo}
      $q: {eo: Fizika stato}
      $x: {eo: Nepublika noto}
      $z: {eo: Publika noto}
  "856": {}
  "866":
    label: {eo: Teksta mencio pri havaĵoj. Baza bibliografia unuo}
    indicators: "#1"
    labels:
      $a: {eo: Havaĵoj}
      $x: {eo: Nepublika noto}
      $z: {eo: Publika noto}
  "867":
    label: {eo: Teksta mencio pri havaĵoj. Komplementa materialo}
    indicators: "#1"
    labels:
      $a: {eo: Havaĵoj}
      $x: {eo: Nepublika noto}
      $z: {eo: Publika noto}
  "868":
    label: {eo: Teksta mencio pri havaĵoj. Indeksoj}
    indicators: "#1"
    labels:
      $a: {eo: Havaĵoj}
      $x: {eo: Nepublika noto}
      $z: {eo: Publika noto}

positions:
  LDR/06:
    label: {eo: Tipo de rikordo}
    labels:
      u: {eo: Nekonata}
      v: {eo: Plurparta dokumento}
      x: {eo: Unuparta dokumento}
      y: {eo: Seriaĵo}
