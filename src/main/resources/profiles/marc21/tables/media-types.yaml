# RDA media types (337 $2 rdamedia). `code` is the $b.
# The Spanish, the Basque and all but two of the Esperanto terms are model-translated.
tables:
  media-types:
    label: {eo: Tipoj de medio, eu: Bitarteko-motak, es: Tipos de medio, en: Media types}
    entries:
      - {code: n, eng: unmediated, spa: sin mediación, baq: bitartekorik gabe, epo: senpera}
      - {code: s, eng: audio, spa: audio, baq: audioa, epo: aŭda}
      - {code: v, eng: video, spa: vídeo, baq: bideoa, epo: videa}
      - {code: c, eng: computer, spa: informático, baq: informatikoa, epo: komputila}
      - {code: h, eng: microform, spa: microforma, baq: mikroforma, epo: mikroforma}
      - {code: p, eng: microscopic, spa: microscópico, baq: mikroskopikoa, epo: mikroskopa}
      - {code: g, eng: projected, spa: proyectado, baq: proiektatua, epo: projekciata}
      - {code: e, eng: stereographic, spa: estereográfico, baq: estereografikoa, epo: stereografia}
      - {code: x, eng: other, spa: otro, baq: bestelakoa, epo: alia}
      - {code: z, eng: unspecified, spa: no especificado, baq: zehaztu gabea, epo: nespecifita}
