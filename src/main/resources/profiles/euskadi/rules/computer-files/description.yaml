# Computer files: titles, imprint, physical description and series. Basque and Spanish are model-translated.
rules:
  - {id: CMP-245-1, severity: error, fix: true, use: title-added-entry}
  - {id: CMP-245-2, severity: warning, fix: true, use: filing-titles}
  - id: CMP-245-3
    severity: error
    fix: true
    use: material-designation
    table: computer-designations
    text: {spa: Archivo de ordenador, baq: Ordenagailuko fitxategia}
    about:
      eu: $h «Ordenagailuko fitxategia» da euskaraz, eta «Archivo de ordenador» gaztelaniaz.
      es: $h es «Archivo de ordenador» en castellano y «Ordenagailuko fitxategia» en euskera.
      en: $h is «Archivo de ordenador» in Spanish and «Ordenagailuko fitxategia» in Basque.
  - {id: CMP-245-4, severity: error, fix: true, use: designation-place}
  - {id: CMP-245-5, severity: error, use: mark-after-designation}
  - id: CMP-245-6
    severity: warning
    help:
      eu: Kopiatu $c azpieremuan egileak, egokitzaileak eta babesleak, ageri diren bezala. Hasi letra xehez, ortografiak besterik eskatzen ez badu.
      es: Copie en $c los creadores, adaptadores y patrocinadores tal como figuran. Empiece en minúscula, salvo que la ortografía lo impida.
      en: In $c copy creators, adapters and sponsors as they appear. Start in lower case, unless spelling calls for a capital.
  - {id: CMP-246-1, severity: warning, fix: true, use: parallel-title-entry, tag: 246 245}
  - {id: CMP-246-2, severity: warning, use: spelled-out-title, tag: 246 245}
  - {id: CMP-246-3, severity: warning, use: variant-titles}
  - id: CMP-256-1
    severity: error
    check: forbids
    at: 256
    when: new
    about:
      eu: Erregistro berrietan fitxategi-mota 516 eremuan doa.
      es: En los registros nuevos el tipo de archivo va en el 516.
      en: A new record gives the type of file in 516.

  - id: CMP-260-1
    severity: error
    help:
      eu: $b argitaratzailea edo ekoizlea da; halakorik ezean, banatzailea.
      es: $b es el editor o el productor y, a falta de ellos, el distribuidor.
      en: $b is the publisher or producer or, failing those, the distributor.
  - {id: CMP-260-2, severity: warning, fix: true, use: deposit-date, yields-to: language-of-record}

  - id: CMP-300-1
    severity: error
    use: count-and-carrier
    table: computer-carriers
    about:
      eu: Kopurua zifratan eta euskarria, katalogazio-hizkuntzan, adibidez 2 disko konpaktu (CD-ROM).
      es: Número en cifras y soporte, en la lengua de catalogación, como 2 discos compactos (CD-ROM).
      en: A count in figures and a carrier, in the cataloguing language, as in 2 discos compactos (CD-ROM).
  - id: CMP-300-2
    severity: error
    fix: true
    use: physical-details
    table: computer-details
    rewrite:
      # Black and white goes, with what joins it to the term before or else to the one after.
      '(?i)(, ?| y | eta | )?\b(bl?\.? ?[y/] ?n|(en )?blanco y negro|z\.?[-/]b|zuri-beltz(a|ean))\b\.?': ''
      '^(, ?| y | eta | )': ''
      '(?i)(?<!\b(con|sin) )\b(sonido|sonor[oa]|son(?!\.))\b\.?': {spa: son., baq: soinuduna}
      '(?i)\b((en )?color|kolorea|koloretan|[ck]ol(?!\.))\b\.?': {spa: col., baq: kol.}
    about:
      eu: Lehenik soinua eta gero kolorea, katalogazio-hizkuntzan; zuri-beltza ez da adierazten.
      es: Primero el sonido y luego el color, en la lengua de catalogación; el blanco y negro no se indica.
      en: Sound comes first and then colour, in the cataloguing language; black and white is not stated.
  - id: CMP-300-3
    severity: warning
    help:
      eu: $c euskarriaren neurria da, ez kutxarena; neurri desberdinak badaude, txikiena-handiena. $e eskuliburuetarako eta bestelako material esanguratsurako da.
      es: $c mide el soporte, no su caja; con varios tamaños, menor-mayor. $e es para manuales y otro material significativo.
      en: $c measures the carrier, not its box; for mixed sizes give smallest-largest. $e is for manuals and other material that matters.
  - {id: CMP-490-1, severity: error, use: series-traced, field: "800,830"}
