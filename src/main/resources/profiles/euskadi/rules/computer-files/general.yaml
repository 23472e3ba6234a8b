# Computer files: the record as a whole, and its leader. Basque and Spanish are model-translated.
rules:
  - id: CMP-REC-1
    severity: error
    checks:
      - {use: mandatory-content}
      - {check: requires, field: 300, when: direct, yields-to: CMP-008-6}
    about:
      eu: Derrigorrezko eremuak eta azpieremuak ezin dira falta; urruneko baliabideak bakarrik egon daitezke 300 gabe.
      es: No puede faltar ningún campo ni subcampo obligatorio; solo un recurso remoto puede ir sin 300.
      en: No required field or subfield may be missing; only a remote resource may have no 300.
  - {id: CMP-REC-2, severity: error, use: unrepeated-content}
  - {id: CMP-REC-3, severity: error, use: indicators}
  - {id: CMP-REC-4, severity: warning, use: content-of-module}
  - {id: CMP-REC-5, severity: warning, fix: true, use: typed-constant}
  - {id: CMP-REC-6, severity: warning, use: controlled-headings}

  - id: CMP-LDR-1
    severity: error
    fix: true
    check: value
    at: LDR/06-07
    is: mm
    rank: form
    about:
      eu: Ordenagailu-fitxategia «mm» da, hau da, fitxategia eta monografia.
      es: Un archivo de ordenador es «mm», es decir, archivo y monografía.
      en: A computer file is «mm», a file and a monograph.
  - {id: CMP-LDR-2, severity: error, fix: true, use: leader-form}
  - {id: CMP-LDR-3, severity: error, fix: true, use: leader-blanks}
  - {id: CMP-001-1, severity: error, use: system-fields}
  - {id: CMP-999-1, severity: error, fix: true, use: no-legacy-fields}
