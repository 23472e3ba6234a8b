# The network catalogues in IBERMARC, so other systems get its records converted.
conversion:
  subject-sources: {7: local/glg, 4: ""}
  house-languages: glg spa
  ibermarc:
    # Subdivisions of form, which IBERMARC records have in $x. The list is model-written, in Galician and Spanish.
    forms: [Anuarios, Antoloxías, Antologías, Atlas, Bibliografías, Biografías, Catálogos, Congresos,
            Congresos e asembleas, Congresos y asambleas, Dicionarios, Diccionarios, Directorios, Enciclopedias,
            Estatísticas, Estadísticas, Fontes, Fuentes, Guías, Guías turísticas, Índices, Manuais, Manuales, Mapas,
            Planos, Publicacións periódicas, Publicaciones periódicas, Publicacións seriadas, Publicaciones seriadas,
            Revistas, Xornais, Periódicos]
