# What videos and computer files share: subjects, links and series. Basque and Spanish are model-translated.
conditions:
  topics: 600,610,611,630,650,651

shared-rules:
  # Takes `table`, the genres. The twin of any other heading is known only to its authority.
  bilingual-subjects:
    needs: authorities
    checks:
      - {check: remarks, topic: subject-twin}
      - {use: subject-pairs, at: topics}
      - {check: listed-pairs, at: 655 $a, pair: {spa: 1, baq: 4}, both: 7}
    about:
      eu: Gai eta genero bakoitza gaztelaniaz (1) eta euskaraz (4) ematen da; bietan berdina bada, behin nahikoa da (7).
      es: Cada materia y género se da en castellano (1) y en euskera (4); si es igual en ambas, basta una vez (7).
      en: Each subject and genre is given in Spanish (1) and in Basque (4); once is enough if it is the same in both (7).
  host-issue:
    check: requires-subfields
    at: 773 $x
    subfields: g
    about:
      eu: Aldizkako batekin datorrenean, $g azpieremuak alea adierazten du.
      es: Si acompaña a una publicación seriada, $g indica el número.
      en: When the host is a serial, $g says which issue.
  series-stated:
    check: requires
    at: 800,830
    field: 490,500
    about:
      eu: Seriearen sarrera seriearen aipuan edo ohar batean oinarritzen da.
      es: Un asiento de serie se apoya en una mención de serie o en una nota.
      en: A series entry rests on a series statement or a note.
  series-qualifier:
    help:
      eu: Seriearen izena beste batekin nahas badaiteke, gehitu argitaratzailea parentesi artean.
      es: Si el nombre de la serie puede confundirse con otro, añada el editor entre paréntesis.
      en: If the name of the series could be taken for another, add the publisher in parentheses.
  heading-twins:
    checks: [{check: remarks, topic: heading-twin}, {check: remarks, topic: heading-form}, {use: twin-has-partner}]
    needs: authorities
    about:
      eu: Goiburu elebidunak beste hizkuntzako forma du 9XX batean, eta 9XX bakoitzak bere jatorrizko eremua.
      es: Un encabezamiento bilingüe lleva en un 9XX su forma en la otra lengua, y cada 9XX tiene su campo de origen.
      en: A bilingual heading has its form in the other language in a 9XX, and each 9XX has its source field.
