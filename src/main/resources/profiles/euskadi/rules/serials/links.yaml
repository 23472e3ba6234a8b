# Serials: links to other records (76X-78X) and online locations. Basque and Spanish are model-translated.
rules:
  - id: SER-76X-1
    severity: error
    fix: true
    tag: &links 76X 77X 78X
    check: issn
    at: 76X,77X,78X $x
    rewrite: {'(?i)^ISSN[: ]*': '', '^(\d{4}) ?(?=\d{3}[\dXx])': $1-, 'x': X}
    about:
      eu: $x azpieremuak ISSN zuzena du, zenbakia bakarrik.
      es: $x lleva un ISSN correcto, solo el número.
      en: $x holds a right ISSN, the number alone.
  - id: SER-76X-2
    severity: error
    tag: *links
    checks:
      - {check: value, at: "76X,77X,786,787 $i ind2", is: 8}
      - {check: forbids, at: "780,785 $i"}
    about:
      eu: $i bigarren adierazlea 8 denean erabiltzen da, eta inoiz ez 780 eta 785 eremuetan.
      es: $i se usa con segundo indicador 8, y nunca en 780 ni 785.
      en: $i goes with second indicator 8, and never in 780 or 785.
  - id: SER-76X-3
    severity: warning
    fix: true
    tag: *links
    needs: links
    checks:
      - {check: remarks, topic: unlinked-target}
      - {check: remarks, topic: dead-link}
      - {check: remarks, topic: no-reciprocal}
    about:
      eu: Katalogoan dagoen argitalpena estekatu egiten da, eta itzulerako eremua du.
      es: Una publicación que está en el catálogo se enlaza y lleva el campo recíproco.
      en: A serial that is in the catalogue is linked, and has the reciprocal field.
  - id: SER-76X-4
    severity: warning
    fix: true
    tag: *links
    needs: links
    checks:
      - {check: forbids, at: ["76X,770,771,772,773,774,775,776,78X !$t !$s $a", 777 !$t !$s !$n $a], recode: t}
      - {check: requires-subfields, at: "76X,77X,78X !$a !$s !$n", subfields: t}
      - {check: remarks, topic: link-text}
    about:
      eu: Izenburua $t azpieremuan doa; $a estekatutako erregistroaren sarrera nagusirako da.
      es: El título va en $t; $a es para el asiento principal del registro enlazado.
      en: The title goes in $t; $a is for the main entry of the linked record.
  - id: SER-76X-5
    severity: warning
    tag: *links
    help:
      eu: $t azpieremuan jarri gako-izenburua (ISSNarekin); ez badago, 130 edo izenburu nagusia. Kendu pareko izenburua, azpiizenburua eta hasierako artikulua.
      es: En $t ponga el título clave (con su ISSN); si no lo hay, el 130 o el título propiamente dicho. Omita título paralelo, subtítulo y artículo inicial.
      en: In $t give the key title (with its ISSN), or else the 130, or else the title proper. Leave out parallel title, subtitle and initial article.
  - {id: SER-773-1, severity: warning, use: monographic-issue-link}
  - id: SER-774-1
    severity: warning
    help:
      eu: 'Zerrendatu ale monografikoak ordenan, 774 08 eremuetan: $i zenbakia (data), $t izenburua. Jarraian doazen zatiak eremu berean doaz.'
      es: 'Enumere en orden los números monográficos, en 774 08: $i número (fecha), $t título. Las partes consecutivas comparten campo.'
      en: 'List the monographic issues in order, in 774 08: $i number (date), $t title. Consecutive parts share a field.'
  - id: SER-774-2
    severity: warning
    help:
      eu: Katalogatu alea monografia gisa, 773 0# $t $g eremuarekin, eta estekatu bi erregistroak.
      es: Catalogue el número como monografía, con 773 0# $t $g, y enlace los dos registros.
      en: Catalogue the issue as a monograph, with 773 0# $t $g, and link the two records.
  - id: SER-774-3
    severity: warning
    help:
      eu: Aleekin batera datozen dokumentuak ez dira hemen zerrendatzen.
      es: Los documentos anejos no se enumeran aquí.
      en: Accompanying items are not listed here.
  - {id: SER-776-1, severity: error, use: other-carrier-note}
  - id: SER-780-1
    severity: error
    checks:
      - {check: value, at: 780 ind2=4 ind1, is: 1}
      - {check: requires, at: 780 ind2=4, field: 580}
    about:
      eu: Bat-egitea 580ean azaltzen da, eta estekek ez dute oharrik sortzen (lehen adierazlea 1).
      es: Una fusión se explica en el 580, y sus enlaces no generan nota (primer indicador 1).
      en: A merger is explained in 580, and its links make no note (first indicator 1).
  - id: SER-785-1
    severity: error
    checks:
      - {check: value, at: 785 ind2=67 ind1, is: 1}
      - {check: requires, at: 785 ind2=67, field: 580}
    about:
      eu: Bereiztea edo bat-egitea 580ean azaltzen da, eta estekek ez dute oharrik sortzen (lehen adierazlea 1).
      es: Una escisión o fusión se explica en el 580, y sus enlaces no generan nota (primer indicador 1).
      en: A split or merger is explained in 580, and its links make no note (first indicator 1).
  - id: SER-785-2
    severity: error
    check: value
    when: 785 ind2=7
    checks:
      - {at: {in: 785 ind2, only: last}, is: 0}
      - {at: {in: 785 ind2=0 ind1, only: last}, is: 1}
    about:
      eu: Bat-egitean, kide bakoitza 785 17 da, eta izenburu berria 785 10, azkena.
      es: En una fusión cada socio va en 785 17, y el título resultante en 785 10, al final.
      en: In a merger each partner is a 785 17, and the resulting title a 785 10, last.
  - id: SER-785-3
    severity: error
    help:
      eu: Linean bakarrik jarraitzen badu, itxi paperezko erregistroa (008, 260, 362) eta gehitu 580 eta 785. Lineakoak 780 eta 856 ditu.
      es: Si continúa solo en línea, cierre el registro impreso (008, 260, 362) y añada 580 y 785. El registro en línea lleva 780 y 856.
      en: If it goes on only online, close the print record (008, 260, 362) and add 580 and 785. The online record gets 780 and 856.
  - id: SER-787-1
    severity: warning
    check: requires
    at: 787
    field: 580
    about:
      eu: Lotura zein den ohar batean azaltzen da.
      es: La relación se explica en una nota.
      en: The relationship is explained in a note.

  - id: SER-856-1
    severity: warning
    checks:
      - {check: requires-subfields, at: 856, subfields: u}
      - {check: term, at: 856 $y, table: serial-856y, open: true}
      - {check: term, at: 856 $z, table: serial-856z, open: true}
    about:
      eu: 856ak helbidea du, eta haren testua katalogazio-hizkuntzan dago.
      es: El 856 lleva la dirección, y su texto va en la lengua de catalogación.
      en: 856 has the address, and its wording is in the cataloguing language.
  - id: SER-856-2
    severity: warning
    check: forbids
    when: [paper, {in: 776 $at, matching: 'Internet\)'}]
    at: {in: 856, only: first}
    about:
      eu: Helbidea lineako bertsioaren erregistroan doa.
      es: La dirección va en el registro de la versión en línea.
      en: The address goes in the record of the online version.
