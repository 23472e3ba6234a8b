# Monographs: titles, imprint, physical description, series and notes. Basque and Spanish are model-translated.
rules:
  - {id: MON-24X-1, severity: error, use: uniform-title-under-name}
  - {id: MON-245-1, severity: error, fix: true, use: title-added-entry}
  - {id: MON-245-2, severity: error, fix: true, use: title-nonfiling}
  - {id: MON-245-3, severity: error, use: title-marks}
  - {id: MON-245-4, severity: error, use: spelled-out-title}
  - {id: MON-245-5, severity: warning, fix: true, use: parallel-title-entry}

  - {id: MON-260-1, severity: error, use: full-year}
  - {id: MON-260-2, severity: warning, fix: true, use: deposit-date}
  - {id: MON-260-3, severity: warning, use: unknown-imprint-and-printer}
  - {id: MON-300-1, severity: warning, fix: true, use: whole-centimetres}
  - {id: MON-300-2, severity: warning, fix: true, use: print-terms}

  - {id: MON-490-1, severity: error, use: series-always-traced}
  - {id: MON-490-2, severity: warning, use: series-order-and-number}
  - id: MON-5XX-1
    severity: warning
    help:
      eu: Ale bakar bati dagokiona (eskaintza, koadernaketa, falta diren orriak) alearen erregistroan doa, ez hemen.
      es: Lo que afecta a un solo ejemplar (dedicatoria, encuadernación, hojas que faltan) va en su registro de ejemplar, no aquí.
      en: What concerns one copy (an inscription, a binding, missing leaves) goes in its item record, not here.
