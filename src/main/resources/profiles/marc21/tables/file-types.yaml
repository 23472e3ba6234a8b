# RDA file types (347 $a). The Spanish, the Basque and the Esperanto for a program file are model-translated.
tables:
  file-types:
    label: {eo: Tipoj de dosiero, eu: Fitxategi-motak, es: Tipos de archivo, en: File types}
    entries:
      - {eng: text file, spa: archivo de texto, baq: testu-fitxategia, epo: Teksta dosiero}
      - {eng: audio file, spa: archivo de audio, baq: audio-fitxategia, epo: Sondosiero}
      - {eng: video file, spa: archivo de vídeo, baq: bideo-fitxategia, epo: Videa dosiero}
      - {eng: image file, spa: archivo de imagen, baq: irudi-fitxategia, epo: Bilda dosiero}
      - {eng: data file, spa: archivo de datos, baq: datu-fitxategia, epo: Daten-dosiero}
      - {eng: program file, spa: archivo de programa, baq: programa-fitxategia, epo: Programa dosiero}
