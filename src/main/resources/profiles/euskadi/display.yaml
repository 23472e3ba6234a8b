punctuation:
  6XX: {v: "-", x: "-", y: "-", z: "-"}
constants:
  "538 ind2=1": {spa: "Detalles del sistema:", baq: "Sistemaren xehetasunak:"}
  "538 ind2=2": {spa: "Modo de acceso:", baq: "Sartzeko modua:"}
  "590 ind1=0": {spa: "Descripción basada en:", baq: "Deskribapenaren oinarria:"}
display:
  # Unlike standard MARC 21, a link with first indicator 1 keeps its line and loses only its constant.
  paragraphs:
    - {role: heading, each: ["100,110,111,130", "240,243 ind1!=0"]}
    - {role: title, areas: [245, 250, 254, 255, 256, 362, "260,264 ind2!=4", 264 ind2=4]}
    - {role: description, areas: [300, "440,490"]}
    - {role: description, areas: [336, 337, 338]}
    - {role: description, each: 310}
    - {role: note, each: 5XX, by-tag: true, except: "541,542,561,583 ind1=0"}
    - {role: number, each: [017, 020], per: a}
    - {role: number, areas: [022, 222], needs: 022 $a}
    - {role: number, each: [024, 028 ind2=12]}
    - {role: subject, each: 6XX}
    - {role: entry, each: ["700,710,711,720,730,740", 246 ind1=1 ind2!=1]}
    - {role: link, each: "76X,77X,78X", by-tag: true, except: 774}
    - {role: link, each: 774}
    - {role: entry, each: "800,810,811,830"}
    - {role: classification, each: [080, 084], per: a}
    - {role: online, each: 856}
