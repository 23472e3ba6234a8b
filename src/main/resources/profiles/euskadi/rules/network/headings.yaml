# Rules that the network's modules share, on headings and links. Basque and Spanish are model-translated.
conditions:
  subjects: 600,610,611,630,650,651,655

shared-rules:
  authorised-heading:
    needs: authorities
    check: remarks
    topic: unlinked-heading
    about:
      eu: Goiburu kontrolatu bakoitza autoritateetan dago; bilatu, eta sortu ez badago.
      es: Todo encabezamiento controlado está en las autoridades; búsquelo y créelo si falta.
      en: Every controlled heading is in the authority file; search for it, and create it if it is absent.
  title-qualifier-language:
    check: term
    # Each element in the parentheses. A stop parts them, unless it is that of an abbreviation.
    at:
      in: 130,240 $a
      part: '(?:\(|(?<!Ed|Argit)\. )((?:Ed\. |Argit\. )?[^.()]+(?:(?<=argit|facs|faks)\.)?)(?=\)|\. [^(]*\))'
    table: title-qualifiers
    open: true
    about:
      eu: Kualifikatzaileak katalogazio-hizkuntzan doaz.
      es: Los calificadores van en la lengua de catalogación.
      en: Qualifiers are in the cataloguing language.
  subject-language:
    check: marked-headings
    at: subjects
    pair: 1 4
    about:
      eu: Bigarren adierazlea hizkuntza da (1 gaztelania, 4 euskara, 7 biak, 0 beste bat).
      es: El segundo indicador da la lengua (1 castellano, 4 euskera, 7 ambas, 0 otra).
      en: The second indicator gives the language (1 Spanish, 4 Basque, 7 both, 0 another).
  subject-pairs:
    check: paired-headings
    at: subjects
    pair: 1 4
    about:
      eu: Gai bakoitza gaztelaniaz (1) eta euskaraz (4) ematen da, etiketa berarekin.
      es: Cada materia se da en castellano (1) y en euskera (4), con la misma etiqueta.
      en: Each subject is given in Spanish (1) and in Basque (4), under the same tag.
  three-subjects:
    check: at-most
    at: 600,610,611,630,650,651 ind2=170
    count: 3
    about:
      eu: Hiru gai gehienez; bikote elebiduna bat da.
      es: Tres materias como máximo; una pareja bilingüe cuenta como una.
      en: Three subjects at most, a bilingual pair counting as one.
  no-relators:
    check: forbids
    at: ["700,710 $e4", 711 $j4, 730 $4]
    once: true
    about:
      eu: Sarrera gehigarrietan ez da funtzioa adierazten.
      es: Los asientos secundarios no indican la función.
      en: Added entries do not state a role.
  monographic-issue-link:
    checks:
      - {check: requires-subfields, at: 773, subfields: g}
      - {check: forbids, at: 773 $g $x}
    about:
      eu: Ale monografikoak zenbakia ematen du $g azpieremuan, ISSNrik gabe.
      es: Un número monográfico da su numeración en $g, sin ISSN.
      en: A monographic issue gives its number in $g, and no ISSN.
  twin-has-partner:
    check: twins
    about:
      eu: 9XX bat beste eremu bateko goiburuaren itzulpena da.
      es: Un 9XX es la traducción del encabezamiento de otro campo.
      en: A 9XX translates the heading of another field.
