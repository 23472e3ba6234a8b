# Monographs: the record as a whole, its leader and its 008. Basque and Spanish are model-translated.
rules:
  - {id: MON-ALL-1, severity: error, use: structure-with-old-indicators}
  - id: MON-LDR-1
    severity: error
    checks:
      - {check: length, at: LDR}
      - {check: value, at: LDR/06-07, is: am, rank: form}
    about:
      eu: Monografiaren goiburuak 24 karaktere ditu, eta «am» 06-07 posizioetan.
      es: La cabecera de una monografía tiene 24 caracteres, con «am» en 06-07.
      en: The leader of a monograph has 24 characters, with «am» at 06-07.
  - id: MON-LDR-2
    severity: error
    fix: true
    checks: [{check: value, at: LDR/17, is: "#", rank: form}, {use: leader-form}]
    about:
      eu: Kodifikazio-maila osoa da (hutsik), eta deskribapenaren forma c.
      es: El nivel de codificación es completo (en blanco) y la forma de la descripción es c.
      en: The encoding level is full (blank), and the form of description is c.

  - id: MON-008-1
    severity: error
    checks:
      - {use: fixed-field, at: "008"}
      - {use: coded-year, at: 008/07-10, yields-to: MON-008-2}
      - {use: coded-year, at: "008/11-14!=####", yields-to: NET-008-4}
    yields-to: MON-LDR-1
    about:
      eu: 008ak 40 karaktere ditu, posizio bakoitzak bere zerrendako kode bat, eta datek lau zifra edo u.
      es: El 008 tiene 40 caracteres, un código de su lista en cada posición y fechas de cuatro cifras o u.
      en: 008 has 40 characters, a code from its list at each position, and dates of four digits or u.
  - {id: MON-008-2, severity: error, fix: true, use: first-year}
  - {id: MON-008-3, severity: error, use: second-date-by-type, when: 008/06=smqr}
  - {id: MON-008-4, severity: error, fix: true, use: cooperative-source}
  - id: MON-008-5
    severity: warning
    fix: true
    tag: 008 655
    check: pattern
    rank: specific
    when: [comic-genre, LDR/06-07=am]
    at: 008/24-27
    pattern: '.*6.*'
    rewrite: {'\|': "#", '^([^6#]*)#([^6]*)$': '6$1$2'}
    about:
      eu: 655 eremuan komiki-genero bat badago, edukiaren kodeetako bat 6 da.
      es: Si el 655 tiene un género de cómic, uno de los códigos de contenido es 6.
      en: With a comic genre in 655, one of the codes of contents is 6.
    help:
      eu: Komikiari eman 655 bikote bat jatorrirako eta beste bat gairako, eta 800 seriearen jatorrizko izenburua badakizu. Mangan, jasotzailea 521ean doa eta irakurtzeko noranzkoa 597an. Bilduma-liburukiak 245 $n eta 505 ditu.
      es: Dé a un cómic una pareja de 655 por su origen y otra por su tema, y un 800 si conoce el título original de la serie. En el manga, el público va en el 521 y el sentido de lectura en el 597. Un recopilatorio lleva 245 $n y 505.
      en: Give a comic one pair of 655 for its origin and one for its theme, and an 800 if you know the original title of the series. For manga, the audience goes in 521 and the reading direction in 597. An omnibus takes 245 $n and 505.
