# Access points, which authority records control, and the uncontrolled 740.
fields:
  "100":
    label: {eo: Ĉefa alirpunkto. Nomo de persono}
    indicators: "1#"
    authority: "100"
    tables: {e: relator-terms, 4: relators}
    labels:
      $a: {eo: Nomo de persono}
      $b: {eo: Numerado}
      $c: {eo: Titoloj kaj aliaj terminoj asociitaj al la nomo}
      $d: {eo: Datoj asociitaj al la nomo}
      $q: {eo: Formo disvolvita de la nomo}
      $e: {eo: Rilata termino}
      $4: {eo: Rilata kodo}
  "110":
    label: {eo: Ĉefa alirpunkto. Nomo de korporacio}
    indicators: "2#"
    authority: "110"
    tables: {e: relator-terms, 4: relators}
    labels:
      $a: {eo: Nomo de korporacio aŭ de jurisdikcio}
      $b: {eo: Subordigita unuo}
      $n: {eo: Kongresnumero}
      $d: {eo: Kongresdato}
      $c: {eo: Kongresloko}
      $e: {eo: Rilata termino}
      $4: {eo: Rilata kodo}
  "111":
    label: {eo: Ĉefa alirpunkto. Nomo de kongreso}
    indicators: "2#"
    authority: "111"
    tables: {j: relator-terms, 4: relators}
    labels:
      $a: {eo: Nomo de kongreso}
      $n: {eo: Kongresnumero}
      $d: {eo: Kongresdato}
      $c: {eo: Kongresloko}
      $j: {eo: Rilata termino}
      $4: {eo: Rilata kodo}
  "130":
    label: {eo: Ĉefa alirpunkto. Unuforma titolo}
    indicators: "0#"
    authority: "130"
    labels:
      $a: {eo: Unuforma titolo}
      $k: {eo: Forma subdivido}
      $l: {eo: Lingvo de la verko}
      $d: {eo: Dato de subskribo de traktato}
      $n: {eo: Numero de la parto aŭ sekcio de verko}
      $p: {eo: Nomo de la parto aŭ sekcio de verko}
  "700":
    label: {eo: Sekundara alirpunkto. Nomo de persono}
    indicators: "1#"
    authority: "100"
    tables: {e: relator-terms, 4: relators}
    labels:
      $a: {eo: Nomo de persono}
      $b: {eo: Numerado}
      $c: {eo: Titoloj kaj aliaj terminoj asociitaj al la nomo}
      $d: {eo: Datoj asociitaj al la nomo}
      $q: {eo: Formo disvolvita de la nomo}
      $e: {eo: Rilata termino}
      $4: {eo: Rilata kodo}
      $t: {eo: Titolo de la verko}
      $l: {eo: Lingvo de la verko}
      $i: {eo: Informo pri la rilato}
      ind2=2: {eo: Analiza alirpunkto}
  "710":
    label: {eo: Sekundara alirpunkto. Nomo de korporacio}
    indicators: "2#"
    authority: "110"
    tables: {e: relator-terms, 4: relators}
    labels:
      $a: {eo: Nomo de korporacio aŭ de jurisdikcio}
      $b: {eo: Subordigita unuo}
      $n: {eo: Kongresnumero}
      $d: {eo: Kongresdato}
      $c: {eo: Kongresloko}
      $e: {eo: Rilata termino}
      $4: {eo: Rilata kodo}
      $t: {eo: Titolo de la verko}
      $l: {eo: Lingvo de la verko}
      $i: {eo: Informo pri la rilato}
      ind2=2: {eo: Analiza alirpunkto}
  "711":
    label: {eo: Sekundara alirpunkto. Nomo de kongreso}
    indicators: "2#"
    authority: "111"
    tables: {j: relator-terms, 4: relators}
    labels:
      $a: {eo: Nomo de kongreso}
      $n: {eo: Kongresnumero}
      $d: {eo: Kongresdato}
      $c: {eo: Kongresloko}
      $j: {eo: Rilata termino}
      $4: {eo: Rilata kodo}
      $t: {eo: Titolo de la verko}
      $l: {eo: Lingvo de la verko}
      $i: {eo: Informo pri la rilato}
      ind2=2: {eo: Analiza alirpunkto}
  "730":
    label: {eo: Sekundara alirpunkto. Unuforma titolo}
    indicators: "0#"
    authority: "130"
    labels:
      $a: {eo: Unuforma titolo}
      $k: {eo: Forma subdivido}
      $l: {eo: Lingvo de la verko}
      $d: {eo: Dato de subskribo de traktato}
      $n: {eo: Numero de la parto aŭ sekcio de verko}
      $p: {eo: Nomo de la parto aŭ sekcio de verko}
      $t: {eo: Titolo de la verko}
      $i: {eo: Informo pri la rilato}
      ind2=2: {eo: Analiza alirpunkto}
  "740":
    label: {eo: Nekontrolita/analiza titolo}
    labels:
      $a: {eo: Titolo}
      $n: {eo: Numero de la parto aŭ sekcio de verko}
      $p: {eo: Nomo de la parto aŭ sekcio de verko}
