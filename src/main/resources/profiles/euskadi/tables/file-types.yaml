# Types of computer file (516 and 256). `type` is the 008/26 that goes with the term.
tables:
  file-types:
    label: {eu: Fitxategi-motak, es: Tipos de archivo, en: File types}
    entries:
      - {spa: Datos numéricos, baq: Zenbakizko datuak, type: a}
      - {spa: Programa de ordenador, baq: Ordenagailu programa, type: b}
      - {spa: Información gráfica, baq: Informazio grafikoa, type: c}
      - {spa: Fuente, baq: Letra tipoa, type: f}
      - {spa: Juego, baq: Jokoa, type: g}
      - {spa: Sonido, baq: Soinua, type: h}
      - {spa: Multimedia interactivo, baq: Multimedia interaktiboa, type: i}

  serial-file-types:
    label: {eu: Fitxategi-motak, es: Tipos de archivo, en: File types}
    entries:
      - {spa: Texto, baq: Testua}
      - {spa: Programa de ordenador, baq: Ordenagailu programa}

  serial-file-characteristics:
    label: {eu: Fitxategiaren ezaugarriak, es: Características del archivo, en: File characteristics}
    entries:
      - {spa: Datos, baq: Datuak}
