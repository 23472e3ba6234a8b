# Terms of 300 other than carriers. In a video's $b the groups run base, projection, sound, colour, speed.
#   sound   the 007/05 that goes with the term
#   colour  the 007/03 that goes with the term
# The Basque for `nitrato` is model-translated.
tables:
  print-extent:
    label: {eu: Hedadura, es: Extensión, en: Extent}
    entries:
      - {spa: p., baq: or.}
      - {spa: v., baq: libk.}

  print-details:
    label: {eu: Beste ezaugarri fisiko batzuk, es: Otras características físicas, en: Other physical details}
    entries:
      - {spa: il., baq: ir.}

  serial-details:
    label: {eu: Beste ezaugarri fisiko batzuk, es: Otras características físicas, en: Other physical details}
    entries:
      - {spa: il., baq: ir.}
      - {spa: col., baq: kol., group: colour, colour: c}

  video-duration:
    label: {eu: Iraupena, es: Duración, en: Running time}
    entries:
      - {spa: min., baq: min.}
      - {spa: ca., baq: ca.}
      - {spa: cada uno, baq: bakoitza}
      - {spa: cada una, baq: bakoitza}

  video-details:
    label: {eu: Beste ezaugarri fisiko batzuk, es: Otras características físicas, en: Other physical details}
    entries:
      - {spa: nitrato, baq: nitratoa, group: base}
      - {spa: Cinerama, baq: Cinerama, group: projection}
      - {spa: son., baq: soinuduna, group: sound, sound: a}
      - {spa: muda, baq: mutua, group: sound, sound: "#"}
      - {spa: col., baq: kol., group: colour, colour: c}
      - {spa: bl. y n., baq: z.-b., group: colour, colour: b}
      - {spa: fps, baq: fps, group: speed}

  computer-details:
    label: {eu: Beste ezaugarri fisiko batzuk, es: Otras características físicas, en: Other physical details}
    entries:
      - {spa: son., baq: soinuduna, group: sound, sound: a}
      - {spa: col., baq: kol., group: colour, colour: c}
