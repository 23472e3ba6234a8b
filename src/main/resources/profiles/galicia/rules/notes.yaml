# Notes (5XX). Basque and Spanish are model-translated.
rules:
  - id: GAL-5XX-1
    severity: warning
    fix: true
    check: sorted-fields
    by: 5XX tag
    about:
      eu: Oharrak etiketen hurrenkeran doaz.
      es: Las notas siguen el orden de sus etiquetas.
      en: Notes are in the order of their tags.
  - {id: GAL-534-1, severity: error, use: original-version-phrase}
  - id: GAL-534-2
    severity: warning
    help:
      eu: Faksimileak bere argitalpen-datuak ditu 260an, eta jatorrizkoarenak hemen. 008 eta 362 eremuetako datak jatorrizkoarenak dira.
      es: Un facsímil lleva sus datos de publicación en el 260 y los del original aquí. Las fechas del 008 y del 362 son las del original.
      en: A facsimile has its own imprint in 260, and that of the original here. The dates in 008 and 362 are those of the original.
  - id: GAL-590-1
    severity: error
    help:
      eu: Deskribapena lehen alean oinarritzen ez bada, adierazi zein erabili duzun.
      es: Si la descripción no se basa en el primer número, indique cuál ha usado.
      en: If the description is not from the first issue, say which you used.
  - id: GAL-590-2
    severity: warning
    fix: true
    check: replace
    at: 590 $a
    rewrite:
      '(?iu)^Descrip?ci[oó]n base?ada (?:en|n[oa])\b *+:?+ *+(?=.)': 'Descripción baseada en: '
      '^(?!Descripción baseada en:)': 'Descripción baseada en: '
    about:
      eu: Oharra «Descripción baseada en:» esaldiarekin hasten da.
      es: La nota empieza por «Descripción baseada en:».
      en: The note opens with «Descripción baseada en:».
  - id: GAL-594-1
    severity: warning
    help:
      eu: Ataririk ez badago, adierazi nondik hartu duzun izenburua (azala, orriburua, mantxeta).
      es: Si no hay portada, indique de dónde ha tomado el título (cubierta, cabecera, mancheta).
      en: If there is no title page, say where you took the title from (cover, caption, masthead).
