# The leader, the 007 of microforms and the 008 of serials.
positions:
  LDR/05:
    label: {gl: Estado do rexistro}
    labels:
      n: {gl: Novo}
  LDR/06:
    codes: a m
    label: {gl: Tipo de rexistro}
    labels:
      a: {gl: Material textual}
      m: {gl: Arquivo de ordenador}
  LDR/07:
    codes: s
    label: {gl: Nivel bibliográfico}
    labels:
      s: {gl: Seriadas}
  LDR/08:
    codes: "#"
    label: {gl: Tipo de control}
    labels:
      "#": {gl: Non especifica tipo}
  LDR/17:
    codes: "# 1"
    label: {gl: Nivel de codificación}
    labels:
      "#": {gl: Nivel completo. Material examinado}
      1: {gl: Nivel completo. Material non examinado}
  LDR/18:
    codes: i
    label: {gl: Forma de catalogación descriptiva}
    labels:
      i: {gl: ISBD}

  007.h/00:
    label: {gl: Clase de material}
    labels:
      h: {gl: Microforma}
  007.h/01: {label: {gl: Designación específica do material}}
  007.h/02: {label: {gl: Non definida}}
  007.h/03: {label: {gl: Polaridade}}
  007.h/04: {label: {gl: Dimensións}}
  007.h/05: {label: {gl: Nivel de redución}}
  007.h/09: {label: {gl: Color}}

  008/00-05: {label: {gl: Data de entrada no ficheiro}}
  008/06:
    codes: c d u
    label: {gl: Tipo de data}
    labels:
      c: {gl: Publicación en curso}
      d: {gl: Publicación pechada}
      u: {gl: Estado descoñecido}
  008/07-10: {label: {gl: Primeira data}}
  008/11-14: {label: {gl: Segunda data}}
  008/15-17: {table: iso-countries, label: {gl: Lugar de publicación}}
  # The network uses e and s the other way round from MARC 21.
  008.continuing/18:
    codes: "# a b c d e f g h i j m q s t u w z"
    label: {gl: Periodicidade}
    labels:
      "#": {gl: Irregular}
      a: {gl: Anual}
      b: {gl: Bimestral}
      c: {gl: Bisemanal}
      d: {gl: Diaria}
      e: {gl: Bimensual, eu: Hilean bi aldiz, es: Dos veces al mes, en: Twice a month}
      f: {gl: Semestral}
      g: {gl: Bienal}
      h: {gl: Trienal}
      i: {gl: Tres veces por semana}
      j: {gl: Trimensual}
      m: {gl: Mensual}
      q: {gl: Trimestral}
      s: {gl: Quincenal, eu: Bi astean behin, es: Cada dos semanas, en: Every two weeks}
      t: {gl: Cuadrimestral}
      u: {gl: Descoñecido}
      w: {gl: Semanal}
      z: {gl: Outras}
  008.continuing/19:
    codes: r n x u
    label: {gl: Regularidade}
    labels:
      r: {gl: Regular}
      n: {gl: Irregularidade normalizada}
      x: {gl: Completamente irregular}
      u: {gl: Descoñecido}
  008.continuing/20:
    codes: "# 0 1 4 z"
    label: {gl: Centro ISSN, eu: ISSN zentroa, es: Centro ISSN, en: ISSN centre}
    labels:
      "#": {gl: Sen centro ISSN, eu: ISSN zentrorik ez, es: Sin centro ISSN, en: No ISSN centre}
      0: {gl: Centro Internacional}
      1: {gl: Estados Unidos}
      4: {gl: Canadá}
      z: {gl: Outro (España), eu: Beste bat (Espainia), es: Otro (España), en: Other (Spain)}
  008.continuing/21:
    codes: "# m n p"
    label: {gl: Tipo de publicación seriada}
    labels:
      "#": {gl: Ningún dos seguintes}
      m: {gl: Serie monográfica}
      n: {gl: Periódico}
      p: {gl: Revista}
  008.continuing/22: {codes: "#", label: {gl: Forma da publicación orixinal}}
  008.continuing/23: {codes: "#", label: {gl: Forma da publicación}}
  008.continuing/24: {codes: "#", label: {gl: Natureza da obra no seu conxunto}}
  008.continuing/25-27: {codes: "#", label: {gl: Natureza do contido}}
  008.continuing/28:
    codes: "# o"
    label: {gl: Publicación oficial}
    labels:
      "#": {gl: Non é publicación oficial}
      o: {gl: Publicación oficial}
  008.continuing/29:
    codes: 0 1
    label: {gl: Congreso}
    labels:
      0: {gl: Non é congreso}
      1: {gl: É congreso}
  008.continuing/30-32: {codes: "#", label: {gl: Non definidas}}
  008.continuing/33: {codes: "#", label: {gl: Alfabeto orixinal do título}}
  008.continuing/34:
    codes: 0
    label: {gl: Entrada sucesiva/última entrada}
    labels:
      0: {gl: Entrada sucesiva}
  008/35-37: {label: {gl: Lingua}}
  008/38:
    codes: "#"
    label: {gl: Rexistro modificado}
    labels:
      "#": {gl: Non modificado}
  008/39:
    codes: d
    label: {gl: Fonte de catalogación}
    labels:
      d: {gl: Outras fontes}
