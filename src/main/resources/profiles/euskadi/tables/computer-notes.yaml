# Set phrases for the notes of computer files, a table per tag. `…` is for the cataloguer to fill in.
# Where the manual gives a phrase in one language only, the other is model-translated.
tables:
  computer-500:
    label: {eu: Ohar orokorrak, es: Notas generales, en: General notes}
    entries:
      - {spa: "… jugadores", baq: "… jokalari"}
      - {spa: Datos tomados de la cubierta, baq: Datuak azaletik hartuak}
      - {spa: Datos tomados de la ficha del distribuidor, baq: Banatzailearen fitxatik hartutako datuak}
      - {spa: Datos tomados del conjunto de la publicación, baq: Argitalpen osotik hartutako datuak}
      - {spa: "En la etiqueta: …", baq: "Etiketan: …"}
      - {spa: "En la funda: …", baq: "Zorroan: …"}
      - {spa: "En la portada: …", baq: "Atarian: …"}
      - {spa: Incluye códigos QR para el acceso a los vídeos en línea, baq: Lineako bideoetara sartzeko QR kodeak ditu}

  computer-530:
    label: {eu: Beste euskarri batzuk, es: Otros soportes, en: Other forms}
    entries:
      - {spa: Disponible en CD-ROM, baq: CD-ROMean}
      - {spa: Disponible en Internet, baq: Interneten}
      - {spa: Disponible en otras plataformas, baq: Beste plataforma batzuetan}
      - {spa: Disponible en vídeo, baq: Bideoan}

  computer-538:
    label: {eu: Sistemaren xehetasunak, es: Detalles del sistema, en: System details}
    entries:
      - {spa: Para PSP (PlayStation Portable), baq: PSPrako (PlayStation Portable)}
      - {spa: "Requisitos mínimos: …", baq: "Gutxieneko eskakizunak: …"}
      - {spa: Se necesita una cuenta de Steam, baq: Steam kontua behar da}

  computer-540:
    label: {eu: Erabilera-baldintzak, es: Condiciones de uso, en: Terms of use}
    entries:
      - {spa: Licencia Creative Commons, baq: Creative Commons lizentzia}

  computer-546:
    label: {eu: Hizkuntza-oharrak, es: Notas de lengua, en: Language notes}
    entries:
      - {spa: Texto en …, baq: Testua …z}

  computer-594:
    label: {eu: Izenburu-oharrak, es: Notas de título, en: Title notes}
    entries:
      - {spa: "Título en castellano: …", baq: "Izenburua gaztelaniaz: …"}
      - {spa: "Título original: …", baq: "Jatorrizko izenburua: …"}
      - {spa: Título tomado de la etiqueta del disco, baq: Izenburua diskoaren etiketatik hartua}
      - {spa: Título tomado de la funda, baq: Izenburua zorrotik hartua}
      - {spa: Traducido del …, baq: "… hizkuntzatik itzulia"}

  computer-856y:
    label: {eu: Estekaren testua, es: Texto del enlace, en: Link text}
    entries:
      - {spa: Internet, baq: Interneten}
      - {spa: Internet (Publicación), baq: Interneten (Argitalpena)}

  computer-856z:
    label: {eu: Sarbide-oharrak, es: Notas de acceso, en: Access notes}
    entries:
      - {spa: "Internet, Acceso restringido", baq: "Interneten, Sarbide mugatua"}
      # Only for legal-deposit items with restricted access
      - {spa: Acceso disponible solo desde el Servicio de Bibliotecas, baq: Sarbidea soilik erabilgarri Liburutegi Zerbitzutik}
