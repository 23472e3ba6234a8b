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
  # The 008/18 of a frequency that is given as a number of issues, in figures or in words.
  issues-a-year:
    label: {eo: Numeroj jare, eu: Zenbakiak urtean, es: Números al año, en: Issues a year}
    entries:
      - {code: f, eng: 2}
      - {code: f, eng: two, spa: dos, baq: bi, epo: du}
      - {code: t, eng: 3}
      - {code: t, eng: three, spa: tres, baq: hiru, epo: tri}
      - {code: q, eng: 4}
      - {code: q, eng: four, spa: cuatro, baq: lau, epo: kvar}
      - {code: q, eng: 5}
      - {code: q, eng: five, spa: cinco, baq: bost, epo: kvin}
      - {code: b, eng: 6}
      - {code: b, eng: six, spa: seis, baq: sei, epo: ses}
      - {code: b, eng: 7}
      - {code: b, eng: seven, spa: siete, baq: zazpi, epo: sep}
      - {code: b, eng: 8}
      - {code: b, eng: eight, spa: ocho, baq: zortzi, epo: ok}
      - {code: m, eng: 9}
      - {code: m, eng: nine, spa: nueve, baq: bederatzi, epo: naŭ}
      - {code: m, eng: 10}
      - {code: m, eng: ten, spa: diez, baq: hamar, epo: dek}
      - {code: m, eng: 11}
      - {code: m, eng: eleven, spa: once, baq: hamaika, epo: dek unu}
      - {code: m, eng: 12}
      - {code: m, eng: twelve, spa: doce, baq: hamabi, epo: dek du}
