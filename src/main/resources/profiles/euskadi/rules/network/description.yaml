# Rules that the network's modules share, on 2XX to 5XX. Basque and Spanish are model-translated.
conditions:
  unknown-imprint: [{in: 260 $a, matching: '(?i)^\W*s\. ?[li]\b'}, {in: 260 $b, matching: '(?i)^\W*s\. ?n\b'}]
  internet-note: {in: 530 $a, matching: '(?i)internet'}
  other-carrier-note: {in: 530 $a, except: '(?i)internet'}

shared-rules:
  title-nonfiling:
    use: nonfiling
    marks: true
    about:
      eu: Adierazleak hasierako artikulua, haren zuriunea eta hasierako ikurrak zenbatzen ditu.
      es: El indicador cuenta el artículo inicial, su espacio y los signos iniciales.
      en: The indicator counts an initial article, its space and any leading marks.
  subtitle-mark:
    check: mark
    at: 245 $b
    marks: ": = ; ."
    about:
      eu: Katalogatzaileak idazten du $b aurreko ikurra.
      es: El signo que introduce $b lo escribe quien cataloga.
      en: The cataloguer types the mark that introduces $b.
  designation-place:
    check: subfield-place
    at: 245 $h
    after: anp
    before: bc
    about:
      eu: $h izenburu nagusiaren ($a $n $p) ondoren doa, $b eta $c baino lehen.
      es: $h sigue al título propiamente dicho ($a $n $p) y precede a $b y $c.
      en: $h follows the title proper ($a $n $p) and precedes $b and $c.
  spelled-out-title:
    check: requires
    at: {in: 245 $a, matching: '^[^\p{L}\d]*\d|[+&@]'}
    field: 246 ind2=#
    about:
      eu: Hasierako zifrak eta ikurrak letraz ematen dira 246 3# batean.
      es: Las cifras iniciales y los símbolos se dan en letra en un 246 3#.
      en: An opening number or a symbol is spelled out in a 246 3#.

  unknown-place-and-publisher:
    check: replace
    checks:
      - {at: {in: 260 $a, as-typed: true}, rewrite: {'(?i)^\[?s\. ?[li]\.?\]?(?= *[:;,]? *$)': '[S.l.]'}}
      - {at: {in: 260 $b, as-typed: true}, rewrite: {'(?i)^(: *)?\[?s\. ?n\.?\]?(?= *[:;,]? *$)': '$1[s.n.]'}}
      # A pair of brackets that spanned both subfields is closed or opened again round the one that is known.
      - when: {in: 260 $b, as-typed: true, matching: '^(: *)?s\. ?n\.?\]'}
        at: {in: 260 $a, as-typed: true, except: '(?i)^\[s\. ?[li]\b'}
        rewrite: {'^(\[[^\]]*[^\] :])( *:? *)$': '$1]$2'}
      - when: {in: 260 $a, as-typed: true, matching: '(?i)^\[s\. ?[li]\b[^\]]*$'}
        at: {in: 260 $b, as-typed: true, except: '^(: *)?s\. ?n\b'}
        rewrite: {'^(: *+)?+([^\[]*\])': '$1[$2'}
    once: true
    about:
      eu: Leku eta argitaratzaile ezezagunak [S.l.] eta [s.n.] dira, bakoitza bere kako artean.
      es: Lugar y editor desconocidos son [S.l.] y [s.n.], cada uno en sus corchetes.
      en: An unknown place and publisher are [S.l.] and [s.n.], each in its own brackets.
  printer-only-if-unknown:
    check: forbids
    at: {in: 260 $ef, only: first-in-field}
    unless: unknown-imprint
    about:
      eu: Inprimategia lekua eta argitaratzailea ezezagunak direnean baino ez da ematen.
      es: La imprenta solo se da si se desconocen el lugar y el editor.
      en: The printer is given only when place and publisher are unknown.
  deposit-date:
    check: replace
    at: 260 $c
    rewrite: {'\b(D\.? ?L|L\.? ?G)\.? *(?=[\d\[])': {spa: 'D.L. ', baq: 'L.G. '}}
    about:
      eu: Lege-gordailuaren data L.G. da euskaraz, eta D.L. gaztelaniaz.
      es: La fecha de depósito legal lleva D.L. en castellano y L.G. en euskera.
      en: A legal-deposit date takes D.L. in Spanish and L.G. in Basque.

  volume-term:
    check: replace
    at: 300 $a
    rewrite: {'(?<![\w.-])(v|vols?|libk)(\.|(?![\w-]))': {spa: v., baq: libk.}}
    about:
      eu: Liburukiak «libk.» dira euskaraz, eta «v.» gaztelaniaz.
      es: Los volúmenes son «v.» en castellano y «libk.» en euskera.
      en: Volumes are «v.» in Spanish and «libk.» in Basque.
  whole-centimetres:
    check: centimetres
    at: 300 $c
    about:
      eu: Neurria zentimetro osotan doa, gora biribilduta, eta «cm» punturik gabe.
      es: El tamaño va en centímetros enteros, redondeando hacia arriba, y «cm» sin punto.
      en: Size is in whole centimetres, rounded up, and «cm» takes no stop.
  series-order:
    check: subfield-order
    at: 490
    order: axv
    about:
      eu: Lehenik izenburua, gero ISSNa, eta azkenik zenbakia.
      es: Primero el título, luego el ISSN y por último el número.
      en: The title comes first, then the ISSN, then the number.

  other-carrier-link:
    check: requires
    at: other-carrier-note
    field: 776
    about:
      eu: Beste euskarriak bere erregistroa du, 776 bidez lotuta.
      es: El otro soporte tiene su registro, enlazado con 776.
      en: The other carrier has its own record, linked by 776.
  other-carrier-note:
    check: requires
    at: 776
    field: 530
    about:
      eu: Beste euskarri baterako esteka ohar batean azaltzen da.
      es: El enlace a otro soporte se explica en una nota.
      en: A link to another carrier is explained in a note.
