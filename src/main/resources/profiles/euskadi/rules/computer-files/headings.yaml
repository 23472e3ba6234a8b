# Computer files: main entries, genres, added entries and links. Basque and Spanish are model-translated.
rules:
  - {id: CMP-1XX-1, severity: error, use: one-main-entry}
  - id: CMP-130-1
    severity: error
    use: title-qualifier-language
    yields-to: language-of-record
    help:
      eu: Diskoak izendun programa bakarra badu, eman 130 «Izena (Ordenagailu-fitxategia)» eran. Beste hizkuntzako forma 903an doa.
      es: Si el disco contiene un solo programa con nombre, dé un 130 «Nombre (Archivo de ordenador)». La forma en la otra lengua va en el 903.
      en: For a disc that holds one named program, give a 130 as «Name (Archivo de ordenador)», or «(Ordenagailu-fitxategia)» in Basque. The other form goes in 903.

  - {id: CMP-6XX-1, severity: error, fix: true, use: bilingual-subjects, table: computer-genres}
  - id: CMP-6XX-2
    severity: error
    check: requires
    at: {in: 655 $a, table: computer-genres, where: {subject: yes}}
    field: topics
    about:
      eu: Ikastaroek, programa hezigarriek eta «Programak» generokoek gai-goiburua dute.
      es: Los cursos, los programas educativos y el género «Programas» llevan encabezamiento de materia.
      en: Courses, educational programs and the genre «Programas» take a subject heading.
    help:
      eu: Entziklopediak gai-goiburua behar du gai jakin batekoa bada bakarrik.
      es: Una enciclopedia solo necesita materia si es temática.
      en: An encyclopaedia needs a subject heading only if it has a theme.
  - id: CMP-655-1
    severity: error
    check: requires
    field: {in: 655 $a, table: computer-genres}
    about:
      eu: Gutxienez 655 bat zerrendako genero bat da; besterik egokitzen ez bada, «Programak».
      es: Al menos un 655 es un género de la lista; si no encaja otro, «Programas».
      en: At least one 655 is a genre from the list; «Programas» serves when no other fits.
  - id: CMP-655-2
    severity: error
    check: requires
    at: {in: 655 $a, table: computer-genres, where: {alone: no}}
    field: {in: 655 $a, table: computer-genres, where: {alone: none}}
    unless: topics
    message:
      eu: '{0}: «Haurrentzako ordenagailu fitxategiak» bakarrik dago; gehitu beste genero bat edo gai bat.'
      es: '{0}: «Archivos de ordenador infantiles» está solo; añada otro género o una materia.'
      en: '{0}: «Archivos de ordenador infantiles» stands alone; add another genre or a subject.'
    about:
      eu: Haurrentzako generoa beste genero bati edo gai bati gehitzen zaio.
      es: El género infantil se añade a otro género o a una materia.
      en: The genre for children is added to another genre or to a subject.
  - id: CMP-655-3
    severity: warning
    help:
      eu: Bideo-jokoetan, eman joko-mota eta, badagokio, plataforma.
      es: En un videojuego, dé su tipo y, si procede, su plataforma.
      en: For a video game, give its type and, where one applies, its platform.

  - {id: CMP-7XX-1, severity: warning, fix: true, use: no-relators}
  - id: CMP-7XX-2
    severity: warning
    help:
      eu: Egin sarrera egilekideei, editoreei, itzultzaileei, irudigileei, korporazioei eta 505 $r azpieremuko hiru izeni gehienez (euskaldunak badira, guztiei).
      es: Dé entrada a coautores, editores, traductores, ilustradores, entidades y hasta tres nombres de 505 $r (a todos, si son vascos).
      en: Add entries for co-authors, editors, translators, illustrators, bodies, and up to three names in 505 $r (all of them, if Basque).
  # Only the linked record tells that a host is in several volumes.
  - id: CMP-773-1
    severity: error
    needs: links
    checks:
      - {use: host-issue}
      - {check: remarks, topic: host-part}
    about:
      eu: Iturria aldizkakoa edo hainbat liburukikoa bada, $g azpieremuak zein ale edo liburuki den dio.
      es: Si la fuente es una seriada o una obra en varios volúmenes, $g dice qué número o volumen.
      en: When the host is a serial or a work in several volumes, $g says which issue or volume.
    help:
      eu: Hainbat liburukiko lan batekin badator, adierazi liburukia $g azpieremuan.
      es: Si acompaña a una obra en varios volúmenes, indique el volumen en $g.
      en: When the host is a work in several volumes, give the volume in $g.
  - {id: CMP-776-1, severity: error, use: other-carrier-note}
  - {id: CMP-8XX-1, severity: warning, use: series-stated}
  - {id: CMP-830-1, severity: error, fix: true, use: series-entry-without-number}
  - {id: CMP-830-2, severity: warning, use: series-qualifier}
  - id: CMP-856-1
    severity: warning
    help:
      eu: Eman helbide bana kokapen bakoitzeko, eta webgune elebidun baten hizkuntza bakoitzeko.
      es: Dé una dirección por cada ubicación y por cada lengua de un sitio bilingüe.
      en: Give an address for each location, and for each language of a bilingual site.
  - {id: CMP-9XX-1, severity: error, fix: true, use: heading-twins}
