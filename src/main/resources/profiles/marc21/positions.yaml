# Esperanto labels for the leader and the 008.
positions:
  LDR/06:
    label: {eo: Tipo de rikordo}
    labels:
      a: {eo: Teksto}
      c: {eo: Partituro}
      d: {eo: Partituro manskribita}
      e: {eo: Kartografia materialo}
      f: {eo: Kartografia materialo manskribita}
      g: {eo: Grafika materialo projekciebla}
      i: {eo: Sonregistraĵo ne muzika}
      j: {eo: Sonregistraĵo muzika}
      k: {eo: Dudimensia grafika materialo ne projekciebla}
      m: {eo: Komputil-dosiero}
      o: {eo: Kompleto}
      p: {eo: Miksita materialo}
      r: {eo: Tridimensia objekto artefarita aŭ natura}
      t: {eo: Teksto manskribita}
  LDR/07:
    label: {eo: Bibliografia nivelo}
    labels:
      a: {eo: Monografia konsistiga parto}
      b: {eo: Seria konsistiga parto}
      c: {eo: Kolekto}
      d: {eo: Subunuoj}
      i: {eo: Integrebla risurco}
      m: {eo: Monografio}
      s: {eo: Seriaĵo}
  LDR/17:
    label: {eo: Nivelo de kodado}
    labels:
      "#": {eo: Kompleta nivelo}
      1: {eo: "Kompleta nivelo, materialo ne ekzamenita"}
      2: {eo: "Nekompleta nivelo, materialo ne ekzamenita"}
      3: {eo: Mallongigita nivelo}
      4: {eo: Baza nivelo}
      5: {eo: Parta nivelo}
      7: {eo: Minimuma nivelo}
      8: {eo: Nivelo de antaŭpublikigo}
      u: {eo: Nekonata}
      z: {eo: Ne aplikebla}
  LDR/18:
    label: {eo: Formo de priskriba katalogado}
    labels:
      "#": {eo: Ne estas ISBD}
      a: {eo: AACR 2}
      c: {eo: ISBD sen interpunkcio}
      i: {eo: ISBD kun interpunkcio}
      n: {eo: "Ne estas ISBD, sen interpunkcio"}
      u: {eo: Nekonata}

  008/00-05: {label: {eo: Dato de eniro en la sistemo}}
  008/06: {label: {eo: Tipo de dato/stato de la eldonitaĵo}}
  008/07-10: {label: {eo: Unua dato}}
  008/11-14: {label: {eo: Dua dato}}
  008/15-17: {label: {eo: "Loko de eldono, produktado aŭ fabrikado"}}
  008/22: {label: {eo: Celata publiko}}
  008/23: {label: {eo: Formo de la eldonaĵo}}
  008/28: {label: {eo: Oficiala eldonaĵo}}
  008/35-37: {label: {eo: Lingvo}}
  008/39: {label: {eo: Fonto de la katalogado}}

  008.books/18-21: {label: {eo: Ilustraĵoj}}
  008.books/24-27: {label: {eo: Naturo de la enhavo}}
  008.books/29: {label: {eo: Kongresa eldonaĵo}}
  008.books/30: {label: {eo: Omaĝoj}}
  008.books/31: {label: {eo: Indekso}}
  008.books/33: {label: {eo: Literatura formo}}
  008.books/34: {label: {eo: Biografio}}
  008.computer/26: {label: {eo: Tipo de dosiero}}
  008.continuing/18:
    label: {eo: Periodeco}
    labels:
      "#": {eo: Neregula}
      a: {eo: Jara}
      b: {eo: Dumonata}
      c: {eo: Duonsemajna}
      d: {eo: Taga}
      e: {eo: Dusemajna}
      f: {eo: Duonjara}
      g: {eo: Dujara}
      h: {eo: Trijara}
      i: {eo: Trionsemajna}
      j: {eo: Trionmonata}
      k: {eo: Kontinue ĝisdatigita}
      m: {eo: Monata}
      q: {eo: Trimonata}
      s: {eo: Duonmonata}
      t: {eo: Kvarmonata}
      u: {eo: Nekonata}
      w: {eo: Semajna}
      z: {eo: Alia}
  008.continuing/19: {label: {eo: Reguleco}}
  008.continuing/21: {label: {eo: Tipo de daŭra risurco}}
  008.continuing/22: {label: {eo: Formo de la origina eldonaĵo}}
  008.continuing/24: {label: {eo: Naturo de la verko kiel tuto}}
  008.continuing/25-27: {label: {eo: Naturo de la enhavo}}
  008.continuing/29: {label: {eo: Kongresa eldonaĵo}}
  008.continuing/33: {label: {eo: Originala alfabeto aŭ skribo de la titolo}}
  008.continuing/34: {label: {eo: Konvencio de eniro}}
  008.music/18-19: {label: {eo: Formo de la komponaĵo}}
  008.music/20: {label: {eo: Formato de la muziko}}
  008.music/21: {label: {eo: Muzikaj partoj}}
  008.music/24-29: {label: {eo: Aldona materialo}}
  008.music/30-31: {label: {eo: Parolataj tekstoj en sonregistraĵoj}}
  008.music/33: {label: {eo: Transponado kaj aranĝo}}
  008.visual/18-20: {label: {eo: Tempodaŭro}}
  008.visual/29: {label: {eo: Formo de la eldonaĵo}}
  008.visual/33: {label: {eo: Tipo de vida materialo}}
  008.visual/34: {label: {eo: Tekniko}}
