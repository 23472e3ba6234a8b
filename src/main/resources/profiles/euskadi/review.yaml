kind: [bibs, authorities]

# What the system writes in 040. A record that has the code already is left as it is.
review:
  code: ELS
  libraries: '[ABGO]\d{4}'
  cases:
    new:
      saved: $a{library}$b{language}$c{code}
      drop: d
    # Catalogued before the catalogues were merged, or anywhere else outside the network's procedure.
    inherited:
      saved: $a{first}$b{language}$c{first}
      validated: $a{first}$b{language}$c{first}$d{code}
    # Brought from ADQT, with a preliminary encoding level.
    acquisitions:
      level: "5"
      validated-level: "#"
      saved: $a{first}$b{language}$c{first}
      validated: $a{first}$b{language}$c{first}$d{code}
