# Set phrases for the notes of videos, a table per tag. `…` is for the cataloguer to fill in.
# Where the manual gives a phrase in one language only, the other is model-translated.
tables:
  video-500:
    label: {eu: Ohar orokorrak, es: Notas generales, en: General notes}
    entries:
      - {spa: "… películas en un DVD", baq: "… film DVD batean"}
      - {spa: Basada en la novela … de …, baq: "…(r)en … eleberrian oinarritua"}
      - {spa: Basado en hechos reales, baq: Benetako gertaeretan oinarritua}
      - {spa: Copia promocional, baq: Sustapen-kopia}
      - {spa: "Disco en castellano, carátula en inglés", baq: "Diskoa gaztelaniaz, karatula ingelesez"}
      - {spa: "En la funda: …", baq: "Zorroan: …"}

  # For 538
  dvd-regions:
    label: {eu: DVD eskualdeak, es: Zonas de DVD, en: DVD regions}
    entries:
      - {spa: Zona 0, baq: "0. zona", region: 0}
      - {spa: Zona 1, baq: "1. zona", region: 1}
      - {spa: Zona 2, baq: "2. zona", region: 2}
      - {spa: Zona 3, baq: "3. zona", region: 3}
      - {spa: Zona 4, baq: "4. zona", region: 4}
      - {spa: Zona 5, baq: "5. zona", region: 5}
      - {spa: Zona 6, baq: "6. zona", region: 6}
      - {spa: Zona 7, baq: "7. zona", region: 7}
      - {spa: Zona 8, baq: "8. zona", region: 8}

  video-540:
    label: {eu: Erabilera-baldintzak, es: Condiciones de uso, en: Terms of use}
    entries:
      - {spa: Licencia Creative Commons, baq: Creative Commons lizentzia}

  video-546:
    label: {eu: Hizkuntza-oharrak, es: Notas de lengua, en: Language notes}
    entries:
      - {spa: "Idiomas: …", baq: "Hizkuntzak: …"}
      - {spa: "Idiomas: … ; subtít.: …", baq: "Hizkuntzak: … ; azpitituluak: …"}
      - {spa: Intertítulos en castellano, baq: Tarteko tituluak gaztelaniaz}
      - {spa: Versión muda con intertítulos en castellano, baq: "Bertsio mutua, tarteko tituluak gaztelaniaz"}
      - {spa: Versión original en castellano con subtítulos en inglés, baq: Jatorrizko bertsioa gaztelaniaz eta azpitituluak ingelesez}
      - {spa: Versión original en lengua de signos y subtítulos en euskera, baq: Jatorrizko bertsioa zeinu-hizkuntzan eta azpitituluak euskaraz}

  video-594:
    label: {eu: Izenburu-oharrak, es: Notas de título, en: Title notes}
    entries:
      - {spa: "Tít. orig.: …", baq: "Jatorrizko izenburua: …"}

  # The gap takes the country and the year
  video-596:
    label: {eu: Argitalpen-oharrak, es: Notas de publicación, en: Publication notes}
    entries:
      - {spa: Producción …, baq: Produkzioa …}

  video-597:
    label: {eu: Ohar fisikoak, es: Notas físicas, en: Physical notes}
    entries:
      - {spa: "Formato de pantalla 4:3", baq: "4:3 pantaila formatua"}
      - {spa: "Formato de pantalla 16:9", baq: "16:9 pantaila formatua"}
      - {spa: Sistema de color PAL, baq: PAL kolore sistema}
      - {spa: Sonido Dolby, baq: Dolby soinua}
