# Titles and the areas of the description.
fields:
  "240":
    label: {eo: Unuforma titolo}
    indicators: "10"
    labels:
      $a: {eo: Unuforma titolo}
      $k: {eo: Forma subdivido}
      $l: {eo: Lingvo de la verko}
      $n: {eo: Numero de la parto aŭ sekcio de verko}
      $p: {eo: Nomo de la parto aŭ sekcio de verko}
  "243":
    label: {eo: Kolektiva unuforma titolo}
    indicators: "10"
    labels:
      $a: {eo: Unuforma titolo}
      $k: {eo: Forma subdivido}
      $l: {eo: Lingvo de la verko}
  "245":
    label: {eo: Mencio pri titolo kaj mencio pri respondeco}
    required: true
    subfields: a! ...
    labels:
      $a: {eo: Ĉeftitolo}
      $b: {eo: Resto de titolo}
      $c: {eo: "Mencio pri respondeco, ktp."}
      $n: {eo: Numero de la parto aŭ sekcio de verko}
      $p: {eo: Nomo de la parto aŭ sekcio de verko}
  "246":
    label: {eo: Titolvarianto}
    indicators: "1#"
    labels:
      ind2=0: {eo: Parto de titolo}
      ind2=1: {eo: Paralela titolo}
      ind2=2: {eo: Distinga titolo}
      ind2=3: {eo: Plia titolo}
      ind2=4: {eo: Titolo de la kovrilo}
      ind2=5: {eo: Titolo de la aldona titolpaĝo}
      ind2=6: {eo: Titolo el la kapo}
      ind2=7: {eo: Titolo de la marĝeno}
      ind2=8: {eo: Titolo de la spino}
      $i: {eo: Montrata teksto}
      $a: {eo: Titolo}
      $b: {eo: Resto de titolo}
      $f: {eo: Dato aŭ sinsekva nomado}
      $n: {eo: Numero de la parto aŭ sekcio de verko}
      $p: {eo: Nomo de la parto aŭ sekcio de verko}
  "250":
    label: {eo: Mencio pri eldono}
    labels:
      $a: {eo: Mencio pri eldono}
      $b: {eo: Resto de la mencio pri eldono}
  "264":
    label: {eo: "Produktado, Publikigo, Distribuado, Fabrikado kaj Kopirajto"}
    indicators: "#1"
    labels:
      ind2=0: {eo: Produktado}
      ind2=1: {eo: Publikigo}
      ind2=2: {eo: Distribuado}
      ind2=3: {eo: Fabrikado}
      ind2=4: {eo: Kopirajto}
      $a: {eo: Loko}
      $b: {eo: Nomo}
      $c: {eo: Dato}
      $3: {eo: Specifitaj materialoj}
  "300":
    label: {eo: Fizika priskribo}
    labels:
      $a: {eo: Amplekso}
      $b: {eo: Aliaj fizikaj detaloj}
      $c: {eo: Dimensioj}
      $e: {eo: Aldona materialo}
  "310":
    label: {eo: Nuna periodeco}
    tables: {a: frequencies}
    labels:
      $a: {eo: Nuna periodeco}
      $b: {eo: Dato de komenciĝo de la nuna periodeco}
  "321":
    label: {eo: Antaŭa periodeco}
    tables: {a: frequencies}
    labels:
      $a: {eo: Antaŭa periodeco}
      $b: {eo: Dato de komenciĝo de la antaŭa periodeco}
  "336":
    label: {eo: Tipo de enhavo}
    tables: {a: content-types}
    labels:
      $a: {eo: Tipo de enhavo}
      $2: {eo: Fonto}
      $3: {eo: Specifitaj materialoj}
  "337":
    label: {eo: Tipo de medio}
    tables: {a: media-types}
    labels:
      $a: {eo: Tipo de medio}
      $2: {eo: Fonto}
      $3: {eo: Specifitaj materialoj}
  "338":
    label: {eo: Tipo de portilo}
    tables: {a: carrier-types}
    labels:
      $a: {eo: Tipo de portilo}
      $2: {eo: Fonto}
      $3: {eo: Specifitaj materialoj}
  "347":
    label: {eo: Teknikaj detaloj de la bita dosiero}
    tables: {a: file-types}
    labels:
      $a: {eo: Tipo de dosiero}
      $b: {eo: Koda formato}
      $c: {eo: Dosiergrando}
  "362":
    label: {eo: Datoj de publikigo kaj/aŭ sinsekva nomado}
    labels:
      $a: {eo: Datoj de publikigo kaj/aŭ sinsekva nomado}
      $z: {eo: Fonto de informo}
  "490":
    label: {eo: Mencio pri serio}
    indicators: "0#"
    labels:
      $a: {eo: Mencio pri serio}
      $v: {eo: Numerado de la serio}
      $x: {eo: ISSN}
      $3: {eo: Specifitaj materialoj}
