# Serials: edition, imprint, physical description, frequency, numbering and series.
# Basque and Spanish are model-translated.
rules:
  - id: SER-250-1
    severity: error
    fix: true
    check: replace
    at: {in: 250 $ab, only: last-in-field, as-typed: true}
    rewrite: {'(?<!\.)\.$': ''}
    about:
      eu: Edizioak ez du amaierako punturik, kako barruan ez bada.
      es: La edición no lleva punto final, salvo dentro de corchetes.
      en: The edition has no final stop, except inside brackets.
  - id: SER-250-2
    severity: error
    checks:
      - {check: mark, at: 250 $b, marks: / =}
      - {check: forbids, at: {in: 250 codes, matching: 'b[ac-z]'}}
    about:
      eu: $b «=» edo «/» ikurraren ondoren doa, eta azkena da.
      es: $b sigue a «=» o «/» y cierra el campo.
      en: $b follows «=» or «/» and ends the field.
  - id: SER-250-3
    severity: warning
    help:
      eu: Zenbaketa adierazten duten edizioak 362an doaz, aldian behingo berrikuspenak 515ean, eta geroko aldaketak 595ean.
      es: Las ediciones que son numeración van en el 362, las revisiones periódicas en el 515 y los cambios posteriores en el 595.
      en: Editions that are really numbering go in 362, regular revisions in 515, and later changes in 595.
  - id: SER-256-1
    severity: warning
    tag: 256 516
    check: requires
    when: electronic
    checks: [{field: 256}, {field: 516}]
    about:
      eu: Baliabide elektronikoak 256 eta 516 ditu.
      es: Un recurso electrónico lleva 256 y 516.
      en: An electronic resource has 256 and 516.

  - id: SER-260-1
    severity: error
    check: requires-subfields
    at: 260
    subfields: c
    about:
      eu: Data beti ematen da, gutxi gorabeherakoa bada ere.
      es: La fecha se da siempre, aunque sea aproximada.
      en: A date is always given, if only an estimate.
  - id: SER-260-2
    severity: error
    fix: true
    checks:
      - check: replace
        at: 260 $c
        rewrite:
          '\b(18[5-9]\d)-([0-4]\d)(?![\d-])': $1-19$2
          '\b(19[5-9]\d)-([0-4]\d)(?![\d-])': $1-20$2
          '\b(\d\d)(\d\d)-(\d\d)(?![\d-])': $1$2-$1$3
      - {check: forbids, fix: false, at: {in: 260 $c, matching: '^\D*\d\d(?!\d|--)', except: '\d{4}'}}
    about:
      eu: Urteek lau zifra dituzte.
      es: Los años llevan cuatro cifras.
      en: Years have four digits.
  - {id: SER-260-3, severity: error, fix: true, use: unknown-place-and-publisher}
  - {id: SER-260-4, severity: error, use: printer-only-if-unknown}
  - {id: SER-260-5, severity: error, fix: true, use: deposit-date}
  - id: SER-260-6
    severity: error
    fix: true
    check: replace
    at: 260 $c
    rewrite: {'(?<=[\d\]]) +-': '-', '(?<=[\d\]])- +(?=[\d\[])': '-', '\b(\d{4})-\1\b': $1}
    about:
      eu: Data-tarteak ez du zuriunerik marratxoaren ondoan, eta ez du urtea errepikatzen.
      es: Un intervalo no lleva espacios junto al guion ni repite el año.
      en: A range has no spaces at its hyphen and does not repeat a year.
  - id: SER-260-7
    severity: warning
    help:
      eu: Datarik ez badago, erabili inprimatzearena (inp.), lege-gordailuarena, copyrightarena (cop.) edo gutxi gorabeherakoa kako artean, hurrenez hurren. Euskarazko eta gaztelaniazko izenak azpieremu berean doaz. Eman beti Euskal Herriko gainerako lekuak.
      es: Sin fecha, use por este orden la de impresión, la de depósito legal, la de copyright (cop.) o una aproximada entre corchetes. Los nombres en euskera y castellano comparten subcampo. Dé siempre los demás lugares del País Vasco.
      en: With no date, use in turn that of printing, deposit or copyright (cop.), or a guess in brackets. Basque and Spanish names share a subfield. Always give further places in the Basque Country.

  - id: SER-300-1
    severity: warning
    check: requires
    field: 300
    about:
      eu: Deskribapen fisikoa beti ematen da.
      es: La descripción física se da siempre.
      en: A physical description is always given.
  - {id: SER-300-2, severity: error, fix: true, use: volume-term}
  - id: SER-300-3
    severity: warning
    check: forbids
    when: [current, paper, LDR/07=s, 008/21!=l]
    at: {in: 300 $a, matching: '^\d+ (v|libk)\b'}
    yields-to: SER-008-3 SER-008-6
    about:
      eu: Liburukiak argitalpena amaitu ondoren zenbatzen dira.
      es: Los volúmenes se cuentan cuando la publicación se cierra.
      en: Volumes are counted only once the serial has ceased.
  - {id: SER-300-4, severity: error, fix: true, use: whole-centimetres}
  - id: SER-300-5
    severity: warning
    check: forbids
    at: {in: 300 $b, matching: '\b[ck]ol\.'}
    unless: electronic
    yields-to: SER-007-2
    about:
      eu: Kolorea euskarri elektronikoetan baino ez da adierazten.
      es: El color solo se indica en los soportes electrónicos.
      en: Colour is stated only for electronic carriers.
  - id: SER-300-6
    severity: warning
    help:
      eu: $e aleekin batera erregularki datorren materialerako da. Tamaina-aldaketak 597an doaz.
      es: $e es para el material que acompaña con regularidad a los números. Los cambios de tamaño van en el 597.
      en: $e is for material that regularly comes with the issues. Changes of size go in 597.

  - id: SER-310-1
    severity: warning
    check: requires
    field: 310
    yields-to: SER-321-1
    unless: comic
    about:
      eu: Aldizkakotasuna beti ematen da; ez badakizu, «Aldizkakotasun ezezaguna».
      es: La periodicidad se da siempre; si no se sabe, «Periodicidad desconocida».
      en: The frequency is always given, with the set phrase when it is unknown.
  - id: SER-310-2
    severity: warning
    checks:
      - {check: requires, at: 310 $b, field: 321}
      - {check: forbids, at: {in: 310 $b, matching: '-$'}, when: [ceased, 321], yields-to: SER-008-6}
    about:
      eu: Datak lehengo aldizkakotasunik badago baino ez dira ematen, eta argitalpena amaitzean ixten dira.
      es: Las fechas solo se dan si hay periodicidad anterior, y se cierran al cesar la publicación.
      en: Dates are given only when there is a former frequency, and are closed when the serial ceases.
  - id: SER-310-3
    severity: error
    check: forbids
    at: {in: 310 $a, matching: '\b\d{1,3}\b'}
    about:
      eu: Zenbakiak letraz idazten dira.
      es: Los números se escriben en letra.
      en: Numbers are written as words.
  - {id: SER-321-1, severity: error, use: current-frequency}
  - id: SER-321-2
    severity: warning
    check: sorted-fields
    by: {in: 321 $b, part: '\d{4}'}
    about:
      eu: Lehengo aldizkakotasunak zaharrenetik hasita doaz.
      es: Las periodicidades anteriores van de la más antigua a la más reciente.
      en: Former frequencies run from the oldest.
    help:
      eu: Hiru baino gehiago badira, «Aldizkakotasun aldakorra» jar dezakezu haien ordez.
      es: Si son más de tres, puede sustituirlas por «La periodicidad cambia».
      en: More than three may give way to «La periodicidad cambia» or «Aldizkakotasun aldakorra».

  - id: SER-362-1
    severity: warning
    check: requires
    field: 362
    unless: comic
    about:
      eu: Aleen zenbaketa edo datak beti ematen dira.
      es: La numeración o las fechas de los fascículos se dan siempre.
      en: The numbering or dates of the issues are always given.
  - id: SER-362-2
    severity: warning
    fix: true
    check: replace
    at: 362 ind1=0 $a
    rewrite: {'(?<![=; ]) +-': '-', '- ++(?![=;])': '-'}
    about:
      eu: Tartearen marratxoak ez du zuriunerik.
      es: El guion del intervalo no lleva espacios.
      en: The hyphen of a range takes no spaces.
  - id: SER-362-3
    severity: warning
    check: forbids
    checks:
      - {when: current, at: {in: 362 ind1=0 $a, only: last, except: '-[ .]*$'}}
      - {when: ceased, unless: 362 ind1=1, at: {in: 362 ind1=0 $a, only: last, matching: '-[ .]*$'}}
    yields-to: SER-008-3 SER-008-4 SER-008-6
    about:
      eu: Zenbaketa marratxoz amaitzen da argitaratzen ari den bitartean (008/06 c), eta azken alearekin amaitu denean (d).
      es: La numeración acaba en guion mientras se publica (008/06 c), y en el último número cuando se cierra (d).
      en: Numbering ends in a hyphen while the serial is current (008/06 c), and with the last issue once it has ceased (d).
  - id: SER-362-4
    severity: warning
    fix: true
    check: replace
    at: 362 ind1=0 $a
    # These languages spell some months as Spanish does, and abbreviate them otherwise.
    unless: 008/35-37=por,glg,ita
    rewrite:
      '\b([Zz])enb(\.|akia\b)': $1k.
      '\b([Nn])(úm\.|úmero\b|\.?[º°]) ?(?=\d)': '$1. '
      '\b([Tt])omo (?=[\dIVXL])': '$1. '
      '\bliburukia\b': libk.
      '(?i)\b(en(?=ero\b)|feb(?=rero\b)|abr(?=il\b)|ju[nl](?=io\b)|ag(?=osto\b)|oct(?=ubre\b)|(?:sept|nov|dic)(?=iembre\b))\w+': $1.
      '(?i)\b(?=(?:urtarrila|otsaila|martxoa|apirila|maiatza|ekaina|uztaila|abuztua|iraila|urria|azaroa|abendua)\b)(\w{3})\w+': $1.
    about:
      eu: Zenbaketak eta hilabeteek laburdura normalizatuak dituzte.
      es: La numeración y los meses llevan las abreviaturas normalizadas.
      en: Numbering and months take the standard abbreviations.
  - id: SER-362-5
    severity: warning
    help:
      eu: Idatzi zenbakia zifra arabiarrez, eta gero data parentesi artean. «/» urte bikoitzetarako da, « ; » sekuentzia berrirako, eta « = » paraleloarentzat. Datu ziurrik gabe, erabili lehen adierazlea 1.
      es: Escriba el número en arábigos y después la fecha entre paréntesis. «/» une años, « ; » abre otra secuencia y « = » una paralela. Si los datos no son seguros, use primer indicador 1.
      en: Give the number in Arabic figures, then the date in parentheses. «/» joins years, « ; » starts another sequence and « = » a parallel one. For unsure data use first indicator 1.

  - {id: SER-490-1, severity: error, use: series-traced, at: [490 ind1=1, 490 ind1=0], warning-when: 490 ind1=0}
  - {id: SER-490-2, severity: error, fix: true, use: series-order}
  - id: SER-490-3
    severity: warning
    help:
      eu: Eman seriea, eta haren zenbakia, ale guztiek berdina badute bakarrik.
      es: Dé la serie, y su número, solo si son comunes a todos los fascículos.
      en: Give the series, and its number, only if every issue has the same.
