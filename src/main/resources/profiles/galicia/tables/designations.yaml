# General material designations (245 $h), with the brackets that the cataloguer types.
tables:
  designations:
    label: {gl: Tipos de material, eu: Material-motak, es: Tipos de material, en: Material designations}
    entries:
      - {glg: "[Microforma]"}
      - {glg: "[Recurso electrónico]"}
      - {glg: "[Vídeo]"}
