# The network's practice in links between records.
kind: bibs
links:
  reciprocals:
    780 ind2=4: [785 10, 785 17]
    785 ind2=0: [780 00, 780 14]
  merger-result: 785 10
  issn-with: 222 130
  # A serial lists its monographic issues as 774 08 $i number: $t title, and they give no ISSN in return.
  numbered-parts: true
  without-issn: [{field: 773, types: a, levels: m s i}]
  # Videos, sound recordings and computer files that come with a serial are not listed in its 774.
  one-way: [{field: 773, types: g i j m}]

  phrases:
    medium: {spa: Recurso electrónico, baq: Baliabide elektronikoa}
  online-fields:
    - "007 cr#cna|||m||||"
    - {spa: "256 ## $aDatos", baq: "256 ## $aDatuak"}
    - {spa: "516 ## $aTexto", baq: "516 ## $aTestua"}
    - "538 #2 $aInternet"
    - spa: "594 ## $aTít. tomado de la pantalla inicial [consulta: {today}]"
      baq: "594 ## $aIzenburua hasierako pantailatik hartua [kontsulta: {today}]"
    - {spa: "856 40 $u{url}$yInternet", baq: "856 40 $u{url}$yInterneten"}
  print-fields:
    - {spa: "300 ## $av.$c", baq: "300 ## $alibk.$c"}
