# What follows the count in 300 $a. Basque takes no plural after a number.
#   carrier  the 007/01 that goes with the term
#   format   the 007/04 of a video
#   offered  no: accepted in a record but left out of the pick list
tables:
  video-carriers:
    label: {eu: Bideo-euskarriak, es: Soportes de vídeo, en: Video carriers}
    entries:
      - {spa: videodisco (DVD), spa-plural: videodiscos (DVD), baq: bideodisko (DVD), carrier: d, format: v}
      - {spa: videodisco (Blu-ray), spa-plural: videodiscos (Blu-ray), baq: bideodisko (Blu-ray), carrier: d, format: s}
      - {spa: videodisco (VCD), spa-plural: videodiscos (VCD), baq: bideodisko (VCD), carrier: d, format: v}
      - {spa: videodisco (HD DVD), spa-plural: videodiscos (HD DVD), baq: bideodisko (HD DVD), carrier: d}
      - {spa: videocasete (VHS), spa-plural: videocasetes (VHS), baq: bideokasete (VHS), carrier: f, format: b}
      - {spa: videocasete (Betacam), spa-plural: videocasetes (Betacam), baq: bideokasete (Betacam), carrier: f, format: i}
      - {spa: videocasete (U-MATIC), spa-plural: videocasetes (U-MATIC), baq: bideokasete (U-MATIC), carrier: f, format: c}
      - {spa: película (rollo), spa-plural: películas (rollo), baq: film (biribilkia)}
      - {spa: película (cartucho), spa-plural: películas (cartucho), baq: film (kartutxoa), carrier: c}

  computer-carriers:
    label: {eu: Euskarri informatikoak, es: Soportes informáticos, en: Computer carriers}
    entries:
      - {spa: disco (Blu-ray), spa-plural: discos (Blu-ray), baq: disko (Blu-ray), carrier: o}
      - {spa: disco (CD-DA), spa-plural: discos (CD-DA), baq: disko (CD-DA), carrier: o}
      - {spa: disco (DVD-vídeo), spa-plural: discos (DVD-vídeo), baq: disko (DVD-bideoa), carrier: o}
      - {spa: disco (Wii), spa-plural: discos (Wii), baq: disko (Wii), carrier: o}
      - {spa: disco compacto (CD-ROM), spa-plural: discos compactos (CD-ROM), baq: disko konpaktu (CD-ROM), carrier: o}
      - {spa: disco compacto (DVD-ROM), spa-plural: discos compactos (DVD-ROM), baq: disko konpaktu (DVD-ROM), carrier: o}
      - {spa: disco compacto (UMD), spa-plural: discos compactos (UMD), baq: disko konpaktu (UMD), carrier: o}
      - {spa: disco duro externo, spa-plural: discos duros externos, baq: kanpoko disko gogor, carrier: j}
      - {spa: disco flexible, spa-plural: discos flexibles, baq: disko malgu, carrier: j}
      - {spa: disquete, spa-plural: disquetes, baq: diskete, carrier: j}
      - {spa: memoria USB, spa-plural: memorias USB, baq: USB memoria, carrier: z}
      - {spa: tarjeta de memoria, spa-plural: tarjetas de memoria, baq: memoria txartel, carrier: z}
      - {spa: fichero, spa-plural: ficheros, baq: fitxategi, carrier: r}

  serial-carriers:
    label: {eu: Aldizkakoen euskarriak, es: Soportes de publicaciones seriadas, en: Serial carriers}
    entries:
      - {spa: v., spa-plural: v., baq: libk.}
      - {spa: carrete, spa-plural: carretes, baq: txirrika}
      - {spa: cartucho, spa-plural: cartuchos, baq: kartutxo}
      - {spa: casete, spa-plural: casetes, baq: kasete}
      - {spa: disco (CD-DA), spa-plural: discos (CD-DA), baq: disko (CD-DA), carrier: o}
      - {spa: disco (DVD-vídeo), spa-plural: discos (DVD-vídeo), baq: disko (DVD-bideoa), carrier: o}
      - {spa: disco compacto (CD-ROM), spa-plural: discos compactos (CD-ROM), baq: disko trinko (CD-ROM), carrier: o}
      - {spa: disco compacto (DVD-ROM), spa-plural: discos compactos (DVD-ROM), baq: disko trinko (DVD-ROM), carrier: o}
      - {spa: disco flexible, spa-plural: discos flexibles, baq: disko malgu, carrier: j}
      - {spa: disquete, spa-plural: disquetes, baq: diskete, carrier: j}
      - {spa: fichero, spa-plural: ficheros, baq: fitxategi, carrier: r}
      - {spa: memoria USB, spa-plural: memorias USB, baq: USB memoria, carrier: z}
      - {spa: disco compacto (CD-ROM), spa-plural: discos compactos (CD-ROM), baq: disko konpaktu (CD-ROM), carrier: o, offered: no}
      - {spa: disco compacto (DVD-ROM), spa-plural: discos compactos (DVD-ROM), baq: disko konpaktu (DVD-ROM), carrier: o, offered: no}
