# Serials: main entries, subjects, added entries and their twins. Basque and Spanish are model-translated.
conditions:
  comic: {any: [{in: [008/24, 008/25-27], matching: "6"}, comic-genre]}

rules:
  - {id: SER-1XX-1, severity: error, use: one-main-entry}
  - {id: SER-1XX-2, severity: error, use: authorised-heading, tag: 1XX 240 243 6XX 700 710 711 730 800 830}
  - id: SER-1XX-3
    severity: error
    fix: true
    needs: authorities
    check: remarks
    topic: heading-form
    tag: 1XX 240 243 700 710 711 730 800 830
    about:
      eu: Goiburu elebiduna katalogazio-hizkuntzako forman ematen da.
      es: Un encabezamiento bilingüe se da en la forma de la lengua de catalogación.
      en: A bilingual heading takes its form in the cataloguing language.
  - id: SER-1XX-4
    severity: warning
    help:
      eu: Erabili 110 korporazioaren ahotsa diren argitalpenetan (memoriak, buletinak), eta 111 jaialdi, biltzar, erakusketa eta udako ikastaroetan.
      es: Use 110 si la publicación es la voz de la entidad (memorias, boletines), y 111 para festivales, congresos, exposiciones y cursos de verano.
      en: Use 110 when the serial speaks for the body (reports, bulletins), and 111 for festivals, congresses, exhibitions and summer courses.
  - id: SER-130-1
    severity: error
    fix: true
    tag: 130 240 630 730 740 830
    use: title-nonfiling
    at: ["130,630,730,740 ind1", "240,830 ind2"]
  - {id: SER-130-2, severity: warning, fix: true, use: title-qualifier-language, tag: 130 240}
  - id: SER-130-3
    severity: error
    check: requires
    field: 130,240
    when:
      - 776
      - any:
          - {all: [paper, internet-note], none: other-carrier-note}
          - {all: [online, {in: 530 $a, matching: '(?i)pape[lr]|impres'}]}
    about:
      eu: Paperezko eta lineako bertsioak izenburu hautatuaz bereizten dira (240, izen baten pean).
      es: Las versiones impresa y en línea se distinguen con un título uniforme (240 bajo un nombre).
      en: The print and online versions are told apart by a uniform title (240 under a name).
  - id: SER-130-4
    severity: warning
    help:
      eu: 'Bereizi izenburu bereko argitalpenak honela: (Lekua. Urtea. Euskarria, tamaina edo edizioa). Hizkuntzak 245eko ordenan doaz, eta gako-izenburuaren kualifikatzailea hobesten da.'
      es: Distinga las publicaciones de igual título con (Lugar. Año. Soporte, tamaño o edición). Las lenguas siguen el orden del 245, y prevalece el calificador del título clave.
      en: Tell serials of the same title apart by (Place. Year. Carrier, size or edition). Languages follow the order of 245, and the qualifier of the key title comes first.

  - {id: SER-6XX-1, severity: error, use: subject-pairs}
  - {id: SER-6XX-2, severity: error, fix: true, use: subject-language}
  - id: SER-6XX-3
    severity: error
    fix: true
    check: forbids
    at: {in: 6XX $v, matching: '(?i)^(Argitalpen seriatuak|Aldizkako argitalpenak|Publicaciones (seriadas|periódicas))\.?$'}
    about:
      eu: Aldizkakoa dela ez da forma-azpigoiburuan adierazten.
      es: Que es una publicación seriada no se indica con una subdivisión de forma.
      en: No form subdivision says that it is a serial.
  - {id: SER-6XX-4, severity: warning, use: three-subjects}
  - id: SER-655-1
    severity: error
    tag: 655 310 362
    check: requires
    when: comic
    checks: [{field: 310, yields-to: SER-321-1}, {field: 362}]
    about:
      eu: Komikia aldizkakoa da aldizkakotasuna eta zenbaketa baditu; bestela, monografia da.
      es: Un cómic es una seriada si tiene periodicidad y numeración; si no, es una monografía.
      en: A comic is a serial when it has a frequency and numbering, and otherwise a monograph.
  - id: SER-655-2
    severity: warning
    check: requires
    when: comic
    checks:
      - field: {in: 655 $a, table: comic-genres, where: {group: origin}}
      - field: {in: 655 $a, table: comic-genres, where: {group: genre}}
    once: true
    about:
      eu: Komikiak 655 bikote bat du jatorrirako, eta beste bat generorako.
      es: Un cómic lleva una pareja de 655 para el origen y otra para el género.
      en: A comic has one pair of 655 for its origin and one for its genre.

  - {id: SER-7XX-1, severity: error, fix: true, use: no-relators}
  - id: SER-710-1
    severity: warning
    help:
      eu: Egin sarrera 245, 260 $b edo 550 eremuetako korporazio erantzuleari, sarrera nagusia ez bada.
      es: Dé entrada a la entidad responsable citada en 245, 260 $b o 550, si no es el asiento principal.
      en: Add an entry for a responsible body named in 245, 260 $b or 550, unless it is the main entry.
  - id: SER-740-1
    severity: warning
    help:
      eu: Izenburu kolektiborik ez badago, eman gainerako izenburuak 740 02 eremuetan, hiru gehienez.
      es: Si no hay título colectivo, dé los demás títulos en 740 02, hasta tres.
      en: With no collective title, give up to three further titles in 740 02.
  - id: SER-9XX-1
    severity: error
    fix: true
    needs: authorities
    check: remarks
    topic: heading-twin
    about:
      eu: Goiburu elebidunak beste hizkuntzako forma du 9XX batean, autoritatetik hartuta.
      es: Un encabezamiento bilingüe lleva en un 9XX su forma en la otra lengua, tomada de la autoridad.
      en: A bilingual heading has its form in the other language in a 9XX, taken from the authority.
  - {id: SER-9XX-2, severity: error, use: twin-has-partner}
