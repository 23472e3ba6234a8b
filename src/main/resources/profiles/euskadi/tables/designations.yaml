# General material designations (245 $h). `category` is the 007/00 that goes with the term.
tables:
  serial-designations:
    label: {eu: Material-mota, es: Tipo de material, en: Material designation}
    entries:
      - {spa: Recurso electrónico, baq: Baliabide elektronikoa, category: c}
      - {spa: Microforma, baq: Mikroforma, category: h}

  video-designations:
    label: {eu: Material-mota, es: Tipo de material, en: Material designation}
    entries:
      - {spa: Vídeo, baq: Bideoa, category: v}

  computer-designations:
    label: {eu: Material-mota, es: Tipo de material, en: Material designation}
    entries:
      - {spa: Archivo de ordenador, baq: Ordenagailuko fitxategia, category: c}
