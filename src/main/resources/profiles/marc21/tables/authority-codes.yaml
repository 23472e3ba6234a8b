# Codes for 024 $2 and 5XX $w of authority records. The translations are model-translated.
kind: authorities
tables:
  identifier-sources:
    label: {eo: Fontoj de identigiloj, eu: Identifikatzaileen iturriak, es: Fuentes de identificadores, en: Identifier sources}
    entries:
      - {code: viaf, eng: VIAF}
      - {code: isni, eng: ISNI}
      - {code: wikidata, eng: Wikidata}
      - {code: iswc, eng: ISWC}
      - {code: istc, eng: ISTC}
  heading-relations:
    label: {eo: Rilatoj, eu: Erlazioak, es: Relaciones, en: Relations}
    entries:
      - {code: a, eng: Earlier heading, spa: Encabezamiento anterior, baq: Aurreko goiburua, epo: Antaŭa formo}
      - {code: b, eng: Later heading, spa: Encabezamiento posterior, baq: Ondorengo goiburua, epo: Posta formo}
