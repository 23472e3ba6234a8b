# Bibliographic records: linking fields. Basque and Spanish are model-translated.
rules:
  - id: M21-580-1
    severity: warning
    tag: 580 76X 77X 78X
    help:
      eu: 580 ohar batek lotura azaltzen badu, jarri 1 lotura-eremuaren lehen adierazlean, oharra bi aldiz ez agertzeko.
      es: Si una nota 580 explica el enlace, ponga 1 en el primer indicador del campo de enlace para que la nota no salga dos veces.
      en: When a 580 explains a link, give the linking field first indicator 1, so that the note does not show twice.

  - id: M21-76X-1
    severity: warning
    fix: true
    tag: &links 76X 77X 78X
    check: value
    at: 760,762,765,767,770,772,773,774,775,776,777,786,787,788 $i ind2
    is: 8
    about:
      eu: Erlazioa $i azpieremuan badago, ez da beste sarrera-testurik sortzen; 780 eta 785 salbuespen dira.
      es: Si la relación va en $i no se genera otro texto introductorio, salvo en 780 y 785.
      en: With the relationship in $i no display constant is generated, except in 780 and 785.
  - id: M21-76X-2
    severity: warning
    fix: true
    tag: *links
    check: replace
    at: 76X,77X,78X $xz
    rewrite: {'(?i)^IS[SB]N(-1[03](?=[ :]))?[ :]*(?=\d)': ''}
    about:
      eu: Zenbakia bakarrik idazten da; «ISSN» edo «ISBN» bistaratzeak jartzen du.
      es: Se escribe solo el número; «ISSN» o «ISBN» lo pone la visualización.
      en: Only the number is typed; the display supplies «ISSN» or «ISBN».
  - id: M21-76X-3
    severity: warning
    tag: *links
    needs: links
    check: remarks
    topic: dead-link
    about:
      eu: Erakunde-koderik gabeko $w katalogo honetako erregistro baten zenbakia da.
      es: Un $w sin código de organización es el número de un registro de este catálogo.
      en: A $w with no organisation code is the number of a record in this catalogue.
