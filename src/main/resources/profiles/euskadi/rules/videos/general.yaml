# Videos: the record as a whole, and its leader. Basque and Spanish are model-translated.
rules:
  - {id: VID-REC-1, severity: error, use: mandatory-content}
  - {id: VID-REC-2, severity: error, use: unrepeated-content}
  - {id: VID-REC-3, severity: error, use: indicators}
  - {id: VID-REC-4, severity: warning, use: content-of-module}
  - {id: VID-REC-5, severity: warning, fix: true, use: typed-constant}
  - {id: VID-REC-6, severity: warning, use: controlled-headings}

  - id: VID-LDR-1
    severity: error
    fix: true
    check: value
    at: LDR/06-07
    is: gm
    rank: form
    about:
      eu: Bideoa «gm» da, hau da, material proiektagarria eta monografia.
      es: Un vídeo es «gm», es decir, material proyectable y monografía.
      en: A video is «gm», a projected medium and a monograph.
  - {id: VID-LDR-2, severity: error, fix: true, use: leader-form}
  - {id: VID-LDR-3, severity: warning, fix: true, use: leader-blanks}
  - {id: VID-001-1, severity: error, use: system-fields}
  - {id: VID-999-1, severity: error, fix: true, use: no-legacy-fields}
