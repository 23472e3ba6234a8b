# 310 and 321 hold the term; `code` is the 008/18 that goes with it.
#   marc        the 008/18 of MARC 21, where it differs
#   regularity  the 008/19 that the term implies
tables:
  frequencies:
    label: {gl: Periodicidades, eu: Aldizkakotasunak, es: Periodicidades, en: Frequencies}
    entries:
      - {code: d, glg: Diario}
      - {code: d, glg: Diaria}
      - {code: i, glg: Tres veces por semana}
      - {code: c, glg: Bisemanal}
      - {code: w, glg: Semanal}
      - {code: j, glg: Trimensual}
      - {code: s, glg: Quincenal, marc: e}
      - {code: e, glg: Bimensual, marc: s}
      - {code: m, glg: Mensual}
      - {code: b, glg: Bimestral}
      - {code: q, glg: Trimestral}
      - {code: t, glg: Cuadrimestral}
      - {code: f, glg: Semestral}
      - {code: a, glg: Anual}
      - {code: g, glg: Bienal}
      - {code: h, glg: Trienal}
      - {code: "#", glg: Irregular, regularity: x}
      - {code: u, glg: Periodicidade descoñecida, regularity: u}
      - {code: f, glg: 2 n. ó ano, regularity: x}
      - {code: t, glg: 3 n. ó ano, regularity: x}
      - {code: q, glg: 4 n. ó ano, regularity: x}
      - {code: q, glg: 5 n. ó ano, regularity: x}
      - {code: b, glg: 6 n. ó ano, regularity: x}
      - {code: b, glg: 7 n. ó ano, regularity: x}
      - {code: b, glg: 8 n. ó ano, regularity: x}
      - {code: m, glg: 9 n. ó ano, regularity: x}
      - {code: m, glg: 10 n. ó ano, regularity: x}
      - {code: m, glg: 11 n. ó ano, regularity: x}
      - {code: m, glg: 12 n. ó ano, regularity: x}
