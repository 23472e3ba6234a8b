# The network's bibliographic fields. A module states only where it departs from these.
# Labels are shorter than the manuals' so that they fit the tag tree.
fields:
  # Control fields, numbers and codes
  "001":
    label: {eu: Kontrol-zenbakia, es: Número de control, en: Control number}
  "003":
    label: {eu: Sarearen kodea, es: Código de la red, en: Network code}
  "005":
    label: {eu: Azken aldaketa, es: Última modificación, en: Last change}
  "006":
    label: {eu: Kode gehigarriak, es: Códigos adicionales, en: Additional codes}
  "007":
    label: {eu: Euskarri-kodeak, es: Códigos del soporte, en: Carrier codes}
    repeatable: true
  "008":
    label: {eu: Informazio-kodeak, es: Códigos de información, en: Information codes}
    required: true
  "017":
    label: {eu: Lege-gordailua, es: Depósito legal, en: Legal deposit}
    ind2: "# 8"
    subfields: a+ z+ ...
  "020":
    label: {eu: ISBN, es: ISBN, en: ISBN}
    subfields: a z+ ...
  "022":
    label: {eu: ISSN, es: ISSN, en: ISSN}
    ind1: "#"
    subfields: a l m+ y+ z+ ...
  "024":
    label: {eu: Beste identifikatzailea, es: Otro identificador, en: Other identifier}
    ind1: 7 8
    ind2: "#"
    subfields: a z 2 ...
  "028":
    label: {eu: Argitaratzaile-zenbakia, es: Número de editor, en: Publisher number}
    ind1: 0-5
    ind2: 0-3
    subfields: a! b ...
  "035":
    label: {eu: Sistemaren zenbakia, es: Número del sistema, en: System number}
  "040":
    label: {eu: Katalogazio-iturria, es: Centro catalogador, en: Cataloguing source}
    required: true
    subfields: a! b! c! d+ ...
    tables: {b: cataloguing-languages}
  "041":
    label: {eu: Hizkuntza-kodea, es: Código de lengua, en: Language code}
    repeatable: false
    ind1: "# 0 1"
    ind2: "#"
    subfields: a+ b+ h+ ...
    tables: {a: languages, b: languages, h: languages, j: languages}
  "080":
    label: {eu: SHU, es: CDU, en: UDC}
    ind1: "0 1 #"
    indicators: "1#"
    subfields: a! ...
    tables: {a: udc}
  "082":
    label: {eu: Dewey, es: Dewey, en: Dewey}
  "083":
    label: {eu: Dewey gehigarria, es: Dewey adicional, en: Additional Dewey}
  "084":
    label: {eu: Beste sailkapena, es: Otra clasificación, en: Other classification}
    subfields: a+ ...
  "086":
    label: {eu: Sailkapen ofiziala, es: Clasificación oficial, en: Government number}

  # Main entries
  "100":
    label: {eu: Pertsona-izena, es: Nombre de persona, en: Personal name}
    ind1: 0 1 3
    indicators: "1#"
    subfields: a! b c+ d q ...
    authority: "100"
    twin: "900"
  "110":
    label: {eu: Korporazio-izena, es: Nombre de entidad, en: Corporate name}
    ind1: 0 1 2
    indicators: "2#"
    subfields: a! b+ ...
    authority: "110"
    twin: "901"
  "111":
    label: {eu: Kongresu-izena, es: Nombre de congreso, en: Meeting name}
    ind1: 0 2
    indicators: "2#"
    subfields: a! n+ d+ c+ ...
    authority: "111"
    twin: "902"
  "130":
    label: {eu: Izenburu hautatua, es: Título uniforme, en: Uniform title}
    subfields: a! n+ p+ l ...
    authority: "130"
    twin: "903"

  # Titles, edition, imprint, description, series
  "222":
    label: {eu: Gako-izenburua, es: Título clave, en: Key title}
    subfields: a! b ...
  "240":
    label: {eu: Obraren izenburua, es: Título de la obra, en: Title of the work}
    indicators: "10"
    subfields: a! l ...
    authority: "130"
    twin: "940"
  "243":
    label: {eu: Izenburu kolektiboa, es: Título colectivo, en: Collective title}
    indicators: "10"
    subfields: a! k+ l ...
    authority: "130"
    twin: "941"
  "245":
    label: {eu: Izenburuaren aipua, es: Mención de título, en: Title statement}
    required: true
    subfields: a! n+ p+ h b c ...
  "246":
    label: {eu: Izenburuaren aldaera, es: Variante de título, en: Variant title}
    ind1: 1 3
    ind2: "# 0 1 3-8"
    indicators: "11"
    subfields: a! b f n+ p+ ...
  "250":
    label: {eu: Edizioa, es: Edición, en: Edition}
    repeatable: true
    subfields: a! b ...
  "256":
    label: {eu: Fitxategi-ezaugarriak, es: Tipo de recurso, en: File characteristics}
  "260":
    label: {eu: Argitalpena, es: Publicación, en: Publication}
    repeatable: false
    required: true
    ind1: "#"
    subfields: a+ b+ c!+ e+ f+ g+ ...
    tables: {a: unknown-place, b: unknown-publisher, c: date-prefixes}
  "300":
    label: {eu: Deskribapen fisikoa, es: Descripción física, en: Physical description}
    required: true
    subfields: a!+ b c+ e ...
  "310":
    label: {eu: Aldizkakotasuna, es: Periodicidad, en: Frequency}
    repeatable: true
    subfields: a! b ...
  "321":
    label: {eu: Lehengo maiztasuna, es: Periodicidad anterior, en: Former frequency}
    subfields: a! b ...
  "362":
    label: {eu: Argitalpen-datak, es: Fechas y numeración, en: Dates and numbering}
    subfields: a! ...
  "490":
    label: {eu: Seriearen aipua, es: Mención de serie, en: Series statement}
    indicators: "1#"
    subfields: a!+ x+ v+ ...

  # Notes
  "500":
    label: {eu: Ohar orokorra, es: Nota general, en: General note}
    subfields: a! ...
  "501":
    label: {eu: «Honekin» oharra, es: Nota de «Con», en: With note}
    subfields: a! ...
  "502":
    label: {eu: Tesia, es: Tesis, en: Dissertation}
    subfields: a! ...
  "504":
    label: {eu: Bibliografia, es: Bibliografía, en: Bibliography}
    subfields: a! ...
  "505":
    label: {eu: Edukia, es: Contenido, en: Contents}
    indicators: "00"
    subfields: a g+ t+ r+ ...
  "507":
    label: {eu: Eskala-oharra, es: Nota de escala, en: Scale note}
  "508":
    label: {eu: Kredituak, es: Créditos, en: Credits}
    subfields: a! ...
  "511":
    label: {eu: Interpretatzaileak, es: Intérpretes, en: Performers}
    indicators: "1#"
    subfields: a! ...
  "515":
    label: {eu: Zenbaketa-oharra, es: Nota de numeración, en: Numbering note}
    subfields: a! ...
  "516":
    label: {eu: Fitxategi-mota, es: Tipo de archivo, en: Type of file}
    subfields: a! ...
  "518":
    label: {eu: Data eta lekua, es: Fecha y lugar, en: Date and place}
    subfields: a! ...
  "520":
    label: {eu: Laburpena, es: Resumen, en: Summary}
    subfields: a! ...
  "521":
    label: {eu: Jasotzailea, es: Destinatario, en: Audience}
    indicators: "8#"
    subfields: a!+ ...
  "525":
    label: {eu: Gehigarrien oharra, es: Nota de suplementos, en: Supplement note}
    subfields: a! ...
  "530":
    label: {eu: Euskarrien oharra, es: Nota de otros soportes, en: Other forms note}
    subfields: a! ...
  "533":
    label: {eu: Kopia, es: Reproducción, en: Reproduction}
    subfields: a b+ c+ d ...
  "534":
    label: {eu: Jatorrizko bertsioa, es: Versión original, en: Original version}
    subfields: p! t c ...
  "536":
    label: {eu: Finantzazioa, es: Financiación, en: Funding}
    subfields: a! ...
  "538":
    label: {eu: Sistema, es: Detalles del sistema, en: System details}
    ind2: "# 1 2"
    subfields: a! ...
    labels:
      ind2: {eu: Lotutako bistaratzea, es: Visualización asociada, en: Display constant}
      "ind2=#": {eu: Bat ere ez, es: Ninguna, en: None}
      ind2=1: {eu: Sistemaren xehetasunak, es: Detalles del sistema, en: System details}
      ind2=2: {eu: Sartzeko modua, es: Modo de acceso, en: Mode of access}
  "540":
    label: {eu: Erabilera-baldintzak, es: Condiciones de uso, en: Terms of use}
    subfields: a! ...
  "546":
    label: {eu: Hizkuntza-oharra, es: Nota de lengua, en: Language note}
    subfields: a! b+ ...
  "550":
    label: {eu: Korporazio erantzulea, es: Entidad responsable, en: Issuing body}
    subfields: a! ...
  "555":
    label: {eu: Aurkibideak, es: Índices, en: Indexes}
    subfields: a! ...
  "561":
    label: {eu: Jabetza-historia, es: Procedencia, en: Provenance}
  "580":
    label: {eu: Erlazio konplexuak, es: Relación compleja, en: Linking note}
    subfields: a! ...
  "586":
    label: {eu: Sariak, es: Premios, en: Awards}
    indicators: "8#"
    subfields: a! ...

  # Local notes
  "590":
    label: {eu: Deskribapen-oinarria, es: Base de la descripción, en: Source of description}
    like: "500"
    ind1: 0 8
    labels:
      ind1: {eu: Lotutako bistaratzea, es: Visualización asociada, en: Display constant}
      ind1=0: {eu: Deskribapenaren oinarria, es: Descripción basada en, en: Description based on}
      ind1=8: {eu: Bat ere ez, es: Ninguna, en: None}
      $a: {eu: Erabilitako alea, es: Fascículo utilizado, en: Issue used}
  "594":
    label: {eu: Izenburu-oharra, es: Nota de título, en: Title note}
    like: "500"
    labels:
      $a: {eu: Izenburuari eta erantzukizunari buruzko oharra, es: Nota de título y responsabilidad, en: Note on title and responsibility}
  "595":
    label: {eu: Edizio-oharra, es: Nota de edición, en: Edition note}
    like: "500"
    labels:
      $a: {eu: Edizioari eta historia bibliografikoari buruzko oharra, es: Nota de edición e historia bibliográfica, en: Note on edition and bibliographic history}
  "596":
    label: {eu: Argitalpen-oharra, es: Nota de publicación, en: Publication note}
    like: "500"
    labels:
      $a: {eu: Argitalpenaren eremuari buruzko oharra, es: Nota al área de publicación, en: Note on the publication area}
  "597":
    label: {eu: Ohar fisikoa, es: Nota física, en: Physical note}
    like: "500"
    labels:
      $a: {eu: Deskribapen fisikoari buruzko oharra, es: Nota a la descripción física, en: Note on the physical description}

  # Subjects. The second indicator gives the language of the heading, not its thesaurus.
  "600":
    label: {eu: "Gaia: pertsona", es: "Materia: persona", en: "Subject: person"}
    ind1: 0 1 3
    ind2: 1 4 7 0
    indicators: "14"
    subfields: a! b c+ d q v+ x+ y+ z+ ...
    labels: &heading-language
      ind2: {eu: Hizkuntza, es: Lengua, en: Language}
      ind2=1: {eu: Gaztelania, es: Castellano, en: Spanish}
      ind2=4: {eu: Euskara, es: Euskera, en: Basque}
      ind2=7: {eu: Berdina bi hizkuntzetan, es: Igual en ambas lenguas, en: The same in both}
      ind2=0: {eu: Beste hizkuntza bat, es: Otra lengua, en: Another language}
    authority: "100"
  "610":
    label: {eu: "Gaia: korporazioa", es: "Materia: entidad", en: "Subject: body"}
    ind1: 0 1 2
    ind2: 1 4 7 0
    indicators: "24"
    subfields: a! b+ v+ x+ y+ z+ ...
    labels: *heading-language
    authority: "110"
  "611":
    label: {eu: "Gaia: kongresua", es: "Materia: congreso", en: "Subject: meeting"}
    ind1: 0 2
    ind2: 1 4 7 0
    indicators: "24"
    subfields: a! n+ d+ c+ v+ x+ y+ z+ ...
    labels: *heading-language
    authority: "111"
  "630":
    label: {eu: "Gaia: izenburua", es: "Materia: título", en: "Subject: title"}
    ind2: 1 4 7 0
    indicators: "04"
    subfields: a! n+ p+ l v+ x+ y+ z+ ...
    labels: *heading-language
    authority: "130"
  "650":
    label: {eu: Gaia, es: Materia, en: Subject}
    ind1: "# 0"
    ind2: 1 4 7 0
    indicators: "#4"
    subfields: a! v+ x+ y+ z+ ...
    labels: *heading-language
    authority: "150"
  "651":
    label: {eu: Izen geografikoa, es: Nombre geográfico, en: Geographic name}
    ind2: 1 4 7 0
    indicators: "#4"
    subfields: a! v+ x+ y+ z+ ...
    labels: *heading-language
    authority: "151"
  "655":
    label: {eu: Generoa/forma, es: Género/forma, en: Genre/form}
    ind1: "# 0"
    ind2: 1 4 7 0
    indicators: "#4"
    subfields: a! v+ x+ y+ z+ ...
    labels: *heading-language
    authority: "155"

  # Added entries
  "700":
    label: {eu: "Sarrera: pertsona", es: "Secundaria: persona", en: "Added entry: person"}
    ind1: 0 1 3
    indicators: "1#"
    subfields: a! b c+ d q t ...
    authority: "100"
    twin: "910"
  "710":
    label: {eu: "Sarrera: korporazioa", es: "Secundaria: entidad", en: "Added entry: body"}
    ind1: 0 1 2
    indicators: "2#"
    subfields: a! b+ t ...
    authority: "110"
    twin: "911"
  "711":
    label: {eu: "Sarrera: kongresua", es: "Secundaria: congreso", en: "Added entry: meeting"}
    ind1: 0 2
    indicators: "2#"
    subfields: a! n+ d+ c+ t ...
    authority: "111"
    twin: "912"
  "730":
    label: {eu: "Sarrera: izenburua", es: "Secundaria: título", en: "Added entry: title"}
    subfields: a! n+ p+ l ...
    authority: "130"
    twin: "913"
  "740":
    label: {eu: Izenburu analitikoa, es: Título analítico, en: Analytical title}
    indicators: "02"
    subfields: a! n+ p+ ...

  # Links
  "765":
    label: {eu: Jatorrizko hizkuntza, es: Lengua original, en: Original language}
    subfields: t w+ ...
  "767":
    label: {eu: Itzulpena, es: Traducción, en: Translation}
    subfields: t w+ ...
  "770":
    label: {eu: Gehigarria, es: Suplemento, en: Supplement}
    subfields: a t x w+ ...
  "772":
    label: {eu: Argitalpen nagusia, es: Publicación principal, en: Parent publication}
    subfields: a t x w+ ...
  "773":
    label: {eu: Iturri-dokumentua, es: Documento fuente, en: Host item}
    subfields: a t x g+ q w+ ...
  "774":
    label: {eu: Unitate osagarria, es: Unidad constituyente, en: Constituent unit}
    indicators: "08"
    subfields: i+ a t w+ ...
  "775":
    label: {eu: Beste edizio bat, es: Otra edición, en: Other edition}
    subfields: a t x w+ ...
  "776":
    label: {eu: Beste euskarri bat, es: Otro soporte, en: Other form}
    subfields: a t x w+ ...
  "777":
    label: {eu: Batera argitaratua, es: Publicado con, en: Issued with}
    subfields: a n+ t x w+ ...
  "780":
    label: {eu: Aurreko izenburua, es: Título anterior, en: Preceding title}
    subfields: a t x w+ ...
  "785":
    label: {eu: Hurrengo izenburua, es: Título posterior, en: Succeeding title}
    subfields: a t x w+ ...
  "787":
    label: {eu: Beste lotura bat, es: Otra relación, en: Other relationship}
    subfields: i+ a t x w+ ...

  # Series entries and location
  "800":
    label: {eu: "Seriea: pertsona", es: "Serie: persona", en: "Series: person"}
    ind1: 0 1 3
    indicators: "1#"
    subfields: a! b c+ d q t l ...
    authority: "100"
    twin: "942"
  "830":
    label: {eu: "Seriea: izenburua", es: "Serie: título", en: "Series: title"}
    subfields: a! n+ p+ ...
    authority: "130"
    twin: "943"
  "856":
    label: {eu: Kokapena, es: Acceso electrónico, en: Online location}
    ind1: "4"
    ind2: "# 0 1 2"
    indicators: "41"
    subfields: u+ y+ z+ ...

  # Twins: a heading in the other language. They are derived, so no tag tree lists them.
  "900": {like: "100", label: {eu: Elebiduna (100), es: Bilingüe (100), en: Twin of 100}}
  "901": {like: "110", label: {eu: Elebiduna (110), es: Bilingüe (110), en: Twin of 110}}
  "902": {like: "111", label: {eu: Elebiduna (111), es: Bilingüe (111), en: Twin of 111}}
  "903": {like: "130", label: {eu: Elebiduna (130), es: Bilingüe (130), en: Twin of 130}}
  "910": {like: "700", label: {eu: Elebiduna (700), es: Bilingüe (700), en: Twin of 700}}
  "911": {like: "710", label: {eu: Elebiduna (710), es: Bilingüe (710), en: Twin of 710}}
  "912": {like: "711", label: {eu: Elebiduna (711), es: Bilingüe (711), en: Twin of 711}}
  "913": {like: "730", label: {eu: Elebiduna (730), es: Bilingüe (730), en: Twin of 730}}
  "940": {like: "240", label: {eu: Elebiduna (240), es: Bilingüe (240), en: Twin of 240}}
  "941": {like: "243", label: {eu: Elebiduna (243), es: Bilingüe (243), en: Twin of 243}}
  "942": {like: "800", label: {eu: Elebiduna (800), es: Bilingüe (800), en: Twin of 800}}
  "943": {like: "830", label: {eu: Elebiduna (830), es: Bilingüe (830), en: Twin of 830}}

  # A library's run of a serial, where it keeps no holdings record
  "999":
    label: {eu: Tokiko funtsak, es: Fondos locales, en: Local holdings}
    repeatable: true
    ind1: "#"
    ind2: "#"
    subfields: 5 a+
    labels:
      $5: {eu: Liburutegia, es: Biblioteca, en: Library}
      $a: {eu: Funtsak, es: Fondos, en: Holdings}
