# Videos: numbers, languages and classification (0XX). Basque and Spanish are model-translated.
shared-rules:
  video-genre-numbers: {at: 080 $a, with: 655 $a, table: video-genres, ignore: '\s|\.$'}

rules:
  - {id: VID-017-1, severity: error, use: deposit-given}
  - {id: VID-017-2, severity: warning, use: deposit-form}
  - {id: VID-020-1, severity: error, use: bare-isbn}
  - {id: VID-024-1, severity: error, fix: true, use: number-source}
  - id: VID-028-1
    severity: warning
    help:
      eu: Kopiatu zenbakia dokumentuan dagoen bezala. Formaturik gabeko zenbakiak 500 oharrean doaz.
      es: Copie el número tal como figura. Los números sin formato van en una nota 500.
      en: Copy the number as it is printed. An unformatted number goes in a 500 note.

  - {id: VID-040-1, severity: error, use: source-subfields}
  - {id: VID-040-2, severity: error, use: source-codes}
  - id: VID-040-3
    severity: error
    use: language-of-record
    checks:
      - {at: {in: 040 $b, is: spa}, is: baq, when: 008/35-37=baq}
      - {at: {in: 040 $b, is: baq}, is: spa, when: 008/35-37!=baq, unless: {in: 041 $a, is: baq}}
    about:
      eu: Soinu-banda nagusia euskarazkoa bada (008/35-37), euskaraz katalogatzen da; euskarazko soinurik ez badago, gaztelaniaz.
      es: Se cataloga en euskera si lo está la banda sonora principal (008/35-37), y en castellano si ninguna lo está.
      en: A video is catalogued in Basque when its main soundtrack is Basque (008/35-37), and in Spanish when none is.
  - {id: VID-040-4, severity: error, fix: true, use: network-agency, yields-to: VID-040-1 VID-040-2}

  - {id: VID-041-1, severity: error, use: item-languages}
  - {id: VID-041-2, severity: error, fix: true, use: language-from-codes}
  - {id: VID-041-3, severity: error, use: language-note}
  - {id: VID-041-4, severity: warning, use: translation-or-adaptation}
  - {id: VID-041-5, severity: warning, fix: true, use: summary-languages-sorted, yields-to: VID-041-1}
  - id: VID-041-6
    severity: error
    help:
      eu: Eman 041 soinu-banda bat baino gehiago, beste hizkuntza bateko azpitituluak ($j) edo zeinu-hizkuntza badago. $h azpieremuan, jatorrizkoa azkena da.
      es: Dé el 041 si hay varias bandas sonoras, subtítulos en otra lengua ($j) o lengua de signos. En $h, la original va la última.
      en: Give 041 for several soundtracks, subtitles in another language ($j) or sign language. In $h, the original comes last.

  - id: VID-080-1
    severity: error
    fix: true
    use: video-genre-numbers
    check: genre-numbers
    add: 080 1# $a{}
    about:
      eu: 655eko genero bakoitzak bere notazioa du 080 batean.
      es: Cada género del 655 lleva su notación en un 080.
      en: Each genre in 655 has its number in an 080.
  - id: VID-080-2
    severity: error
    check: requires
    when: {in: 655 $a, table: video-genres, where: {subject: yes}}
    field: {in: 080 $a, matching: '\(086\.8\)\.?$'}
    yields-to: VID-080-1
    about:
      eu: Dokumentalek eta ikus-entzunezko didaktiko eta dibulgaziozkoek gaiaren notazioa dute, amaieran (086.8) duela.
      es: Los documentales y los audiovisuales didácticos y divulgativos llevan la notación de su materia, acabada en (086.8).
      en: A documentary, teaching or informative video has the number of its subject, ending in (086.8).
  - id: VID-080-3
    severity: warning
    use: video-genre-numbers
    check: numbered-genres
    field: {in: 080 $a, matching: ^791, except: '\(086\.8\)'}
    yields-to: VID-655-1 VID-655-3
    about:
      eu: 791 notazioa 655eko genero batena da, edo gaiarena, eta orduan (086.8) du.
      es: Una notación 791 es la de un género del 655, o es la materia y lleva (086.8).
      en: A 791 number is that of a genre in 655, or else is the subject and has (086.8).
  - id: VID-080-4
    severity: error
    help:
      eu: Hartu notazioak SHU laburtuaren 2. ediziotik, eta ez errepikatu A:B erlazioa B:A gisa.
      es: Tome las notaciones de la 2.ª edición abreviada de la CDU, y no repita una relación A:B como B:A.
      en: Take numbers from the second abridged edition of the UDC, and do not repeat a relation A:B as B:A.
  - id: VID-084-1
    severity: warning
    check: requires
    at: "084"
    field: {in: 655 $a, table: video-genres, where: {udc-stem: 78}}
    yields-to: VID-655-1
    about:
      eu: Musika-sailkapena «Kontzertuak eta musika-bideoak» generoarekin baino ez da ematen.
      es: La clasificación musical solo se da con el género «Conciertos y vídeos musicales».
      en: The music class is given only with the genre «Conciertos y vídeos musicales».
