# What videos and computer files share: titles, description and notes. Basque and Spanish are model-translated.
shared-rules:
  # Leading marks with no article may be counted or not.
  filing-titles:
    use: title-nonfiling
    tag: 245 130 740 830
    checks:
      - {at: {in: ["245,830 ind2", "130,740 ind1"], is: 0}, marks: false}
      - {at: {in: ["245,830 ind2", "130,740 ind1"], except: '0'}}
  # Takes `table` and `text`.
  material-designation:
    checks:
      - {check: term, at: 245 $h}
      - {check: requires-subfields, at: 245 $a, subfields: h, before: bc}
    yields-to: language-of-record
  mark-after-designation:
    use: subtitle-mark
    marks: ": = ;"
    after: h
    yields-to: designation-place
  variant-titles:
    help:
      eu: Bigarren adierazlea hutsik doa akatsak zuzentzeko, x ikur gisa irakurtzeko eta transliteratzeko; 0, ordezko izenburuetarako, zatietarako eta sigla garatuetarako. Kendu hasierako artikulua.
      es: El segundo indicador va en blanco para corregir erratas, leer una x usada como signo y transliterar; es 0 para títulos alternativos, partes y siglas desarrolladas. Omita el artículo inicial.
      en: Leave the second indicator blank to correct a misprint, read out an x used as a sign, or transliterate; use 0 for an alternative title, a part or initials written out. Drop a leading article.

  # Takes `table`.
  count-and-carrier:
    check: extent
    at: 300 $a
    yields-to: language-of-record
  # Takes `table` and `rewrite`.
  physical-details:
    check: ordered-terms
    at: 300 $b
    order: base projection sound colour speed
    yields-to: language-of-record

  contents-subfields:
    check: forbids
    at: [505 ind2=0 $a, "505 ind2=# $gtr"]
    once: true
    about:
      eu: Bigarren adierazlea 0 bada, $g, $t eta $r erabiltzen dira; hutsik badago, $a bakarrik.
      es: Con segundo indicador 0 se usan $g, $t y $r; en blanco, solo $a.
      en: Second indicator 0 takes $g, $t and $r; a blank one takes only $a.
  contents-not-traced:
    check: forbids
    tag: 505 740
    at: {in: 740 !$n !$p $a, same-as: 505 $t}
    remove-field: true
    about:
      eu: 505 $t azpieremuko izenburua bilagarria da jada, eta ez da 740 eremuan errepikatzen.
      es: Un título de 505 $t ya se puede buscar y no se repite en un 740.
      en: A title in 505 $t can already be searched, and is not repeated in a 740.
  # Takes `checks`, each with the ratings under `at` and the codes that are too young for them under `with`.
  audience-fits-rating:
    check: clashes
    about:
      eu: 008/22ko hartzaileak ezin dira izan adin-sailkapenak onartzen dituenak baino gazteagoak.
      es: El destinatario de 008/22 no puede ser más joven de lo que admite la calificación.
      en: The audience in 008/22 is no younger than the rating admits.
  languages-in-note:
    help:
      eu: Eman hizkuntzak alfabeto-ordenan, oharraren hizkuntzan duten izenaren arabera.
      es: Dé las lenguas en orden alfabético, según su nombre en la lengua de la nota.
      en: List the languages alphabetically, by their names in the language of the note.
