# Set phrases that the cataloguer types.
tables:
  title-variations:
    label: {gl: Variacións do título, eu: Izenburuaren aldaketak, es: Variaciones del título, en: Title variations}
    entries:
      - {glg: "(varía lixeiramente)"}
  reproduction-phrases:
    label: {gl: Frases introductorias, eu: Sarrerako esaldiak, es: Frases introductorias, en: Introductory phrases}
    entries:
      - {glg: "Reprod. da ed. de:"}
      - {glg: "Reproducción da ed. de:"}
  source-phrases:
    label: {gl: Fonte da descripción, eu: Deskribapenaren iturria, es: Fuente de la descripción, en: Source of description}
    entries:
      - {glg: "Descripción baseada en:"}
