# 310 and 321 hold the term; `code` is the 008/18 that goes with it. The Spanish and Basque are model-translated.
tables:
  frequencies:
    label: {eo: Periodecoj, eu: Aldizkakotasunak, es: Periodicidades, en: Frequencies}
    entries:
      - {code: d, eng: Daily, spa: Diaria, baq: Egunkaria, epo: Taga}
      - {code: i, eng: Three times a week, spa: Tres veces por semana, baq: Astean hiru aldiz, epo: Trionsemajna}
      - {code: c, eng: Semiweekly, spa: Dos veces por semana, baq: Astean bi aldiz, epo: Duonsemajna}
      - {code: w, eng: Weekly, spa: Semanal, baq: Astekaria, epo: Semajna}
      - {code: j, eng: Three times a month, spa: Tres veces al mes, baq: Hilean hiru aldiz, epo: Trionmonata}
      - {code: e, eng: Biweekly, spa: Cada dos semanas, baq: Bi astean behingoa, epo: Dusemajna}
      - {code: s, eng: Semimonthly, spa: Dos veces al mes, baq: Hilean bi aldiz, epo: Duonmonata}
      - {code: m, eng: Monthly, spa: Mensual, baq: Hilabetekaria, epo: Monata}
      - {code: b, eng: Bimonthly, spa: Bimestral, baq: Bi hilean behingoa, epo: Dumonata}
      - {code: q, eng: Quarterly, spa: Trimestral, baq: Hiruhilabetekaria, epo: Trimonata}
      - {code: t, eng: Three times a year, spa: Cuatrimestral, baq: Lau hilean behingoa, epo: Kvarmonata}
      - {code: f, eng: Semiannual, spa: Semestral, baq: Seihilabetekaria, epo: Duonjara}
      - {code: a, eng: Annual, spa: Anual, baq: Urtekaria, epo: Jara}
      - {code: g, eng: Biennial, spa: Bienal, baq: Bi urtean behingoa, epo: Dujara}
      - {code: h, eng: Triennial, spa: Trienal, baq: Hiru urtean behingoa, epo: Trijara}
      - {code: k, eng: Continuously updated, spa: Actualización continua, baq: Etengabe eguneratua, epo: Kontinue ĝisdatigita}
      - {code: "#", eng: Irregular, spa: Irregular, baq: Irregularra, epo: Neregula}
      - {code: u, eng: Unknown, spa: Desconocida, baq: Ezezaguna, epo: Nekonata}
      - {code: z, eng: Other, spa: Otra, baq: Bestelakoa, epo: Alia}
  # The 008/18 of a frequency that is given as a number of issues.
  issues-a-year:
    label: {eo: Numeroj jare, eu: Zenbakiak urtean, es: Números al año, en: Issues a year}
    entries:
      - {code: f, from: 2, to: 2}
      - {code: t, from: 3, to: 3}
      - {code: q, from: 4, to: 5}
      - {code: b, from: 6, to: 8}
      - {code: m, from: 9, to: 12}
