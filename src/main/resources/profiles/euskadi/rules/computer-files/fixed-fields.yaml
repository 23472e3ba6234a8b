# Computer files: 007 and 008. Basque and Spanish are model-translated.
conditions:
  remote: 007.c/01=r
  direct: {all: 007.c/01!=r, none: remote}

shared-rules:
  # In a 007 of the wrong length the positions may have slid.
  whole-007: {unless: {in: "007", matching: '^c(?!.{13}$)'}}

rules:
  - id: CMP-007-1
    severity: error
    checks:
      - {check: pattern, at: 007/00, pattern: c}
      - {check: length, at: {in: "007", matching: ^c}}
      - {check: codes, at: {in: "007", matching: '^c.{13}$'}}
    about:
      eu: Ordenagailu-fitxategiaren 007 eremua c letraz hasten da eta 14 karaktere ditu, bakoitza bere zerrendakoa.
      es: El 007 de un archivo de ordenador empieza por c y tiene 14 caracteres, cada uno de su lista.
      en: The 007 of a computer file starts with c and has 14 characters, each from its list.
  - id: CMP-007-2
    severity: error
    fix: true
    use: whole-007
    check: coded
    at: 007.c/01
    with: {in: 300 $a, table: computer-carriers, match: anywhere, give: carrier}
    about:
      eu: Euskarriaren kodea 300 $a azpieremukoari dagokio (o disko optikoa, j magnetikoa, r urrunekoa, z bestelakoa).
      es: El código de soporte corresponde a 300 $a (o disco óptico, j magnético, r remoto, z otro).
      en: The carrier code matches 300 $a (o optical disc, j magnetic disc, r remote, z other).
  - id: CMP-007-3
    severity: error
    fix: true
    use: whole-007
    checks:
      - {check: value, at: {in: 007.c/01-04, part: '^r..(.)'}, is: n}
      - check: coded
        at: {in: 007.c/01-04, part: '^[joz]..(.)'}
        # A range is several sizes, and a text that starts otherwise measures the container.
        with: {in: 300 $c, matching: '^\d', except: '^[\d.,]+( ?cm\.?)? ?- ?\d', as: {'^9 ?cm\b.*': a, '^12 ?cm\b.*': g, '^\d.*': z}}
    yields-to: CMP-007-2
    about:
      eu: Neurriaren kodea 300 $c azpieremukoari dagokio (a 9 cm, g 12 cm, z bestelakoa); urrunekoetan n da.
      es: El código de tamaño corresponde a 300 $c (a 9 cm, g 12 cm, z otro); en un recurso remoto es n.
      en: The size code matches 300 $c (a 9 cm, g 12 cm, z other), and is n for a remote resource.
  - id: CMP-007-4
    severity: warning
    fix: true
    use: whole-007
    check: coded
    at: 007.c/03
    # `as` restores the stop that a field's last abbreviation may have lost.
    with: {in: 300 $b, as: {'(?<!\.)$': .}, table: computer-details, match: anywhere, give: colour}
    unless: {in: "007", matching: ^c..m}
    about:
      eu: 300 $b azpieremuak kolorea badio, kodea c da (edo m, mistoa).
      es: Si 300 $b indica color, el código es c (o m, mixto).
      en: When 300 $b says colour, the code is c (or m, mixed).
  - id: CMP-007-5
    severity: warning
    fix: true
    use: whole-007
    check: coded
    at: 007.c/05
    with: {in: 300 $b, as: {'(?<!\.)$': .}, table: computer-details, match: anywhere, give: sound}
    about:
      eu: 300 $b azpieremuak soinua badio, kodea a da.
      es: Si 300 $b indica sonido, el código es a.
      en: When 300 $b says sound, the code is a.

  - {id: CMP-008-1, severity: error, use: fixed-data, yields-to: CMP-LDR-1}
  - {id: CMP-008-2, severity: error, fix: true, use: first-year}
  - {id: CMP-008-3, severity: error, fix: true, use: single-date}
  - {id: CMP-008-4, severity: warning, fix: true, use: span-of-years}
  - {id: CMP-008-5, severity: error, use: country-code}
  - id: CMP-008-6
    severity: warning
    fix: true
    use: whole-007
    check: value
    checks:
      - {at: 008/23=q, is: o, when: remote, unless: 007.c/01!=r}
      - {at: 008/23=o, is: q, when: direct}
    yields-to: CMP-007-2
    about:
      eu: Urruneko baliabidea (007/01 r) linekoa da (o); euskarri fisikoa duena, zuzeneko sarbidekoa (q).
      es: Un recurso remoto (007/01 r) está en línea (o); uno con soporte físico es de acceso directo (q).
      en: A remote resource (007/01 r) is online (o), and one on a physical carrier has direct access (q).
  - {id: CMP-008-7, severity: error, use: many-languages}
  - {id: CMP-008-8, severity: error, fix: true, use: cooperative-source}
  - {id: CMP-008-9, severity: warning, fix: true, use: official-publication}
