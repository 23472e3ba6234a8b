# Genres, game types and platforms of computer files (655).
#   udc           the 080 that goes with the genre
#   udc-prefix    what goes before the record's other number
#   udc-suffix    what ends the subject's number, or stands alone in a general work
#   udc-fallback  the 080 when the subject gives none
#   group         genre, game or platform
#   subject       yes: the record also needs a subject heading; thematic: only if the work has a theme
#   alone         no: only beside another genre or a subject
#   offered       no: accepted in a record but left out of the pick list
tables:
  computer-genres:
    label: {eu: Ordenagailu-fitxategien generoak, es: Géneros de archivos de ordenador, en: Computer-file genres}
    entries:
      - {spa: Archivos de ordenador infantiles, baq: Haurrentzako ordenagailu fitxategiak, udc-prefix: "087.5:", alone: no, group: genre}
      - {spa: Cursos multimedia, baq: Multimedia ikastaroak, subject: yes, group: genre}
      - {spa: Diseño gráfico, baq: Diseinu grafikoa, udc: "004.924(0.034)", group: genre}
      - {spa: Enciclopedias multimedia, baq: Multimedia entziklopediak, udc-suffix: "(031)(0.034)", subject: thematic, group: genre}
      - {spa: Imagen y sonido, baq: Irudia eta soinua, udc: "004.4'27(0.034)", group: genre}
      - {spa: Internet, baq: Internet, udc: "004.738.5(0.034)", group: genre}
      - {spa: Ofimática, baq: Bulegotika, udc: "004.91(0.034)", group: genre}
      - {spa: Programas, baq: Programak, udc-fallback: "004.42(0.034)", subject: yes, group: genre}
      - {spa: Programas educativos, baq: Programa hezigarriak, subject: yes, group: genre}
      - {spa: Seguridad informática, baq: Segurtasun informatikoa, udc: "004.491(0.034)", group: genre}
      - {spa: Sistemas operativos, baq: Sistema eragileak, udc: "004.451(0.034)", group: genre}
      - {spa: Utilidades, baq: Utilitateak, udc: "004.9(0.034)", group: genre}
      - {spa: Videojuegos de ordenador, baq: Ordenagailuko bideo-jokoak, udc: "793.7(0.034)", group: genre}
      - {spa: Videojuego educativo, baq: Bideo-joko hezigarria, udc: "793.7:37(0.034)", group: genre}
      - {spa: Videojuego de acción, baq: Ekintzazko bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego de aventura gráfica, baq: Abentura grafikoko bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego de conducción, baq: Gidatze bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego deportivo, baq: Kirol bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego de estrategia e inteligencia, baq: Estrategia eta adimen bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego de rol, baq: Rol bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego de plataformas, baq: Plataformen bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego de simulación, baq: Simulazio bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego de música y baile, baq: Musika eta dantza bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego de lucha, baq: Borroka bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego arcade, baq: Arcade bideo-jokoa, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego social, baq: Bideo-joko soziala, udc: "793.7(0.034)", group: game}
      - {spa: Videojuego para Nintendo DS, baq: Nintendo DSrako bideo-jokoa, group: platform}
      - {spa: Videojuego para Nintendo 3DS, baq: Nintendo 3DSrako bideo-jokoa, group: platform}
      - {spa: Videojuego para PC, baq: PCrako bideo-jokoa, group: platform}
      - {spa: Videojuego para Wii, baq: Wiirako bideo-jokoa, group: platform}
      - {spa: Videojuego para Wii U, baq: Wii Urako bideo-jokoa, group: platform}
      - {spa: Videojuego para PS2, baq: PS2rako bideo-jokoa, group: platform}
      - {spa: Videojuego para PS3, baq: PS3rako bideo-jokoa, group: platform}
      - {spa: Videojuego para PS4, baq: PS4rako bideo-jokoa, group: platform}
      - {spa: Videojuego para PSP, baq: PSPrako bideo-jokoa, group: platform}
      - {spa: Videojuego para PSVita, baq: PSVitarako bideo-jokoa, group: platform}
      - {spa: Videojuego para Xbox One, baq: Xbox Onerako bideo-jokoa, group: platform}
      - {spa: Videojuego para Xbox 360, baq: Xbox 360rako bideo-jokoa, group: platform}
      - {spa: Archivos de ordenador infantiles, baq: Haurrentzako ordenagailuko fitxategiak, udc-prefix: "087.5:", alone: no, group: genre, offered: no}
      - {spa: Bases de datos, baq: Datu-baseak, udc: "004.65(0.034)", group: genre, offered: no}
      - {spa: Hojas de cálculo, baq: Kalkulu-orriak, udc: "004.67(0.034)", group: genre, offered: no}
      - {spa: Juegos de ordenador, baq: Ordenagailuko jokoak, udc: "793.7(0.034)", group: genre, offered: no}
      - {spa: Juegos de ordenador educativos, baq: Ordenagailuko joko hezigarriak, udc: "793.7:37(0.034)", group: genre, offered: no}
      - {spa: Procesadores de texto, baq: Testu-tratamenduko programak, udc: "004.912(0.034)", group: genre, offered: no}
