# The fixed-field positions that bibliographic modules share. Basque labels are those of the manuals' forms.
positions:
  LDR/05: {codes: n c d, label: {eu: Erregistroaren egoera, es: Estado del registro, en: Record status}}
  LDR/06: {label: {eu: Erregistro-mota, es: Tipo de registro, en: Type of record}}
  LDR/07: {label: {eu: Maila bibliografikoa, es: Nivel bibliográfico, en: Bibliographic level}}
  LDR/08: {codes: "#", label: {eu: Kontrol-mota, es: Tipo de control, en: Type of control}}
  LDR/09: {codes: "a #", label: {eu: Karaktere-jokoa, es: Juego de caracteres, en: Character set}}
  LDR/17: {codes: "#", label: {eu: Kodifikazio-maila, es: Nivel de codificación, en: Encoding level}}
  LDR/18: {codes: c, label: {eu: Katalogazio deskriptiboaren forma, es: Forma de catalogación descriptiva, en: Descriptive cataloguing form}}
  LDR/19: {codes: "#", label: {eu: Zati anitzeko baliabidearen maila, es: Nivel del recurso en varias partes, en: Multipart resource level}}

  # Electronic resources, of whichever module
  007.c/01: {codes: j o r z, label: {eu: Materialaren izendapen espezifikoa, es: Designación específica del material, en: Specific material designation}}
  007.c/03: {label: {eu: Kolorea, es: Color, en: Colour}}
  007.c/04:
    label: {eu: Neurriak, es: Dimensiones, en: Dimensions}
    labels:
      a: {eu: 9 cm, es: 9 cm, en: 9 cm}
      g: {eu: 12 cm, es: 12 cm, en: 12 cm}
  007.c/05: {label: {eu: Soinua, es: Sonido, en: Sound}}
  007.c/06-08: {label: {eu: Irudiaren kolore-sakontasuna, es: Profundidad de color de la imagen, en: Image bit depth}}
  007.c/09: {label: {eu: Fitxategiaren formatuak, es: Formatos de archivo, en: File formats}}
  007.c/10: {label: {eu: Kalitate-kontrolaren adierazleak, es: Indicadores de control de calidad, en: Quality assurance targets}}
  007.c/11: {label: {eu: Aurrekaria/Iturria, es: Antecedente/Fuente, en: Antecedent/Source}}
  007.c/12: {label: {eu: Konpresio-maila, es: Nivel de compresión, en: Level of compression}}
  007.c/13: {label: {eu: Birformateatzearen kalitatea, es: Calidad del reformateo, en: Reformatting quality}}

  008/00-05: {label: {eu: Sarrera-eguna, es: Fecha de entrada, en: Date entered}}
  008/06: {label: {eu: Data-mota, es: Tipo de fecha, en: Type of date}}
  008/07-10: {label: {eu: Lehenengo data, es: Primera fecha, en: Date 1}}
  008/11-14: {label: {eu: Bigarren data, es: Segunda fecha, en: Date 2}}
  008/15-17: {table: countries, label: {eu: Herrialdea, es: País, en: Country}}
  008/35-37: {table: languages, label: {eu: Hizkuntza, es: Lengua, en: Language}}
  008/38: {codes: "#", label: {eu: Erregistro aldatua, es: Registro modificado, en: Modified record}}
  008/39: {codes: c, label: {eu: Katalogazioaren iturria, es: Fuente de la catalogación, en: Cataloguing source}}
