# Links between records (76X-78X), as MARC 21 has them. Basque and Spanish are model-translated.
kind: bibs
links:
  # What the target of a link answers with. The first field is the one written; any other is accepted as it stands.
  reciprocals:
    760: 762 0#
    762: 760 0#
    765: 767 0#
    767: 765 0#
    770: [772 0#, 772 00]
    772: 770 0#
    773: 774 0#
    774: 773 0#
    775: 775 0#
    776: 776 0#
    777: 777 0#
    787: 787 0#
    780 ind2=0: [785 00, 785 08]
    780 ind2=1: [785 01, 785 16]
    780 ind2=2: 785 02
    780 ind2=3: 785 03
    780 ind2=4: 785 17
    780 ind2=5: 785 04
    780 ind2=6: 785 05
    780 ind2=7: [785 01, 785 16]
    785 ind2=0: 780 00
    785 ind2=1: [780 01, 780 07]
    785 ind2=2: 780 02
    785 ind2=3: 780 03
    785 ind2=4: 780 05
    785 ind2=5: 780 06
    785 ind2=6: [780 01, 780 07]
    785 ind2=7: [785 17, 780 14]
    785 ind2=8: 780 00
  # In a merger, each old record names its partners and then the result, and the new record names its parts.
  merger-partner: 785 17
  merger-result: 785 17
  merger-part: 780 14
  split-part: 785 16

  # A link gives the first of these titles that its target has.
  titles: 222 130 245
  issn-with: 222 130 245
  multivolume: '(?i)^\[?(?:[2-9]|[1-9]\d+)\]? (?:v\b|vol|t\.|libk|liburuki)'

  phrases:
    merged: {eng: "Merged with: {0}; to form: {1}", spa: "Fundido con: {0}; para formar: {1}", baq: "{0}-rekin bat eginda, {1} sortzeko"}
    merged-and: {eng: "; and with: ", spa: "; y con: ", baq: " eta "}
    union: {eng: "Formed by the union of: {0}", spa: "Es fusión de: {0}", baq: "Hauen bat-egitea da: {0}"}
    union-and: {eng: "; and: ", spa: "; y de: ", baq: "; eta: "}
    split: {eng: "Split into: {0}", spa: "Escindida en: {0}", baq: "Hauetan bereizia: {0}"}
    split-and: {eng: "; and: ", spa: "; y en: ", baq: "; eta: "}
    print: {eng: Print, spa: Ed. impresa, baq: Paperean argit.}
    online: {eng: Online, spa: Internet, baq: Internet}
    also-online: {eng: Also available online, spa: Disponible en Internet, baq: Interneten eskuragarri}
    also-in-print: {eng: Also available in print, spa: Disponible en papel, baq: Paperean eskuragarri}
    in-print-since: {eng: "Also available in print from {0}", spa: "A partir de {0} disponible en papel", baq: "{0}. urtetik aurrera paperean eskuragarri"}
    online-only-since: {eng: "From {0}, available only online", spa: "Desde {0}, disponible sólo en Internet", baq: "{0}. urtetik aurrera, Interneten soilik eskuragarri"}

  # What the record of each version of a serial starts with. {url} is its address and {today} the date.
  online-fields:
    - "007 cr#cna|||m||||"
    - "856 40 $u{url}"
  print-fields: []
