# The fields that every kind of record has.
kind: [bibs, authorities, holdings]
fields:
  "001": {label: {eo: Kontrolnumero}}
  "003": {label: {eo: Identigilo de la kontrolnumero}}
  "005": {label: {eo: Dato kaj horo de la lasta modifo}}
  "008":
    label: {eo: Informkodoj de fiksa longeco}
    required: true
  "040":
    label: {eo: Fonto de la katalogado}
    tables: {b: languages}
    labels:
      $a: {eo: Origina kataloginto}
      $b: {eo: Lingvo de la katalogado}
      $c: {eo: Transskribinto}
      $d: {eo: Modifinto}
  "856":
    label: {eo: Elektronikaj lokalizo kaj aliro}
    indicators: "4#"
    subfields: u+ ...
    labels:
      $u: {eo: Unuforma Risurca Identigilo (URI)}
      $y: {eo: Ligila teksto}
  "880":
    label: {eo: Alternativa grafika reprezento}
    labels:
      $6: {eo: Ligilo}
