# The languages a record is catalogued in (040 $b).
tables:
  cataloguing-languages:
    label: {eu: Katalogazio-hizkuntzak, es: Lenguas de catalogación, en: Cataloguing languages}
    entries:
      - {code: baq, spa: Euskera, baq: Euskara}
      - {code: spa, spa: Castellano, baq: Gaztelania}

  # An authority record may serve both
  authority-languages:
    label: {eu: Goiburuaren hizkuntza, es: Lengua del encabezamiento, en: Language of the heading}
    entries:
      - {code: baq, spa: Euskera, baq: Euskara}
      - {code: spa, spa: Castellano, baq: Gaztelania}
      - {code: baqspa, spa: Euskera y castellano, baq: Euskara eta gaztelania}
