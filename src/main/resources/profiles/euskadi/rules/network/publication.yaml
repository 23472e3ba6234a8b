# Rules that monographs share with the plainer modules. Basque and Spanish are model-translated.
shared-rules:
  # Records from before MARC 21 have a second indicator in main entries and series, and a first in 260.
  structure-with-old-indicators:
    checks:
      - use: indicators
        at: ["100,110,111,130,490 ind2=01", 260 ind1=01]
        severity: warning
      - {use: structure}
    about:
      eu: Eremuek, azpieremuek eta adierazleek beren definizioa betetzen dute. Adierazle zahar bat (100 10, 490 10) abisua baino ez da.
      es: Los campos, subcampos e indicadores se ajustan a su definición. Un indicador antiguo (100 10, 490 10) es solo un aviso.
      en: Fields, subfields and indicators keep to their definitions. An old indicator (100 10, 490 10) is only a warning.
  coded-year:
    check: pattern
    pattern: '[0-9u]{4}'
    about:
      eu: Datak lau zifra ditu, eta u ezezagun bakoitzaren ordez.
      es: Una fecha tiene cuatro cifras, con u por cada una desconocida.
      en: A date has four digits, with u for each unknown one.
  second-date-by-type:
    checks:
      - {check: value, when: 008/06=s, at: 008/11-14!=||||, is: "####"}
      - {check: forbids, when: 008/06=cdeikmpqrtu, at: "008/11-14=####"}
    yields-to: NET-008-4
    about:
      eu: Bigarren data hutsik dago data bakarra (s) denean, eta beteta gainerakoetan.
      es: La segunda fecha va en blanco con fecha única (s) y se rellena en los demás casos.
      en: Date 2 is blank for a single date (s), and filled in otherwise.
  language-from-codes:
    checks:
      - {use: first-language}
      - {use: first-language, when: editing, with: "008/35-37=###"}
    about:
      eu: 041eko lehen hizkuntza 008koa da.
      es: La primera lengua del 041 es la del 008.
      en: The first language of 041 is that of 008.
  language-and-library:
    checks: [{use: cataloguing-language}, {use: library-code}]
    about:
      eu: $b baq edo spa da, eta $a liburutegiaren kodea (A, B, G edo O, eta lau zifra).
      es: $b es baq o spa, y $a un código de biblioteca (A, B, G u O y cuatro cifras).
      en: $b is baq or spa, and $a a library code (A, B, G or O and four digits).

  title-marks:
    checks: [{use: subtitle-mark}, {use: responsibility-last}]
    once: true
    about:
      eu: $b aurretik «:», «=», «;» edo «.» idazten da, eta $c ondoren ez dago azpieremurik.
      es: Ante $b se escribe «:», «=», «;» o «.», y tras $c no va ningún subcampo.
      en: A typed «:», «=», «;» or «.» introduces $b, and no subfield follows $c.
  full-year:
    checks:
      - {check: requires-subfields, at: 260, subfields: c}
      - {check: pattern, at: 260 $c, pattern: '.*(?<!\d)(\d{4}|\d{3}[-?]|\d\d--).*'}
      - {check: forbids, at: {in: 260 $c, part: '\b\d{4}-\d\d(?![\d-])'}, rank: form}
    about:
      eu: Urteak lau zifra ditu, edo gutxi gorabeherakoa da kako artean ([199-]). Ez badago, inprimatzearena, lege-gordailuarena edo copyrightarena ematen da, hurrenez hurren.
      es: El año lleva cuatro cifras o es aproximado, entre corchetes ([199-]). Si falta se da, por este orden, el de impresión, depósito legal o copyright.
      en: A year has four digits, or is an estimate in brackets ([199-]). Lacking one, give that of printing, deposit or copyright, in that order.
  unknown-imprint-and-printer:
    checks: [{use: unknown-place-and-publisher}, {use: printer-only-if-unknown}]
    about:
      eu: Leku eta argitaratzaile ezezagunak [S.l.] eta [s.n.] dira, eta orduan bakarrik ematen da inprimategia.
      es: Lugar y editor desconocidos son [S.l.] y [s.n.], y solo entonces se da la imprenta.
      en: An unknown place and publisher are [S.l.] and [s.n.], and only then is the printer given.
  print-terms:
    check: term
    match: anywhere
    open: true
    checks: [{at: 300 $ae, table: print-extent}, {at: 300 $b, table: serial-details}]
    once: true
    about:
      eu: Terminoak katalogazio-hizkuntzan doaz (or., libk., ir.).
      es: Los términos van en la lengua de catalogación (p., v., il.).
      en: Terms are in the cataloguing language (p., v., il. in Spanish; or., libk., ir. in Basque).
  series-always-traced:
    use: series-traced
    at: [490 ind1=1, 490 ind1=0]
    warning-when: 490 ind1=0
  series-order-and-number:
    checks: [{use: series-order}, {use: arabic-series-number}]
    about:
      eu: Lehenik izenburua, gero ISSNa, eta azkenik zenbakia, zifra arabiarrez.
      es: Primero el título, luego el ISSN y por último el número, en cifras arábigas.
      en: The title comes first, then the ISSN, then the number in Arabic figures.
  series-entry-without-number:
    checks:
      - {check: forbids, at: 830 $v}
      - {check: replace, at: 830 $anp, rewrite: {'(?<=\S) +; *(\p{L}{1,4}\.? *)?\d+\.?$': ''}}
    about:
      eu: Liburukiaren zenbakia 490ean bakarrik doa.
      es: El número del volumen va solo en el 490.
      en: The volume number goes only in 490.
  issue-of-serial:
    needs: links
    checks:
      - {check: requires-subfields, at: 773, subfields: t}
      - {use: monographic-issue-link}
      - {check: remarks, topic: unlinked-target}
      - {check: remarks, topic: dead-link}
      - {check: remarks, topic: no-reciprocal}
    about:
      eu: Ale monografikoak aldizkakoaren izenburua ($t) eta zenbakia ($g) ematen ditu, ISSNrik gabe, eta haren 774arekin lotzen da.
      es: Un número monográfico da el título de la seriada ($t) y su numeración ($g), sin ISSN, y se enlaza con su 774.
      en: A monographic issue gives the title of the serial ($t) and its number ($g), with no ISSN, and is linked to its 774.
