label: {en: Graphics}
match: {type: k}
worksheet: ["LDR 00000nkm#a2200000#c#4500"]
fields: {"020": {}, "040": {}, "080": {}, "245": {}, "300": {}, "655": {}}
rules:
  - {id: T-ALL-1, severity: warning, use: known-content, listed: true}
  - {id: T-001-1, severity: error, check: unchanged, at: ["001", "035"], about: {en: Kept}}
  - {id: T-020-1, severity: error, use: isbn}
  - {id: T-040-1, severity: warning, fix: true, check: distinct, at: 040 $d, neighbours: true, about: {en: Once}}
  - {id: T-040-2, severity: warning, fix: true, check: modified-by, about: {en: Signed}}
  - {id: T-080-1, severity: warning, fix: true, check: reversed-relation, at: 080 $a, wanted: true, about: {en: Both ways}}
  - id: T-080-2
    severity: error
    fix: true
    tag: 080 655
    check: counterpart
    at: {in: 655 $a, table: video-genres, give: udc}
    field: 080 $a
    add: "080 1# $a{}"
    about: {en: Classed}
  - {id: T-245-1, severity: warning, fix: true, check: mark, at: 245 $c, marks: /, spaced: true, about: {en: Slash}}
  - {id: T-245-2, severity: warning, fix: true, use: designation-place}
  - {id: T-245-3, severity: warning, fix: true, use: nonfiling}
  - {id: T-300-1, severity: error, fix: true, check: term, at: 300 $a, table: video-carriers, match: anywhere, about: {en: Carrier}}
  - id: T-300-2
    severity: error
    fix: true
    check: agrees
    at: 300 $c
    with: {in: 245 $a, part: '\d+ centímetros', as: {centímetros: cm}}
    about: {en: Size}
