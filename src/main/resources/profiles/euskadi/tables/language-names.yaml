# Names of languages as notes give them (546). `language` is the MARC code, where there is one.
tables:
  language-names:
    label: {eu: Hizkuntzen izenak, es: Nombres de lenguas, en: Language names}
    entries:
      - {spa: Árabe, baq: Arabiera, language: ara}
      - {spa: Búlgaro, baq: Bulgariera, language: bul}
      - {spa: Catalán, baq: Katalana, language: cat}
      - {spa: Checo, baq: Txekiera, language: cze}
      - {spa: Chino, baq: Txinera, language: chi}
      - {spa: Croata, baq: Kroaziera, language: hrv}
      - {spa: Danés, baq: Daniera, language: dan}
      - {spa: Eslovaco, baq: Eslovakiera, language: slo}
      - {spa: Esloveno, baq: Esloveniera, language: slv}
      - {spa: Español, baq: Espainiera, language: spa}
      - {spa: Estonio, baq: Estoniera, language: est}
      - {spa: Euskera, baq: Euskara, language: baq}
      - {spa: Finlandés, baq: Finlandiera, language: fin}
      - {spa: Francés, baq: Frantsesa, language: fre}
      - {spa: Gallego, baq: Galiziera, language: glg}
      - {spa: Griego, baq: Greziera, language: gre}
      - {spa: Hebreo, baq: Hebreera, language: heb}
      - {spa: Hindi, baq: Hindia, language: hin}
      - {spa: Holandés, baq: Nederlandera, language: dut}
      - {spa: Húngaro, baq: Hungariera, language: hun}
      - {spa: Inglés, baq: Ingelesa, language: eng}
      - {spa: Irlandés, baq: Irlandera, language: gle}
      - {spa: Islandés, baq: Islandiera, language: ice}
      - {spa: Italiano, baq: Italiera, language: ita}
      - {spa: Japonés, baq: Japoniera, language: jpn}
      - {spa: Letón, baq: Letoniera, language: lav}
      - {spa: Lituano, baq: Lituaniera, language: lit}
      - {spa: Noruego, baq: Norvegiera, language: nor}
      - {spa: Polaco, baq: Poloniera, language: pol}
      - {spa: Portugués, baq: Portugesa, language: por}
      - {spa: Ruso, baq: Errusiera, language: rus}
      - {spa: Serbio, baq: Serbiera, language: srp}
      - {spa: Sueco, baq: Suediera, language: swe}
      - {spa: Turco, baq: Turkiera, language: tur}
      - {spa: Castellano para sordos, baq: Gorrentzako gaztelania}
      - {spa: Codificado para sordos, baq: Gorrentzako kodetua}
      - {spa: Inglés para sordos, baq: Gorrentzako ingelesa}
