# Videos: main entries, genres, added entries and links. Basque and Spanish are model-translated.
conditions:
  short-film: {in: 655 $a, table: video-genres, where: {udc: 791-22}}

rules:
  - {id: VID-1XX-1, severity: error, use: one-main-entry}
  - id: VID-1XX-2
    severity: warning
    help:
      eu: Bideoaren sarrera izenburua da. Erabili 1XX egile bakarra badu, edo kontzertu edo musika-bideo baten interpretatzailearentzat.
      es: Un vídeo se encabeza por el título. Use un 1XX solo para un autor único o para el intérprete de un concierto o vídeo musical.
      en: A video is entered under its title. Use a 1XX only for a sole creator, or for the performer of a concert or music video.
  - id: VID-130-1
    severity: error
    help:
      eu: Erabili 130 opera edo ballet baten gaztelaniazko izenbururako, eta inoiz ez film baten jatorrizkorako (594). Bereizteko urtea $a azpieremuan doa, parentesi artean.
      es: Use el 130 para el título en castellano de una ópera o un ballet, nunca para el original de una película (594). El año que la distingue va en $a, entre paréntesis.
      en: Use 130 for the Spanish title of an opera or ballet, never for the original title of a film (594). A year that tells versions apart stays in $a, in parentheses.

  - {id: VID-6XX-1, severity: error, fix: true, use: bilingual-subjects, table: video-genres}
  - id: VID-6XX-2
    severity: error
    check: requires
    at: {in: 655 $a, table: video-genres, where: {subject: yes, udc: "*"}}
    field: topics
    about:
      eu: Dokumentalek eta ikus-entzunezko didaktikoek gai-goiburua dute.
      es: Los documentales y los audiovisuales didácticos llevan encabezamiento de materia.
      en: A documentary or a teaching video has a subject heading.
  - id: VID-655-1
    severity: error
    check: requires
    field: {in: 655 $a, table: video-genres, where: {group: cinema audiovisual other}}
    about:
      eu: Gutxienez 655 bat zerrendako genero bat da; jatorria edo musika-estiloa ez da nahikoa.
      es: Al menos un 655 es un género de la lista; no basta el origen ni un estilo musical.
      en: At least one 655 is a genre from the list; an origin or a style of music is not enough.
  - id: VID-655-2
    severity: warning
    check: requires
    at: {in: 655 $a, table: video-genres, where: {group: cinema}}
    field: {in: 655 $a, table: video-genres, where: {group: origin}}
    message:
      eu: '{0}: zinema-generoari jatorriaren 655a falta zaio, adibidez «Europako zinema».'
      es: '{0}: al género de cine le falta un 655 con su origen, como «Cine europeo».'
      en: '{0}: the cinema genre lacks a 655 for its origin, such as «Cine europeo».'
    about:
      eu: Zinema-generoarekin batera jatorria ematen da, adibidez «Europako zinema».
      es: Junto a un género de cine se da su origen, como «Cine europeo».
      en: A cinema genre goes with a term for its origin, such as «Cine europeo».
  - id: VID-655-3
    severity: error
    check: requires
    at: {in: 655 $a, table: video-genres, where: {alone: no}}
    field: {in: 655 $a, table: video-genres, where: {group: cinema, alone: none}}
    message:
      eu: '{0}: «Haurrentzako zinema» bakarrik dago; gehitu zinema-genero nagusia, adibidez «Animaziozko zinema».'
      es: '{0}: «Cine infantil» está solo; añada el género de cine principal, como «Cine de animación».'
      en: '{0}: «Cine infantil» stands alone; add the main cinema genre, such as «Cine de animación».'
    about:
      eu: «Haurrentzako zinema» beste zinema-genero bati gehitzen zaio.
      es: «Cine infantil» se añade a otro género de cine.
      en: «Cine infantil» is added to another cinema genre.
  - id: VID-655-4
    severity: warning
    check: clashes
    at: short-film
    checks:
      - with: {in: 655 $a, table: video-genres, where: {udc: "791.229.2"}}
      # A note of contents marks a collection, whose time is that of all its films.
      - with: {in: 300 $a, part: '\([^()]*\bmin\b[^()]*\)', matching: '\b([3-9]\d|[1-9]\d{2,})\b'}
        unless: 505
    once: true
    about:
      eu: Film laburra 30 minututik beherakoa da, eta ez da dokumentala; bilduma batek 505 du.
      es: Un cortometraje dura menos de 30 minutos y no es un documental; una recopilación lleva 505.
      en: A short film lasts under 30 minutes and is not a documentary; a collection of them has a 505.

  - {id: VID-7XX-1, severity: error, fix: true, use: no-relators}
  - id: VID-7XX-2
    severity: warning
    help:
      eu: Egin sarrera zuzendariei, gidoilari nabarmenei, egokitutako lanen egileei, korporazio erantzuleei eta hiru interpretatzaileri edo 505 $r azpieremuko hiru izeni gehienez (euskaldunak badira, guztiei).
      es: Dé entrada a los directores, los guionistas destacados, los autores adaptados, las entidades responsables y hasta tres intérpretes o nombres de 505 $r (a todos, si son vascos).
      en: Add entries for directors, notable writers, adapted authors, responsible bodies, and up to three performers or names in 505 $r (all of them, if Basque).
  - {id: VID-773-1, severity: error, use: host-issue}
  - id: VID-777-1
    severity: error
    help:
      eu: Batera argitaratutako lanek erregistro bana dute; lotu itzazu 777 $t bidez.
      es: Las obras publicadas juntas llevan cada una su registro; enlácelas con 777 $t.
      en: Works issued together each have a record; link them through 777 $t.
  - {id: VID-8XX-1, severity: warning, use: series-stated}
  - {id: VID-830-1, severity: error, fix: true, use: series-entry-without-number}
  - {id: VID-830-2, severity: warning, use: series-qualifier}
  - {id: VID-9XX-1, severity: error, fix: true, use: heading-twins}
