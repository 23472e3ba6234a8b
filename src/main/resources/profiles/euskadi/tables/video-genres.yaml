# Genres of videos (655).
#   udc         the 080 that goes with the genre; with udc-stem, any number that starts so and ends in (086.8) serves
#   group       cinema, audiovisual, origin, style (of music) or other
#   subject     yes: the record also needs the subject's number and, if the genre has a udc, a subject heading
#   alone       no: only beside another genre
tables:
  video-genres:
    label: {eu: Bideoen generoak, es: Géneros de vídeo, en: Video genres}
    entries:
      - {spa: Cine bélico, baq: Gerra-zinema, udc: "791.222", group: cinema}
      - {spa: Cine biográfico, baq: Zinema biografikoa, udc: "791.227", group: cinema}
      - {spa: Cine cómico, baq: Zinema komikoa, udc: "791.221.22", group: cinema}
      - {spa: Cine de acción, baq: Ekintzazko zinema, udc: "791.221.7", group: cinema}
      - {spa: Cine de animación, baq: Animaziozko zinema, udc: "791.228", group: cinema}
      - {spa: Cine de aventuras, baq: Abenturazko zinema, udc: "791.224.2", group: cinema}
      - {spa: Cine de suspense, baq: Suspensezko zinema, udc: "791.221.5", group: cinema}
      - {spa: Cine de terror, baq: Beldurrezko zinema, udc: "791.221.9", group: cinema}
      - {spa: Cine documental, baq: Zinema dokumentala, udc: "791.229.2", group: cinema, subject: yes}
      - {spa: Cine erótico, baq: Zinema erotikoa, udc: "791.226", group: cinema}
      - {spa: Cine fantástico y de ciencia ficción, baq: Fantasia eta zientzia fikziozko zinema, udc: "791.221.8", group: cinema}
      - {spa: Cine histórico, baq: Zinema historikoa, udc: "791.224", group: cinema}
      - {spa: Cine infantil, baq: Haurrentzako zinema, udc: "791.42-532", group: cinema, alone: no}
      - {spa: Cine mudo, baq: Zinema mutua, udc: "791.11", group: cinema}
      - {spa: Cine musical, baq: Zinema musikala, udc: "791.221.1", group: cinema}
      - {spa: Cine negro, baq: Zinema beltza, udc: "791.221.51", group: cinema}
      - {spa: Cine religioso, baq: Zinema erlijiosoa, udc: "791.232", group: cinema}
      - {spa: Cine romántico, baq: Zinema erromantikoa, udc: "791.221.4", group: cinema}
      - {spa: Cine social y político, baq: Zinema sozial eta politikoa, udc: "791.231", group: cinema}
      - {spa: Comedia, baq: Komedia, udc: "791.221.2", group: cinema}
      - {spa: Cortometrajes, baq: Film laburrak, udc: "791-22", group: cinema}
      - {spa: Drama, baq: Drama, udc: "791.221.3", group: cinema}
      - {spa: Western, baq: Western zinema, udc: "791.223.1", group: cinema}
      - {spa: Audiovisuales deportivos, baq: Kiroletako ikus-entzunezkoak, udc: "796(086.8)", group: audiovisual}
      - {spa: Audiovisuales de humor, baq: Umorezko ikus-entzunezkoak, udc: "398.23(086.8)", group: audiovisual}
      - {spa: Audiovisuales didácticos, baq: Ikus-entzunezko didaktikoak, udc: "791.5", group: audiovisual, subject: yes}
      - {spa: Audiovisuales didácticos infantiles, baq: Haurrentzako ikus-entzunezko didaktikoak, udc: "791.5-532", group: audiovisual, subject: yes}
      - {spa: Audiovisuales divulgativos, baq: Dibulgazio ikus-entzunezkoak, group: audiovisual, subject: yes}
      - {spa: Conciertos y vídeos musicales, baq: Kontzertuak eta musika-bideoak, udc: "78(086.8)", group: audiovisual, udc-stem: 78}
      - {spa: Espectáculos, baq: Ikuskizunak, udc: "79(086.8)", group: audiovisual}
      - {spa: Espectáculos infantiles, baq: Haurrentzako ikuskizunak, udc: "79-532(086.8)", group: audiovisual}
      - {spa: Representaciones teatrales, baq: Antzerki-emanaldiak, udc: "792(086.8)", group: audiovisual}
      - {spa: Representaciones teatrales infantiles, baq: Haurrentzako antzerki-emanaldiak, udc: "792-532(086.8)", group: audiovisual}
      - {spa: Cine africano, baq: Afrikako zinema, group: origin}
      - {spa: Cine americano, baq: Amerikako zinema, group: origin}
      - {spa: Cine asiático, baq: Asiako zinema, group: origin}
      - {spa: Cine de Oceanía, baq: Ozeaniako zinema, group: origin}
      - {spa: Cine español e hispanoamericano, baq: Espainiako eta Hispanoamerikako zinema, group: origin}
      - {spa: Cine europeo, baq: Europako zinema, group: origin}
      - {spa: Cine vasco, baq: Euskal zinema, group: origin}
      - {spa: Series de televisión, baq: Telesailak, group: other}
      # Music styles, added to a concert
      - {spa: Hard rock, baq: Hard rocka, group: style}
      - {spa: Óperas, baq: Operak, group: style}
      - {spa: Rock, baq: Rocka, group: style}
