# Videos: titles, imprint, physical description and series. Basque and Spanish are model-translated.
rules:
  - {id: VID-245-1, severity: error, fix: true, use: title-added-entry}
  - {id: VID-245-2, severity: warning, fix: true, use: filing-titles}
  - id: VID-245-3
    severity: error
    fix: true
    use: material-designation
    table: video-designations
    text: {spa: Vídeo, baq: Bideoa}
    about:
      eu: $h «Bideoa» da euskaraz, eta «Vídeo» gaztelaniaz.
      es: $h es «Vídeo» en castellano y «Bideoa» en euskera.
      en: $h is «Vídeo» in Spanish and «Bideoa» in Basque.
  - {id: VID-245-4, severity: error, fix: true, use: designation-place}
  - {id: VID-245-5, severity: error, use: mark-after-designation}
  - id: VID-245-6
    severity: warning
    help:
      eu: 'Eman $c azpieremuan, iturriko ordenan: filmetan, zuzendaria, gidoilaria eta konpositorea; marrazki bizidunetan, zuzendaria, marrazkilaria eta konpositorea; dokumentaletan, zuzendaria eta gidoilaria, edo bestela ekoizlea; didaktikoetan, zuzendaria eta aholkularia; operan, konpositorea eta zuzendaria; balletean, konpositorea eta koreografoa.'
      es: 'Dé en $c, en el orden de la fuente: en películas, director, guionista y compositor; en dibujos animados, director, dibujante y compositor; en documentales, director y guionista o, si faltan, productor; en didácticos, director y asesor; en ópera, compositor y director; en ballet, compositor y coreógrafo.'
      en: 'In $c, in the order of the source, name for a film its director, writer and composer; for a cartoon, director, artist and composer; for a documentary, director and writer, or else producer; for teaching, director and adviser; for opera, composer and director; for ballet, composer and choreographer.'
  - {id: VID-246-1, severity: warning, fix: true, use: parallel-title-entry, tag: 246 245}
  - {id: VID-246-2, severity: warning, use: spelled-out-title, tag: 246 245}
  - {id: VID-246-3, severity: warning, use: variant-titles}

  - id: VID-260-1
    severity: warning
    help:
      eu: $b argitaratzailea edo ekoizlea da; halakorik ezean, Espainiako banatzailea. Leku ezezaguna [S.l.] da.
      es: $b es el editor o el productor y, a falta de ellos, el distribuidor en España. Un lugar desconocido es [S.l.].
      en: $b is the publisher or producer or, failing those, the distributor in Spain. An unknown place is [S.l.].
  - {id: VID-260-2, severity: warning, fix: true, use: deposit-date, yields-to: language-of-record}

  - id: VID-300-1
    severity: error
    use: count-and-carrier
    table: video-carriers
    about:
      eu: Kopurua, euskarria eta formatua parentesi artean, katalogazio-hizkuntzan, adibidez 2 bideodisko (DVD).
      es: Número, soporte y formato entre paréntesis, en la lengua de catalogación, como 2 videodiscos (DVD).
      en: A count, a carrier and its format in parentheses, in the cataloguing language, as in 2 videodiscos (DVD).
  - id: VID-300-2
    severity: warning
    check: pattern
    # A parenthesis with a figure in it, or a time that has none round it.
    at: {in: 300 $a, part: '\([^()\d]*\d[^()]*\)?|\d++ ?(?:min|h\b|'')[^()]*'}
    pattern:
      spa: '\((ca\. )?(\d\.)?\d+(( min\.)?, (ca\. )?\d+){0,99} min\.( cada un[oa])?\)'
      baq: '\((ca\. )?(\d\.)?\d+(( min\.)?, (ca\. )?\d+){0,99} min\.( bakoitzak?)?\)'
    yields-to: VID-300-1 language-of-record
    about:
      eu: Iraupena minututan doa, honela (95 min.), (ca. 60 min.), (55, 65 min.) edo (55 min. bakoitza).
      es: La duración va en minutos, como (95 min.), (ca. 60 min.), (55, 65 min.) o (55 min. cada uno).
      en: Duration is in minutes, as in (95 min.), (ca. 60 min.), (55, 65 min.) or (55 min. cada uno).
  - id: VID-300-3
    severity: error
    fix: true
    use: physical-details
    table: video-details
    rewrite:
      '(?i)(?<!\b(con|sin) )\b(sonido|sonor[oa]|son(?!\.))\b\.?': {spa: son., baq: soinuduna}
      '(?i)\bmudo\b': {spa: muda, baq: mutua}
      '(?i)\b((en )?color|kolorea|koloretan|[ck]ol(?!\.))\b\.?': {spa: col., baq: kol.}
      '(?i)\b((en )?blanco y negro|b\.? ?[y/] ?n|bl y n|zuri-beltz(a|ean)|z/b)\b\.?': {spa: bl. y n., baq: z.-b.}
      # The conjunction between two terms.
      '(?i)(?<=[ck]ol\.|y n\.|-b\.|son\.|muda|mutua|soinuduna) (y|eta) ': {spa: ' y ', baq: ' eta '}
    about:
      eu: Terminoak katalogazio-hizkuntzan doaz, eta hurrenkera honetan, materiala, proiekzioa, soinua, kolorea eta abiadura.
      es: Los términos van en la lengua de catalogación y en el orden material, proyección, sonido, color y velocidad.
      en: Terms are in the cataloguing language, in the order base, projection, sound, colour and speed.
  - id: VID-300-4
    severity: warning
    help:
      eu: $c azpieremuan eman filmaren zabalera milimetrotan; zintarena, 13 mm ez bada bakarrik.
      es: En $c dé el ancho de una película en milímetros; el de una cinta, solo si no es de 13 mm.
      en: In $c give the width of a film in millimetres, and that of a tape only if it is not 13 mm.
  - {id: VID-490-1, severity: error, use: series-traced, field: "800,830"}
