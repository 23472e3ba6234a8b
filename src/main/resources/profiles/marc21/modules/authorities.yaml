# One record for each identity, wherever its heading is used.
label: {eo: Aŭtoritatoj, eu: Agintaritzak, es: Autoridades, en: Authorities}
kind: authorities
include: [tables/authority-codes.yaml]

worksheet:
  - "LDR 00000nz##a2200000n##4500"
  - "008 ######nn#azznnaabn###########|#a|c#####d"
  - "040 ## $a{library}$b{language}$erda$c{library}"
  - "100 1# $a$d"
  - "110 2# $a$b"
  - "400 1# $a"
  - "410 2# $a"
  - "670 ## $a$b$u"

fields:
  "008": {}
  "024":
    label: {eo: Aliaj normaj identigiloj}
    indicators: "7#"
    tables: {2: identifier-sources}
    labels:
      $a: {eo: Norma numero aŭ kodo aŭ URI}
      $q: {eo: Aldona informo}
      $z: {eo: Nevalida aŭ nuligita numero}
      $2: {eo: Fonto}
  "040": {required: true}
  "100":
    label: {eo: Nomo de persono}
    indicators: "1#"
    labels:
      $a: {eo: Nomo de persono}
      $b: {eo: Numerado}
      $c: {eo: Titoloj kaj aliaj terminoj asociitaj al la nomo}
      $d: {eo: Datoj asociitaj al la nomo}
      $q: {eo: Formo disvolvita de la nomo}
      $t: {eo: Titolo de la verko}
      $l: {eo: Lingvo de la verko}
      $k: {eo: Subdivido pri formo}
      $n: {eo: Numero de la parto aŭ sekcio de verko}
      $p: {eo: Nomo de la parto aŭ sekcio de verko}
      $v: {eo: Forma subtermino}
      $x: {eo: Ĝenerala subtermino pri temo}
      $y: {eo: Kronologia subtermino}
      $z: {eo: Geografia subtermino}
  "110":
    label: {eo: Nomo de korporacio}
    indicators: "2#"
    labels:
      $a: {eo: Nomo de korporacio aŭ de jurisdikcio}
      $b: {eo: Subordigita unuo}
      $n: {eo: Kongresnumero}
      $d: {eo: Kongresdato}
      $c: {eo: Kongresloko}
      $t: {eo: Titolo de la verko}
      $l: {eo: Lingvo de la verko}
      $k: {eo: Subdivido pri formo}
      $v: {eo: Forma subtermino}
      $x: {eo: Ĝenerala subtermino pri temo}
      $y: {eo: Kronologia subtermino}
      $z: {eo: Geografia subtermino}
  "111":
    label: {eo: Nomo de kongreso}
    indicators: "2#"
    labels:
      $a: {eo: Nomo de kongreso}
      $n: {eo: Kongresnumero}
      $d: {eo: Kongresdato}
      $c: {eo: Kongresloko}
      $t: {eo: Titolo de la verko}
      $l: {eo: Lingvo de la verko}
      $k: {eo: Subdivido pri formo}
      $v: {eo: Forma subtermino}
      $x: {eo: Ĝenerala subtermino pri temo}
      $y: {eo: Kronologia subtermino}
      $z: {eo: Geografia subtermino}
  "130":
    label: {eo: Unuforma titolo}
    indicators: "#0"
    labels:
      $a: {eo: Unuforma titolo}
      $k: {eo: Forma subdivido}
      $l: {eo: Lingvo de la verko}
      $d: {eo: Dato de subskribo de traktato}
      $n: {eo: Numero de la parto aŭ sekcio de verko}
      $p: {eo: Nomo de la parto aŭ sekcio de verko}
      $v: {eo: Forma subtermino}
      $x: {eo: Ĝenerala subtermino pri temo}
      $y: {eo: Kronologia subtermino}
      $z: {eo: Geografia subtermino}
  "400":
    label: {eo: Vidu. Nomo de persono}
    indicators: "1#"
    labels:
      $a: {eo: Nomo de persono}
      $b: {eo: Numerado}
      $c: {eo: Titoloj kaj aliaj terminoj asociitaj al la nomo}
      $d: {eo: Datoj asociitaj al la nomo}
      $q: {eo: Formo disvolvita de la nomo}
  "410":
    label: {eo: Vidu. Nomo de korporacio}
    indicators: "2#"
    labels:
      $a: {eo: Nomo de korporacio aŭ de jurisdikcio}
      $b: {eo: Subordigita unuo}
      $n: {eo: Kongresnumero}
      $d: {eo: Kongresdato}
      $c: {eo: Kongresloko}
  "411":
    label: {eo: Vidu. Nomo de kongreso}
    indicators: "2#"
    labels:
      $a: {eo: Nomo de kongreso}
      $n: {eo: Kongresnumero}
      $d: {eo: Kongresdato}
      $c: {eo: Kongresloko}
  "430":
    label: {eo: Vidu. Unuforma titolo}
    indicators: "#0"
    labels:
      $a: {eo: Unuforma titolo}
      $k: {eo: Forma subdivido}
      $l: {eo: Lingvo de la verko}
      $d: {eo: Dato de subskribo de traktato}
      $n: {eo: Numero de la parto aŭ sekcio de verko}
      $p: {eo: Nomo de la parto aŭ sekcio de verko}
  "500":
    label: {eo: Vidu ankaŭ. Nomo de persono}
    indicators: "1#"
    tables: {w: heading-relations}
    labels:
      $a: {eo: Nomo de persono}
      $b: {eo: Numerado}
      $c: {eo: Titoloj kaj aliaj terminoj asociitaj al la nomo}
      $d: {eo: Datoj asociitaj al la nomo}
      $q: {eo: Formo disvolvita de la nomo}
      $w: {eo: Subkampo de kontrolo}
  "510":
    label: {eo: Vidu ankaŭ. Nomo de korporacio}
    indicators: "2#"
    tables: {w: heading-relations}
    labels:
      $a: {eo: Nomo de korporacio aŭ de jurisdikcio}
      $b: {eo: Subordigita unuo}
      $n: {eo: Kongresnumero}
      $d: {eo: Kongresdato}
      $c: {eo: Kongresloko}
      $w: {eo: Subkampo de kontrolo}
  "511":
    label: {eo: Vidu ankaŭ. Nomo de kongreso}
    indicators: "2#"
    tables: {w: heading-relations}
    labels:
      $a: {eo: Nomo de kongreso}
      $n: {eo: Kongresnumero}
      $d: {eo: Kongresdato}
      $c: {eo: Kongresloko}
      $w: {eo: Subkampo de kontrolo}
  "530":
    label: {eo: Vidu ankaŭ. Unuforma titolo}
    indicators: "#0"
    tables: {w: heading-relations}
    labels:
      $a: {eo: Unuforma titolo}
      $k: {eo: Forma subdivido}
      $l: {eo: Lingvo de la verko}
      $d: {eo: Dato de subskribo de traktato}
      $n: {eo: Numero de la parto aŭ sekcio de verko}
      $p: {eo: Nomo de la parto aŭ sekcio de verko}
      $w: {eo: Subkampo de kontrolo}
  "663": {label: {eo: "Kompleksa referenco: Vidu ankaŭ"}}
  "670": {label: {eo: Noto pri konsultita fonto}}

constants:
  4XX: {epo: "Uzita por/vidu de:"}
  5XX: {epo: "Vidu ankaŭ:"}
  "5XX $w=a": {eng: "Earlier heading:", epo: "Antaŭa formo:", spa: "Encabezamiento anterior:", baq: "Aurreko goiburua:"}
  "5XX $w=b": {eng: "Later heading:", epo: "Posta formo:", spa: "Encabezamiento posterior:", baq: "Ondorengo goiburua:"}
