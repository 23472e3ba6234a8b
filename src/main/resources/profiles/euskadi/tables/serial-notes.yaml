# Set phrases for the notes of serials, a table per tag. `…` is for the cataloguer to fill in.
# Monographs use the tables for 546 and 856 too.
# `offered: no` marks a variant that is accepted in a record but left out of the pick list.
# Where the manual gives a phrase in one language only, the other is model-translated.
tables:
  serial-500:
    label: {eu: Ohar orokorrak, es: Notas generales, en: General notes}
    entries:
      - {spa: Datos tomados del cuaderno, baq: Koadernotik hartutako datuak}
      - {spa: "En el lomo: …", baq: "Bizkarrean: …"}
      - {spa: "En la cub.: …", baq: "Azalean: …"}
      - {spa: "En la pantalla inicial: …", baq: "Hasierako pantailan: …"}
      - {spa: Extracto de la memoria anual, baq: Urteko memoriaren laburpena}
      - {spa: Se publica en varias lenguas, baq: Hainbat hizkuntzatan argitaratzen da}

  serial-515:
    label: {eu: Zenbaketa-oharrak, es: Notas de numeración, en: Numbering notes}
    entries:
      - {spa: "1er fasc. sin numerar", baq: "1. fasz. zenbakirik gabe"}
      - {spa: "A partir de …, serie de números monográficos", baq: "…tik aurrera, zenbaki monografikoen seriea"}
      - {spa: Adopta la numeración de la ed. de …, baq: "…ko argitalpenaren zenbakitzea hartzen du"}
      - {spa: Adopta la numeración de la ed. digital, baq: Argit. digitalaren zenbaketa hartzen du}
      - {spa: Adopta la numeración de la publicación principal, baq: Argitalpen nagusiaren zenbakitzea hartzen du}
      - {spa: Algún n. se publica volteado, baq: Zenbakiren bat behekoz gain argitaratzen da}
      - {spa: Algunos fasc. llevan también tít. distintivo, baq: Ale batzuk izenb. berezia dute}
      - {spa: Algunos números editados en partes, baq: Ale batzuk atalka argitaratuak}
      - {spa: Algunos números incluyen la memoria de la entidad, baq: Zenbaki batzuek korporazioaren memoria jasotzen dute}
      - {spa: Algunos números son monográficos, baq: Zenbaki batzuk monografikoak dira}
      - {spa: Cada fasc. tiene un tít. distintivo, baq: Faszikulu bakoitzak izenburu berezia du}
      - {spa: Cada mes empieza una nueva secuencia de numeración, baq: Hilero zenbakitze berria hasiko da}
      - {spa: "Continúa la numeración de: …", baq: "Zenbakikuntza honen jarraipena: …"}
      - {spa: Ed. revisada publicada semestralmente, baq: Sei hilez behin argitaraldi berrikusia argitaratzen da}
      - {spa: "Editado en dos partes en …, en tres desde …", baq: "…an bi ataletan argitaratu zen, …tik hiru ataletan"}
      - {spa: Editado en partes, baq: Zatika argitaratua}
      - {spa: "El año … se publica en dos fascículos, uno en euskera y otro en castellano", baq: "…. urtea bi aletan argitaratzen da, bat euskaraz eta bestea gaztelaniaz"}
      - {spa: El n. … no se publicó, baq: "…. zk. ez zen argitaratu"}
      - {spa: "El n. … se publicó bilingüe, en euskera y castellano", baq: "… zk. argitalpen elebiduna da, euskaraz-gaztelaniaz"}
      - {spa: El n. … se publicó junto con el n. … de …, baq: "… zk. … argitalpeneko …. zk.-rekin batera argitaratu zen"}
      - {spa: "El primer fascículo no se publicó impreso, solamente en Internet", baq: "Lehenengo alea paperean ez zen argitaratu, webgunean bakarrik"}
      - {spa: Errores en la numeración, baq: Akatsak zenbakikuntzan}
      - {spa: Incluye los presupuestos para el año siguiente, baq: Hurrengo urteko aurrekontuak barne}
      - {spa: Interrumpida la publicación de … a …, baq: Argitalpena eten egin zen …tik …ra}
      - {spa: Interrumpida la publicación en …, baq: "…. urtean ez zen argitaratu"}
      - {spa: "Interrumpida la publicación en: …", baq: "Argitalpena eten egin zen: …"}
      - {spa: Irregularidades en la numeración, baq: Irregulartasunak zenbakietan}
      - {spa: "La designación numérica comienza con: …", baq: "Zenbaketa honela hasten da: …"}
      - {spa: "La segunda secuencia de numeración continúa la numeración de: …", baq: "Bigarren zenbaketa honen zenbaketaren jarraipena da: …"}
      - {spa: Numeración común a todos los títulos, baq: Izenburu guztientzako zenbakikuntza bera}
      - {spa: "Recoge los … primeros números, de … a …", baq: "Lehenengo … zenbakiak biltzen ditu, …tik …ra"}
      - {spa: "Posteriormente mantiene una doble numeración, una correlativa y otra anual", baq: "Ondoren, zenbakikuntza bikoitza mantentzen du, bata korrelatiboa eta bestea urtekoa"}
      - {spa: Primeros fascículos sin numerar, baq: Zenbakitu gabeko lehenengo faszikulua}
      - {spa: Publica un número especial denominado Urtekaria, baq: 'Urtero "Urtekaria" izeneko ale berezi bat argitaratzen da'}
      - {spa: Publicación acumulativa trimestral y anual, baq: Argitalpen bateratuak hiru hilez behin eta urtero}
      - {spa: "Publicación acumulativa, el último disco recoge el contenido de los anteriores", baq: "Argitalpen bateratua, azken diskoak aurrekoen edukia biltzen du"}
      - {spa: Publicación sin numerar, baq: Zenbakirik gabeko argitalpena}
      - {spa: Se publican números extraordinarios, baq: Ale bereziak argitaratzen dira}
      - {spa: Se publican números extraordinarios siguiendo la numeración de la serie, baq: Ale bereziak argitaratzen dira seriearen zenbakikuntzari jarraikiz}
      - {spa: Serie de números monográficos, baq: Zenbaki monografikoen seriea}
      - {spa: Se publican números monográficos extraordinarios, baq: Ale monografiko bereziak argitaratzen dira}
      - {spa: Se publican números monográficos extraordinarios con numeración propia, baq: Ale monografiko bereziak argitaratzen dira berezko zenbakikuntzarekin}
      - {spa: Se publican números monográficos extraordinarios siguiendo la numeración de la serie, baq: Ale monografiko bereziak argitaratzen dira seriearen zenbakikuntzari jarraikiz}
      - {spa: Se publican números monográficos siguiendo la numeración de la serie, baq: Ale monografikoak argitaratzen dira seriearen zenbakikuntzari jarraikiz}
      - {spa: Se publican separatas siguiendo la numeración de la serie, baq: Separatak argitaratzen dira seriearen zenbakikuntzari jarraikiz}
      - {spa: Se publican números monográficos con numeración propia, baq: Zenbaki monografikoak argitaratzen dira berezko zenbakikuntzarekin}
      - {spa: Variaciones en la designación numérica, baq: Aldaketak zenbakien izendapenean}

  serial-525:
    label: {eu: Gehigarrien oharrak, es: Notas de suplementos, en: Supplement notes}
    entries:
      - {spa: Algunos números van acompañados de suplemento, baq: Zenbaki batzuek gehigarria dute}
      - {spa: Algunos números van acompañados de suplemento de actualización, baq: Zenbaki batzuek eguneratze-gehigarriak dituzte}
      - {spa: Algunos números van acompañados de suplementos, baq: Zenbaki batzuek gehigarriak dituzte}
      - {spa: Algunos números van acompañados de suplementos monográficos, baq: Zenbaki batzuek gehigarri monografikoak dituzte}
      - {spa: Algunos números publicados con CD-ROM adjunto, baq: Zenbaki batzuetan CD-ROMa atxikitzen da}
      - {spa: Tiene varios suplementos, baq: Hainbat gehigarri ditu}
      - {spa: Se publican suplementos, baq: Gehigarriak argitaratzen dira}
      - {spa: Se publican suplementos con numeración propia, baq: Berezko zenbakikuntza duten gehigarriak argitaratzen dira}

  serial-530:
    label: {eu: Beste euskarri batzuk, es: Otros soportes, en: Other forms}
    entries:
      - {spa: Disponible en braille, baq: Braillean}
      - {spa: Disponible en CD-ROM, baq: CD-ROMean eskuragarri}
      - {spa: Disponible en disquete, baq: Disketean eskuragarri}
      - {spa: Disponible en Internet, baq: Interneten eskuragarri}
      - {spa: Disponible en Internet por suscripción, baq: Interneten eskuragarri harpidetza bidez}
      - {spa: Disponible en Internet sólo el último año, baq: Interneten eskuragarri azken urtea bakarrik}
      - {spa: Disponible en Internet sólo el último número, baq: Interneten eskuragarri azken zenbakia bakarrik}
      - {spa: Disponible en memoria USB, baq: USB memorian eskuragarri}
      - {spa: Disponible en papel, baq: Paperean eskuragarri}
      - {spa: Disponibles en Internet los últimos años, baq: Interneten eskuragarri azken urteak}
      - {spa: Disponibles en Internet los últimos números, baq: Interneten eskuragarri azken zenbakiak}
      - {spa: A partir de … disponible en papel, baq: "…tik aurrera paperean eskuragarri"}
      - {spa: "Desde …, disponible también en CD-ROM", baq: "…tik CD-ROMean ere eskuragarri"}
      - {spa: "Desde …, disponible sólo en Internet", baq: "…tik aurrera, Interneten soilik eskuragarri"}
      - {spa: "Ed. acumulativa en CD-ROM de: …", baq: "Argitalpen bateratua CD-ROMean izenburu hauetan: …"}
      - {spa: Disponible en CD-ROM, baq: CD-ROMean, offered: no}
      - {spa: Disponible en Internet, baq: Interneten, offered: no}

  # For $p; the gap takes the frequency of the original
  serial-534:
    label: {eu: Jatorrizko bertsioa, es: Versión original, en: Original version}
    entries:
      - {spa: Reprod. de la publicación …, baq: Argitalpenaren kopia …}
      - {spa: Reprod. de la publicación bimestral, baq: Bihilabetekariko argitalpen honen kopia}
      - {spa: Reprod. de la publicación de, baq: Argitalpen honen kopia}

  serial-538:
    label: {eu: Sistemaren xehetasunak, es: Detalles del sistema, en: System details}
    entries:
      - {spa: Internet, baq: Internet}

  serial-546:
    label: {eu: Hizkuntza-oharrak, es: Notas de lengua, en: Language notes}
    entries:
      - {spa: Texto en bable, baq: Testua bablez}
      - {spa: Texto en castellano, baq: Testua gaztelaniaz}
      - {spa: "Texto en castellano, presentación en euskera y castellano", baq: "Testua gaztelaniaz, aurkezpena euskaraz eta gaztelaniaz"}
      - {spa: "Texto en castellano, resúmenes en euskera", baq: Testua gaztelaniaz eta laburpenak euskaraz}
      - {spa: Texto en dialecto vizcaíno, baq: Testua bizkaieraz}
      - {spa: Texto en euskera y castellano, baq: Testua euskaraz eta gaztelaniaz}
      - {spa: Texto en euskera y traducción en castellano, baq: Testua euskaraz eta itzulpena gaztelaniaz}
      - {spa: Texto en francés, baq: Testua frantsesez}
      - {spa: Texto en francés e inglés, baq: Testua frantsesez eta ingelesez}
      - {spa: Texto en inglés, baq: Testua ingelesez}
      - {spa: "Textos en alemán, castellano e inglés", baq: "Testuak alemanez, gaztelaniaz eta ingelesez"}
      - {spa: Texto en castellano y euskera desde …, baq: Testua gaztelaniaz eta euskaraz …. urtetik}
      - {spa: Texto sólo en euskera a partir del n. …, baq: Testua euskaraz soilik … zenbakitik aurrera}
      - {spa: Texto paralelo en … y …, baq: Pareko testua …z eta …z}

  serial-550:
    label: {eu: Korporazio erantzulea, es: Entidad responsable, en: Issuing body}
    entries:
      - {spa: "Entidad responsable <…>: …", baq: "Korporazio erantzulea <…>: …"}
      - {spa: "Entidad responsable posterior: …", baq: "Hurrengo korporazio erantzulea: …"}
      - {spa: La entidad responsable varía, baq: Korporazio erantzulea aldatzen da}

  serial-555:
    label: {eu: Aurkibideak, es: Índices, en: Indexes}
    entries:
      - {spa: Índices anuales, baq: Urteroko aurkibideak}
      - {spa: Índices mensuales, baq: Hileroko aurkibideak}
      - {spa: Índices semestrales, baq: Seihilabeteko aurkibideak}
      - {spa: Índices trimestrales, baq: Hiruhilabeteko aurkibideak}
      - {spa: Vol. … (…) en v. …, baq: "… libk. (…), … liburukian"}

  serial-580:
    label: {eu: Erlazio konplexuak, es: Relaciones complejas, en: Linking notes}
    entries:
      - {spa: "A partir de … se publica sólo para socios, en Internet", baq: "…tik aurrera bazkideentzat soilik argitaratzen da Internetez"}
      - {spa: "A partir de …, se editan dos ediciones, una en castellano y euskera, y otra en castellano e inglés", baq: "…tik aurrera, bi edizio argitaratzen dira, bat euskaraz eta gaztelaniaz, eta beste bat gaztelaniaz eta ingelesez"}
      - {spa: "Absorbió en … a: …", baq: "…an hau bereganatu zuen: …"}
      - {spa: "Desde …, disponible sólo en Internet", baq: "…tik aurrera, Interneten soilik eskuragarri"}
      - {spa: "Entre … y … es suplemento de: …", baq: "…-… bitartean honen gehigarria da: …"}
      - {spa: "Es fusión de: …; y de: …", baq: "Hauen bat-egitea da: …; eta: …"}
      - {spa: "Escindida en: …; y en: …", baq: "Hauetan bereizia: …; eta: …"}
      - {spa: "Fundido con: …; para formar: …", baq: "…(r)ekin bat eginda, … sortzeko"}
      - {spa: Se edita en varias lenguas, baq: Hizkuntza ugaritan argitaratzen da}
      - {spa: "Se publica junto con: …", baq: "…(r)ekin batera argitaratzen da"}
      - {spa: "Se publica también en castellano e inglés: …", baq: "Gaztelaniaz eta ingelesez ere argitaratzen da: …"}
      - {spa: "Se publica también en castellano y euskera: …", baq: "Gaztelaniaz eta euskaraz ere argitaratzen da: …"}
      - {spa: "Se publica también en euskera: …", baq: "Euskaraz ere argitaratzen da: …"}
      - {spa: Se publica también en francés e inglés, baq: Frantsesez eta ingelesez ere argitaratzen da}
      - {spa: "Se publica también en inglés: …", baq: "Ingelesez ere argitaratzen da: …"}
      - {spa: "Se publica también otra ed. extensa: …", baq: "Bada argitalpen zabala ere: …"}
      - {spa: "Se publica también otra ed. abreviada: …", baq: "Bada argitalpen laburtua ere: …"}
      - {spa: "Se publica también otra ed. anual: …", baq: "Bada urteko argitalpen bat ere: …"}
      - {spa: "Se publica también otra ed. mensual: …", baq: "Bada hileko argitalpen bat ere: …"}
      - {spa: "Se publica también otra ed. para …: …", baq: "Beste edizio bat ere argitaratzen da …rako: …"}
      - {spa: "Se publica también otra ed. trimestral: …", baq: "Bada hiruhileko argitalpen bat ere: …"}
      - {spa: "Son suplementos de esta publicación: …; y: …", baq: "Argitalpen honen gehigarriak dira: …; eta: …"}

  # `group` is title, source (of the title), subtitle or tete-beche
  serial-594:
    label: {eu: Izenburu-oharrak, es: Notas de título, en: Title notes}
    entries:
      - {spa: "A partir de …, el orden de los títulos es el inverso", baq: "…tik aurrera, izenburuen hurrenkera alderantzizkoa da", group: title}
      - {spa: "A partir de …, el tít. aparece también en euskera: …", baq: "…tik aurrera, izenburua euskaraz ere agertzen da: …", group: title}
      - {spa: "A partir de …, el tít. de la cub. es: …", baq: "…tik aurrera, hau da azalean agertzen den izenburua: …", group: title}
      - {spa: "A partir de …, el tít. es: …", baq: "…tik aurrera, hau da izenb.: …", group: title}
      - {spa: "A partir de …, tít. de la cub. además en castellano", baq: "…tik aurrera, azalean izenburua gaztelaniaz ere agertzen da", group: title}
      - {spa: "A partir de …, tít. paralelo en euskera: …", baq: "…tik aurrera, pareko izenburua du euskaraz: …", group: title}
      - {spa: "A partir de …, tít. sólo en inglés", baq: "…tik aurrera, izenburua soilik ingelesez", group: title}
      - {spa: "A partir del n. …, el tít. es: …", baq: "…. zenbakitik aurrera, hau da izenb.: …", group: title}
      - {spa: "A partir del n. …, el tít. varía ligeramente", baq: "…. zenbakitik aurrera, izenburua zertxobait aldatzen da", group: title}
      - {spa: "De … a … el tít. es: …", baq: "… urtetik … urtera hau da izenburua: …", group: title}
      - {spa: El tít. dependiente varía ligeramente, baq: Mendeko izenburua zertxobait aldatzen da, group: title}
      - {spa: El tít. varía ligeramente, baq: Izenburua zertxobait aldatzen da, group: title}
      - {spa: La sílaba pi representada por el símbolo matemático, baq: Pi silaba matematika-ikurraz irudikatuta, group: title}
      - {spa: Posteriormente desaparece el tít. paralelo, baq: Geroztik pareko izenburua desagertu egiten da, group: title}
      - {spa: Tít. paralelos en varias lenguas, baq: Pareko izenburuak hizkuntza ugaritan, group: title}
      - {spa: Tít. tomado de la cabecera, baq: Izenburua orriburutik hartua, group: source}
      - {spa: Tít. tomado de la caja, baq: Izenb. kutxatik hartua, group: source}
      - {spa: Tít. tomado de la carátula del disco, baq: Diskoaren karatulatik hartutako izenburua, group: source}
      - {spa: Tít. tomado de la carpeta, baq: Izenburua karpetatik hartua, group: source}
      - {spa: Tít. tomado de la cub., baq: Izenburua azaletik hartua, group: source}
      - {spa: Tít. tomado de la etiqueta del disco, baq: Izenburua diskoaren etiketatik hartua, group: source}
      - {spa: Tít. tomado de la etiqueta del disquete, baq: Izenburua disketearen etiketatik hartua, group: source}
      - {spa: Tít. tomado de la página del sumario, baq: Izenburua laburpenaren orrialdetik hartua, group: source}
      - {spa: Tít. tomado de la pantalla inicial, baq: Izenburua hasierako pantailatik hartua, group: source}
      - {spa: "A partir de …, el subtít. es: …", baq: "…tik aurrera, hau da azpiiz.: …", group: subtitle}
      - {spa: "A partir de …, subtítulos en inglés, castellano y francés: …", baq: "…tik aurrera, azpiizenburuak ingelesez, gaztelaniaz eta frantsesez: …", group: subtitle}
      - {spa: "A partir del n. …, desaparece el primer subtít. y el orden es el inverso: …", baq: "…. zenbakitik aurrera, lehen azpiizenburua desagertu egiten da eta hurrenkera kontrakoa da: …", group: subtitle}
      - {spa: "A partir del n. …, desaparece el subtít.", baq: "…. zenbakitik aurrera, azpi-izenbururik gabe", group: subtitle}
      - {spa: "A partir del n. …, el subtít. aparece también en euskera: …", baq: "…. zenbakitik aurrera, azpiizenburua euskaraz ere agertzen da: …", group: subtitle}
      - {spa: "A partir del n. …, el subtít. es: …", baq: "…. zenbakitik aurrera, hau da azpiiz.: …", group: subtitle}
      - {spa: "A partir del n. …, el subtít. paralelo es: …", baq: "…. zenbakitik aurrera, hau da pareko azpiiz.: …", group: subtitle}
      - {spa: El subtít. varía ligeramente, baq: Azpiiz. zertxobait aldatzen da, group: subtitle}
      - {spa: Posteriormente desaparece el subtít., baq: Geroztik azpiizenburua desagertu egiten da, group: subtitle}
      - {spa: "Subtít. de la cub.: …", baq: "Azaleko azpiiz.: …", group: subtitle}
      - {spa: "Subtít. posterior: …", baq: "Hurrengo azpiiz.: …", group: subtitle}
      - {spa: Subtít. tomado del membrete editorial, baq: Azpiizenburua argitaldariaren markatik hartua, group: subtitle}
      - {spa: "A partir de …, contiene, además, con port. y pág. propias, texto contrapuesto en …", baq: "…tik aurrera, badu, gainera, bere at. eta or. propioekin, testu bera behekoz gain …z", group: tete-beche}
      - {spa: "A partir de …, contiene port. y texto contrapuesto en euskera y castellano", baq: "…tik aurrera, badu at. eta testua behekoz gora euskaraz eta gaztelaniaz", group: tete-beche}
      - {spa: "A partir del n. …, contiene, además, con cub. y pág. propias, texto contrapuesto en …", baq: "…. zenbakitik aurrera, badu, gainera, bere az. eta or. propioekin, testu kontrajarria …z", group: tete-beche}
      - {spa: "A partir del n. …, desaparecen cub. y el texto contrapuesto en …", baq: "…. zenbakitik aurrera, az. eta testu kontrajarria ez daude …z", group: tete-beche}
      - {spa: "Contiene, además, con cub. y pág. propias, texto contrapuesto en …", baq: "Badu, gainera, bere az. eta or. propioekin, testu kontrajarria …z", group: tete-beche}
      - {spa: "Contiene, además, con cub. y pág. propias, texto de la revista: …", baq: "Badu, gainera, bere az. eta or. propioekin, aldizkari honen testua: …", group: tete-beche}
      - {spa: "Contiene, además, con port. y pág. propias, texto contrapuesto en …", baq: "Badu, gainera, bere at. eta or. propioekin, testu kontrajarria …z", group: tete-beche}
      - {spa: "Contiene, además, con port. y pág. propias, texto en castellano", baq: "Badu, gainera, bere at. eta or. propioekin, testua gaztelaniaz", group: tete-beche}
      - {spa: "Posteriormente, contiene, además, con cub. y pág. propias, texto contrapuesto en …", baq: "Geroztik, badu, gainera, bere az. eta or. propioekin, testu kontrajarria …z", group: tete-beche}
      - {spa: El tít. varía ligeramente, baq: Izenb. zertxobait aldatzen da, group: title, offered: no}
      - {spa: "A partir del n. …, el subtít. paralelo es: …", baq: "…. zenbakitik aurrera, pareko azpiizenburua hau da: …", group: subtitle, offered: no}
      - {spa: "Contiene, además, con cub. y pág. propias, texto contrapuesto en …", baq: "Badu, gainera, bere az. eta or. propioekin, testu bera kontrajarria …", group: tete-beche, offered: no}
      - {spa: "Contiene, además, con port. y pág. propias, texto contrapuesto en …", baq: "Badu, gainera, bere at. eta or. propioekin, testu bera kontrajarria …", group: tete-beche, offered: no}

  serial-595:
    label: {eu: Edizio-oharrak, es: Notas de edición, en: Edition notes}
    entries:
      - {spa: Algunos números van acompañados de separatas, baq: Zenbaki batzuetan separatak gaineratzen dira}
      - {spa: Se publican separatas, baq: Separatak argitaratzen dira}
      - {spa: Se publican separatas con numeración propia, baq: Separatak argitaratzen dira berezko zenbakikuntzarekin}

  serial-596:
    label: {eu: Argitalpen-oharrak, es: Notas de publicación, en: Publication notes}
    entries:
      - {spa: "A partir de …, se publica en …", baq: "…tik aurrera …n argitaratzen da"}
      - {spa: "Editor <…>: …", baq: "Argitaratzailea <…>: …"}
      - {spa: "Editor <n. … (…)->: …", baq: "Argitaratzailea <…. zk. (…)->: …"}
      - {spa: "Editor posterior: …", baq: "Hurrengo argitaratzailea: …"}
      - {spa: El editor varía, baq: Argitaratzailea aldatzen da}

  serial-597:
    label: {eu: Ohar fisikoak, es: Notas físicas, en: Physical notes}
    entries:
      - {spa: A partir de … cambia a formato prensa, baq: "…tik aurrera, prentsa formatura aldatzen da"}
      - {spa: Carpeta de anillas, baq: Uztaidun karpeta}
      - {spa: Disquetes en una carpeta, baq: Disketeak karpeta batean}
      - {spa: En hojas sueltas actualizables, baq: Orri solte eguneragarrietan}
      - {spa: Guardado en caja (… x … cm), baq: Kutxan gordeta (… x … cm)}
      - {spa: Guardado en caja con forma de libro, baq: Liburu formako kutxan gordeta}
      - {spa: Guardado en carpeta de anillas, baq: Uztaidun karpetan gordeta}
      - {spa: Guardado en el folleto, baq: Liburuxkan gordeta}
      - {spa: "Tít. del CD-ROM: …", baq: "CD-ROMaren izenburua: …"}
      - {spa: Variaciones en el folleto, baq: Liburuxkak aldaketak ditu}
      - {spa: Variaciones en el formato, baq: Formatuak aldaketak ditu}

  # For $n; `type` is the leader/06 of the items that the note leads to
  serial-777:
    label: {eu: Atxikitako dokumentuak, es: Documentos anejos, en: Accompanying items}
    entries:
      - {spa: Documentos anejos en formato sonoro, baq: "Atxikitako dokumentuak, soinu formatuan", type: j}
      - {spa: Documentos anejos en formato videograbación, baq: "Atxikitako dokumentuak, bideograbazio formatuan", type: g}
      - {spa: Documentos anejos en formato archivo de ordenador, baq: "Atxikitako dokumentuak, ordenagailu artxiboan", type: m}

  serial-856y:
    label: {eu: Estekaren testua, es: Texto del enlace, en: Link text}
    entries:
      - {spa: Internet, baq: Interneten}
      - {spa: Internet (Euskal Memoria Digitala), baq: Interneten (Euskal Memoria Digitala)}
      - {spa: Internet (Liburuklik), baq: Interneten (Liburuklik)}
      - {spa: Internet (Ondarenet), baq: Interneten (Ondarenet)}
      - {spa: Internet (Publicación), baq: Interneten (Argitalpena)}
      - {spa: "Internet (Publicación, ed. en castellano)", baq: "Interneten (Argitalpena, gaztelaniazko argit.)"}
      - {spa: "Internet (Publicación, ed. en euskera)", baq: "Interneten (Argitalpena, euskarazko argit.)"}
      - {spa: Internet (Sumarios), baq: Interneten (Aurkibideak)}
      - {spa: Internet (Publicación y sumarios), baq: Interneten (Argitalpena eta aurkibideak)}
      - {spa: Internet (en castellano), baq: Interneten (gaztelaniaz)}
      - {spa: Internet (en euskera), baq: Interneten (euskaraz)}
      - {spa: Google Books, baq: Google Books}
      - {spa: Índice, baq: Aurkibidea}
      - {spa: Internet (Publicación y sumarios), baq: Interneten (Argitalpena eta laburpenak), offered: no}

  serial-856z:
    label: {eu: Sarbide-oharrak, es: Notas de acceso, en: Access notes}
    entries:
      - {spa: "Internet, Acceso restringido", baq: "Interneten, Mugatua"}

  serial-999:
    label: {eu: Funtsen sarrera, es: Introducción de los fondos, en: Holdings lead-in}
    entries:
      - {spa: "Fondos: …", baq: "Liburutegian: …"}
