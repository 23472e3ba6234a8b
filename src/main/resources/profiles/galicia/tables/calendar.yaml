# Days, months and seasons as a chronology gives them.
#   month  the month's number
tables:
  calendar:
    label: {gl: "Días, meses e estacións", eu: "Egunak, hilak eta urtaroak", es: "Días, meses y estaciones", en: "Days, months and seasons"}
    entries:
      - {glg: luns, meaning: luns, group: day}
      - {glg: mart., meaning: martes, group: day}
      - {glg: mérc., meaning: mércores, group: day}
      - {glg: xov., meaning: xoves, group: day}
      - {glg: ven., meaning: venres, group: day}
      - {glg: sáb., meaning: sábado, group: day}
      - {glg: dom., meaning: domingo, group: day}
      - {glg: xan., meaning: xaneiro, group: month, month: 1}
      - {glg: feb., meaning: febreiro, group: month, month: 2}
      - {glg: marzo, meaning: marzo, group: month, month: 3}
      - {glg: abr., meaning: abril, group: month, month: 4}
      - {glg: maio, meaning: maio, group: month, month: 5}
      - {glg: xuño, meaning: xuño, group: month, month: 6}
      - {glg: xullo, meaning: xullo, group: month, month: 7}
      - {glg: ag., meaning: agosto, group: month, month: 8}
      - {glg: set., meaning: setembro, group: month, month: 9}
      - {glg: out., meaning: outubro, group: month, month: 10}
      - {glg: nov., meaning: novembro, group: month, month: 11}
      - {glg: dec., meaning: decembro, group: month, month: 12}
      - {glg: prim., meaning: primavera, group: season}
      - {glg: ver., meaning: verán, group: season}
      - {glg: outn., meaning: outono, group: season}
      - {glg: inv., meaning: inverno, group: season}
