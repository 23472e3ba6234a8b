# Monographs: numbers, languages and classification (0XX). Basque and Spanish are model-translated.
rules:
  - {id: MON-017-1, severity: error, use: deposit-number}
  - id: MON-017-2
    severity: error
    help:
      eu: Lege-gordailuko eta euskal bibliografiako dokumentuek beti dute zenbakia. Okerra bada, jarri $z azpieremuan.
      es: Los documentos del depósito legal y de la bibliografía vasca llevan siempre su número. Si es erróneo, póngalo en $z.
      en: Always give the number for legal deposit and the Basque bibliography. Put a wrong one in $z.
  - {id: MON-020-1, severity: error, use: isbn}

  - {id: MON-040-1, severity: error, use: source-subfields}
  - {id: MON-040-2, severity: error, use: language-and-library}
  - {id: MON-040-3, severity: error, fix: true, use: network-agency, yields-to: MON-040-1 MON-040-2}
  - id: MON-040-4
    severity: warning
    help:
      eu: Katalogatu euskaraz (baq) euskarazko lanak, erdi eta erdi elebidunak, eta euskaratik gaztelania ez den hizkuntza batera itzuliak. Gainerakoak, gaztelaniaz (spa).
      es: Catalogue en euskera (baq) las obras en euskera, las bilingües a partes iguales y las traducidas del euskera a una lengua que no sea el castellano. Las demás, en castellano (spa).
      en: Catalogue in Basque (baq) a work that is in Basque, evenly bilingual, or translated from Basque into a language other than Spanish. For the rest, use Spanish (spa).

  - {id: MON-041-1, severity: error, fix: true, use: language-from-codes}
  - {id: MON-041-2, severity: error, use: language-note}
  - {id: MON-041-3, severity: warning, fix: true, use: translation-indicator}

  - {id: MON-080-1, severity: error, fix: true, use: udc-unspaced}
  - {id: MON-080-2, severity: warning, fix: true, use: udc-not-reversed}
