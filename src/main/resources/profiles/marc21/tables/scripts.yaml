# The script codes that follow the occurrence number in 880 $6. The Spanish and Basque are model-translated.
#   direction  the orientation code that follows in turn
tables:
  scripts:
    label: {eo: Skriboj, eu: Idazkerak, es: Escrituras, en: Scripts}
    entries:
      - {code: "(3", eng: Arabic, spa: Árabe, baq: Arabiarra, epo: Araba, direction: r}
      - {code: "(B", eng: Latin, spa: Latina, baq: Latindarra, epo: Latina}
      - {code: "$1", eng: "Chinese, Japanese, Korean", spa: "China, japonesa, coreana", baq: "Txinatarra, japoniarra, korearra", epo: "Ĉina, japana, korea"}
      - {code: "(N", eng: Cyrillic, spa: Cirílica, baq: Zirilikoa, epo: Cirila}
      - {code: "(S", eng: Greek, spa: Griega, baq: Grekoa, epo: Greka}
      - {code: "(2", eng: Hebrew, spa: Hebrea, baq: Hebrearra, epo: Hebrea, direction: r}
