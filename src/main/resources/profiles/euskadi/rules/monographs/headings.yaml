# Monographs: main entries, subjects, added entries, links and local fields. Basque and Spanish are model-translated.
rules:
  - id: MON-ALL-2
    severity: warning
    tag: 1XX 240 243 6XX 700 710 711 730 800 830
    needs: authorities
    checks:
      - {check: remarks, topic: unlinked-heading}
      - {check: remarks, topic: heading-form}
      - {check: remarks, topic: heading-twin}
    about:
      eu: Goiburu kontrolatu bakoitza autoritateetan dago, eta, gaiak izan ezik, katalogazio-hizkuntzako forman ematen da.
      es: Todo encabezamiento controlado está en las autoridades y, salvo las materias, se da en la forma de la lengua de catalogación.
      en: Every controlled heading is in the authority file and, subjects aside, takes its form in the cataloguing language.
  - {id: MON-1XX-1, severity: error, use: one-main-entry}
  - id: MON-1XX-2
    severity: warning
    help:
      eu: Idazle baten eta artista baten lanean, lehenik aipatzen dena da sarrera nagusia, bestea nabarmentzen ez bada. Hiru baino gehiago badira, izenburua da sarrera nagusia.
      es: En la obra de un escritor y un artista, el asiento principal es el citado en primer lugar, salvo que destaque el otro. Si son más de tres, lo es el título.
      en: For a work by a writer and an artist, the main entry is the one named first, unless the other stands out. With more than three, enter it under its title.

  - {id: MON-6XX-1, severity: error, use: subject-language}
  - {id: MON-6XX-2, severity: error, use: subject-pairs}
  - {id: MON-6XX-3, severity: warning, use: three-subjects}
  - {id: MON-7XX-1, severity: warning, fix: true, use: no-relators}
  - {id: MON-773-1, severity: warning, use: issue-of-serial}
  - {id: MON-830-1, severity: error, fix: true, use: series-entry-without-number}
  - {id: MON-9XX-1, severity: error, use: twin-has-partner}
  - id: MON-999-1
    severity: error
    check: forbids
    when: new
    at: 999
    about:
      eu: Monografia berri baten funtsak aleen erregistroetan doaz.
      es: Los fondos de una monografía nueva van en registros de ejemplar.
      en: The holdings of a new monograph go in item records.
