# Genres of comics (655). A comic takes one term of each group: origin and genre.
tables:
  comic-genres:
    label: {eu: Komikien generoak, es: Géneros de cómic, en: Comic genres}
    entries:
      - {spa: Cómic africano, baq: Afrikako komikia, group: origin}
      - {spa: Cómic americano, baq: Amerikako komikia, group: origin}
      - {spa: Cómic asiático, baq: Asiako komikia, group: origin}
      - {spa: Cómic de Oceanía, baq: Ozeaniako komikia, group: origin}
      - {spa: Cómic español e hispanoamericano, baq: Espainiako eta Hispanoamerikako komikia, group: origin}
      - {spa: Cómic europeo, baq: Europako komikia, group: origin}
      - {spa: Cómic femenino, baq: Emakume-komikia, group: origin}
      - {spa: Cómic vasco, baq: Euskal komikia, group: origin}
      - {spa: Manga, baq: Manga, group: origin}
      - {spa: Cómic alternativo y underground, baq: Komiki alternatiboa eta undergrounda, group: genre}
      - {spa: Cómic bélico, baq: Gerra-komikia, group: genre}
      - {spa: Cómic biográfico, baq: Komiki biografikoa, group: genre}
      - {spa: Cómic clásico, baq: Komiki klasikoa, group: genre}
      - {spa: Cómic costumbrista, baq: Ohitura-komikia, group: genre}
      - {spa: Cómic de adaptaciones literarias, baq: Literaturatik moldatutako komikia, group: genre}
      - {spa: Cómic de aventuras y fantasía, baq: Abenturazko eta fantasiako komikia, group: genre}
      - {spa: Cómic de ciencia ficción, baq: Zientzia fikziozko komikia, group: genre}
      - {spa: Cómic de denuncia y crítica social, baq: Salaketako eta gizarte-kritikako komikia, group: genre}
      - {spa: Cómic de humor, baq: Umorezko komikia, group: genre}
      - {spa: Cómic de ilustración, baq: Ilustrazio-komikia, group: genre}
      - {spa: Cómic de superhéroes, baq: Superheroien komikia, group: genre}
      - {spa: Cómic de terror, baq: Beldurrezko komikia, group: genre}
      - {spa: Cómic del oeste, baq: Western komikia, group: genre}
      - {spa: "Cómic divulgativo, educativo y didáctico", baq: "Dibulgazio-komikia, heziketa-komikia eta komiki didaktikoa", group: genre}
      - {spa: Cómic erótico, baq: Helduentzako komiki erotikoa, group: genre}
      - {spa: Cómic histórico, baq: Komiki historikoa, group: genre}
      - {spa: Cómic policíaco y detectivesco, baq: Polizia eta detektibe komikia, group: genre}
      - {spa: Cómic político, baq: Komiki politikoa, group: genre}
      - {spa: Novela gráfica, baq: Eleberri grafikoa, group: genre}
