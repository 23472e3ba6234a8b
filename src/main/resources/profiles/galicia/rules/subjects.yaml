# Subjects (6XX). Basque and Spanish are model-translated.
conditions:
  subjects: 600,610,611,630,650,651

rules:
  - id: GAL-6XX-1
    severity: error
    at: subjects
    pair: 7 4
    checks: [{check: paired-headings}, {check: marked-headings}]
    about:
      eu: Gai bakoitza galegoz (bigarren adierazlea 7) eta gaztelaniaz (4) ematen da, etiketa berarekin.
      es: Cada materia se da en gallego (segundo indicador 7) y en castellano (4), con la misma etiqueta.
      en: Each subject is given in Galician (second indicator 7) and in Spanish (4), under the same tag.
  - id: GAL-6XX-2
    severity: warning
    check: same-headings
    at: 600,610,611,630
    pair: 7 4
    apart-from: jvxyz
    about:
      eu: Izenak eta izenburuak ez dira itzultzen; azpigoiburuak bakarrik aldatzen dira.
      es: Los nombres y títulos no se traducen; solo cambian las subdivisiones.
      en: Names and titles are not translated; only their subdivisions differ.
  - id: GAL-6XX-3
    severity: error
    fix: true
    checks:
      - {check: forbids, at: 6XX $jv, recode: x}
      - {check: unmarked, at: 6XX $xyz}
    about:
      eu: Forma-azpigoiburuak $x azpieremuan doaz, eta azpigoiburuen artean kodea baino ez dago.
      es: Las subdivisiones de forma van en $x, y entre subdivisiones no va más que el código.
      en: A form subdivision goes in $x, and nothing but the code parts subdivisions.
  - id: GAL-6XX-4
    severity: warning
    check: pattern
    checks:
      - at:
          in: 6XX ind2=7 $y
          matching: &century '(?iu)^(s[eé]culos?|siglos?|ss?\.) ?[\dIVX]+\b|^[\dIVX]+\S{0,2}(-\S+)? (s[eé]culo|siglo)|^[IVX]+$'
        pattern: '(\d\d?º( século)?( a\.C\.)?-)?\d\d?º séculos?( [ad]\.C\.)?\.?'
      - at: {in: 6XX ind2=4 $y, matching: *century}
        pattern: '(\d\d?º( siglo)?( a\.C\.)?-)?\d\d?º siglos?( [ad]\.C\.)?\.?'
    about:
      eu: Mendeak «17º século» idazten dira galegoz, eta «17º siglo» gaztelaniaz.
      es: Los siglos se escriben «17º século» en gallego y «17º siglo» en castellano.
      en: A century reads «17º século» in Galician and «17º siglo» in Spanish.
  - id: GAL-651-1
    severity: error
    check: term
    table: periods
    checks:
      - where: {place: España}
        at:
          in: 651 ind2=7 $a=España $x=Historia !$z $y
          as-typed: true
          except: &prehistoric '(?iu)lítico|^Idade d(a Pedra|e Pedra|[eo] (Cobre|Bronce|Ferro)|os Metais)|castrex'
      - where: {place: Galicia}
        at: {in: 651 ind2=7 $a=Galicia $x=Historia !$z $y, as-typed: true, except: *prehistoric}
    yields-to: GAL-6XX-3 GAL-6XX-4
    about:
      eu: Espainiako eta Galiziako historiaren garaiak leku bakoitzaren zerrendakoak dira, edo historiaurreko aro bat.
      es: Los períodos de la historia de España y de Galicia son los de la lista de cada una, o una edad prehistórica.
      en: The periods of the history of España and Galicia are those on the list for each, or a prehistoric age.
  - id: GAL-651-2
    severity: warning
    help:
      eu: Utzi artikulua leku-izenaren aurretik, eta gehitu kualifikatzailea, A Bola (Ourense) edo Ons (Illa, Pontevedra) bezala.
      es: Deje el artículo delante del topónimo y añada un calificador, como en A Bola (Ourense) u Ons (Illa, Pontevedra).
      en: Keep the article in front of a place name and add a qualifier, as in A Bola (Ourense) or Ons (Illa, Pontevedra).
