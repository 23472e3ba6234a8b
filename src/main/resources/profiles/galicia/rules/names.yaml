# Main and added entries. Basque and Spanish are model-translated.
rules:
  - {id: GAL-1XX-1, severity: error, use: one-main-entry}
  - id: GAL-1XX-2
    severity: warning
    tag: 1XX 440 6XX 700 710 711 730
    needs: authorities
    checks:
      - {check: remarks, topic: unlinked-heading}
      - {check: remarks, topic: heading-form}
      - {check: remarks, topic: subject-twin}
    about:
      eu: Goiburu kontrolatu bakoitza autoritateetan dago.
      es: Todo encabezamiento controlado está en las autoridades.
      en: Every controlled heading is in the authority file.
  - id: GAL-100-1
    severity: warning
    help:
      eu: Erabili 100 pertsona bakar batek ale guztiak idatzi baditu bakarrik.
      es: Use el 100 solo si una misma persona ha escrito todos los números.
      en: Use 100 only if one person wrote every issue.
  - id: GAL-100-2
    severity: error
    tag: 100 600 700
    check: value
    at: 100,600,700 $b ind1
    is: 0
    about:
      eu: Zenbakia ($b) ordena zuzeneko izenek bakarrik dute.
      es: Solo llevan numeral ($b) los nombres en orden directo.
      en: Only a name in direct order has a numeral ($b).
  - id: GAL-100-3
    severity: warning
    fix: true
    tag: 100 600 700
    check: enclosed
    by: parentheses
    checks:
      - {at: "100,600,700 $d", rewrite: {' *- *': '-'}}
      - {at: "100,600,700 $q", spaced: true}
    about:
      eu: Datak eta izen osoa parentesi artean doaz, aurretik komarik gabe, eta zuriunerik gabe barruko ertzetan eta marratxoaren ondoan. $q ondoren zuriune bat doa.
      es: Las fechas y la forma desarrollada van entre paréntesis, sin coma delante y sin espacios junto a ellos ni junto al guion. Tras $q va un espacio.
      en: Dates and a fuller form are in parentheses, with no comma before and no space just inside them or at the hyphen. A space follows $q.
  - id: GAL-100-4
    severity: warning
    tag: 100 600 700
    help:
      eu: Bereizi izen bereko pertsonak daten bidez; ezin bada, ahaidetasunaren bidez; eta azkenik lanbidearen bidez, galegoz.
      es: Distinga a los homónimos por sus fechas; si no es posible, por el parentesco; y en último lugar por la profesión, en gallego.
      en: Tell namesakes apart by their dates; failing that, by kinship; and lastly by occupation, in Galician.
  - id: GAL-110-1
    severity: warning
    tag: 110 610 710
    help:
      eu: Eman korporazioa bere azken izenarekin eta bere hizkuntzan; Galiziakoak, galegoz.
      es: Dé la entidad con su nombre más reciente y en su propia lengua; las gallegas, en gallego.
      en: Enter a body under its latest name, in its own language; a Galician body, in Galician.
  - id: GAL-110-2
    severity: warning
    help:
      eu: Erabili 110 edukia administratiboa edo legezkoa bada, edo korporazioaren pentsamendu kolektiboa jasotzen badu. Bestela, erabili 710.
      es: Use el 110 si el contenido es administrativo o legal, o recoge el pensamiento colectivo de la entidad. Si no, use el 710.
      en: Use 110 when the content is administrative or legal, or records the collective thought of the body. Otherwise use 710.

  - id: GAL-700-1
    severity: warning
    check: pattern
    at: 700 $e
    # Each term in turn may be there, followed by the end or by what joins it to a later one.
    pattern: '(?=.)(dir\.($| e (?=.)|, (?=.* e )))?(ed\. lit\.($| e (?=.)|, (?=.* e )))?(trad\.($| e (?=.)|, (?=.* e )))?(pr\.($| e (?=.)))?(il\.)?'
    about:
      eu: Funtzioak dir., ed. lit., trad., pr. eta il. dira, hurrenkera horretan eta « e » bidez lotuta.
      es: Las funciones son dir., ed. lit., trad., pr. e il., en este orden y unidas por « e ».
      en: The roles are dir., ed. lit., trad., pr. and il., in that order and joined by « e ».
  - id: GAL-710-1
    severity: warning
    help:
      eu: Ez egin sarrerarik argitaletxe komertzialei.
      es: No dé entrada a las editoriales comerciales.
      en: Make no entry for a commercial publisher.
