# Frequencies of serials. 310 and 321 hold the term; `code` is the 008/18 that goes with it.
#   also        a second 008/18 that the term may stand for
#   regularity  the 008/19 that the term implies
# The manual words only the commonest frequencies for 310, some in one language. The other terms are model-translated.
tables:
  frequencies:
    label: {eu: Aldizkakotasunak, es: Periodicidades, en: Frequencies}
    entries:
      - {code: d, spa: Diaria, baq: Egunkaria}
      - {code: i, spa: Tres veces por semana, baq: Astean hiru aldiz}
      - {code: c, spa: Dos veces por semana, baq: Astean bi aldiz}
      - {code: w, spa: Semanal, baq: Astekaria}
      - {code: j, spa: Tres veces al mes, baq: Hilean hiru aldiz}
      - {code: e, spa: Cada dos semanas, baq: Bi astean behingoa}
      - {code: s, spa: Quincenal, baq: Hamabostekaria, also: e}
      - {code: s, spa: Bimensual, baq: Hilean bi aldiz, also: e}
      - {code: m, spa: Mensual, baq: Hilabetekaria}
      - {code: b, spa: Bimestral, baq: Bihilabetekaria}
      - {code: q, spa: Trimestral, baq: Hiruhilabetekaria}
      - {code: t, spa: Cuatrimestral, baq: Lauhilabetekaria}
      - {code: f, spa: Semestral, baq: Seihilabetekaria}
      - {code: a, spa: Anual, baq: Urtekaria}
      - {code: g, spa: Bienal, baq: Biurtekaria}
      - {code: h, spa: Trienal, baq: Hirurtekaria}
      - {code: k, spa: Actualización continua, baq: Modu jarraituan eguneratua}
      - {code: "#", spa: Irregular, baq: Irregularra, regularity: x}
      - {code: u, spa: Periodicidad desconocida, baq: Aldizkakotasun ezezaguna, regularity: u}
      - {code: f, spa: Dos n. al año, baq: Urtean bi zk., regularity: x}
      - {code: t, spa: Tres n. al año, baq: Urtean hiru zk., regularity: x}
      - {code: q, spa: Cuatro n. al año, baq: Urtean lau zk., regularity: x}
      - {code: q, spa: Cinco n. al año, baq: Urtean bost zk., regularity: x}
      - {code: b, spa: Seis n. al año, baq: Urtean sei zk., regularity: x}
      - {code: b, spa: Siete n. al año, baq: Urtean zazpi zk., regularity: x}
      - {code: b, spa: Ocho n. al año, baq: Urtean zortzi zk., regularity: x}
      - {code: m, spa: Nueve n. al año, baq: Urtean bederatzi zk., regularity: x}
      - {code: m, spa: Diez n. al año, baq: Urtean hamar zk., regularity: x}
      - {code: m, spa: Once n. al año, baq: Urtean hamaika zk., regularity: x}
      - {code: m, spa: Doce n. al año, baq: Urtean hamabi zk., regularity: x}
      # In 321, instead of more than three former frequencies
      - {spa: La periodicidad cambia, baq: Aldizkakotasun aldakorra}
