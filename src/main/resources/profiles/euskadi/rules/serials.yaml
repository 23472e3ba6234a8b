rules:
  - {id: SER-GEN-1, severity: error, use: unrepeated-fields}
  - {id: SER-GEN-2, severity: error, use: unrepeated-subfields}
  - {id: SER-GEN-3, severity: error, fix: true, use: indicators}
  - {id: SER-GEN-4, severity: error, use: required-fields}
