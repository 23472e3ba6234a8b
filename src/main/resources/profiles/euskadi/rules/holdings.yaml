# Holdings: structure, and the library that has the copy.
rules:
  - {id: HOL-ALL-1, severity: error, use: structure}
  - {id: HOL-ALL-2, severity: warning, use: known-content}
  - {id: HOL-LDR-1, severity: error, use: fixed-field, at: LDR}
  - {id: HOL-007-1, severity: error, use: fixed-field, at: "007", shortest: 2}
  - {id: HOL-008-1, severity: error, use: fixed-field, at: "008"}
  - {id: HOL-852-1, severity: error, use: library-code, at: 852 $a}
