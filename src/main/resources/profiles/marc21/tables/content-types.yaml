# RDA content types (336 $2 rdacontent). `code` is the $b; performed movement is listed without one.
# The Spanish, the Basque and all but two of the Esperanto terms are model-translated.
tables:
  content-types:
    label: {eo: Tipoj de enhavo, eu: Eduki-motak, es: Tipos de contenido, en: Content types}
    entries:
      - {code: txt, eng: text, spa: texto, baq: testua, epo: Teksto}
      - {code: tct, eng: tactile text, spa: texto táctil, baq: ukipen-testua, epo: Tuŝebla teksto}
      - {code: sti, eng: still image, spa: imagen fija, baq: irudi finkoa, epo: Senmova bildo}
      - {code: tci, eng: tactile image, spa: imagen táctil, baq: ukipen-irudia, epo: Tuŝebla bildo}
      - {code: tdi, eng: two-dimensional moving image, spa: imagen en movimiento bidimensional, baq: bi dimentsioko irudi mugikorra, epo: Dudimensia moviĝanta bildo}
      - {code: tdm, eng: three-dimensional moving image, spa: imagen en movimiento tridimensional, baq: hiru dimentsioko irudi mugikorra, epo: Tridimensia moviĝanta bildo}
      - {code: prm, eng: performed music, spa: música interpretada, baq: musika interpretatua, epo: Muziko interpretita}
      - {code: ntm, eng: notated music, spa: música notada, baq: musika idatzia, epo: Muziko notita}
      - {code: tcm, eng: tactile notated music, spa: música notada táctil, baq: ukipenezko musika idatzia, epo: Tuŝebla muziko notita}
      - {code: ntv, eng: notated movement, spa: movimiento notado, baq: mugimendu idatzia, epo: Movo notita}
      - {code: tcn, eng: tactile notated movement, spa: movimiento notado táctil, baq: ukipenezko mugimendu idatzia, epo: Tuŝebla movo notita}
      - {code: spw, eng: spoken word, spa: palabra hablada, baq: ahozko hitza, epo: Parolo}
      - {code: snd, eng: sounds, spa: sonidos, baq: soinuak, epo: Sonoj}
      - {code: cod, eng: computer dataset, spa: conjunto de datos informáticos, baq: datu-multzo informatikoa, epo: Komputila datenaro}
      - {code: cop, eng: computer program, spa: programa informático, baq: programa informatikoa, epo: Komputila programo}
      - {code: crd, eng: cartographic dataset, spa: conjunto de datos cartográficos, baq: datu-multzo kartografikoa, epo: Kartografia datenaro}
      - {code: cri, eng: cartographic image, spa: imagen cartográfica, baq: irudi kartografikoa, epo: Kartografia bildo}
      - {code: crm, eng: cartographic moving image, spa: imagen cartográfica en movimiento, baq: irudi kartografiko mugikorra, epo: Kartografia moviĝanta bildo}
      - {code: crt, eng: cartographic tactile image, spa: imagen cartográfica táctil, baq: ukipen-irudi kartografikoa, epo: Kartografia tuŝebla bildo}
      - {code: crn, eng: cartographic tactile three-dimensional form, spa: forma tridimensional táctil cartográfica, baq: hiru dimentsioko ukipen-forma kartografikoa, epo: Kartografia tuŝebla tridimensia formo}
      - {code: crf, eng: cartographic three-dimensional form, spa: forma tridimensional cartográfica, baq: hiru dimentsioko forma kartografikoa, epo: Kartografia tridimensia formo}
      - {code: tdf, eng: three-dimensional form, spa: forma tridimensional, baq: hiru dimentsioko forma, epo: Tridimensia formo}
      - {code: tcf, eng: tactile three-dimensional form, spa: forma tridimensional táctil, baq: hiru dimentsioko ukipen-forma, epo: Tuŝebla tridimensia formo}
      - {eng: performed movement, spa: movimiento interpretado, baq: mugimendu interpretatua, epo: Movo interpretita}
      - {code: xxx, eng: other, spa: otro, baq: bestelakoa, epo: Alia}
      - {code: zzz, eng: unspecified, spa: no especificado, baq: zehaztu gabea, epo: Nespecifita}
