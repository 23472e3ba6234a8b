# The two network-wide rules that monographs take as well as the plainer modules, since no MON rule covers them.
# Basque and Spanish are model-translated.
rules:
  - id: NET-008-4
    severity: warning
    fix: true
    check: year-span
    with: 260 $c
    checks:
      - {when: LDR/07!=si, closed: m q i k, open: m i k}
      - {when: LDR/07=si, closed: d m, open: c u m}
    # Date 2 of these types is not the end of a range.
    unless: [008/06=eprt]
    about:
      eu: Urte-tarte batek hainbat dataren kodea (m) eskatzen du, eta azken urtea bigarren data gisa (9999, irekita badago).
      es: Un intervalo de años pide el código de fechas múltiples (m) y su último año como segunda fecha (9999 si está abierto).
      en: A span of years takes the code for multiple dates (m), and its last year as date 2 (9999 while it is open).
  - {id: NET-041-4, severity: error, fix: true, use: language-codes}
