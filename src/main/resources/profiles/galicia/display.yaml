punctuation:
  "019": {only: a}
  "026": {only: a}
  "130": {field: "[]"}
  "6XX": {j: " -- "}
  "76X,77X,78X": {x: ", ISSN "}
display:
  paragraphs:
    - {role: heading, each: ["100,110,111,130", "240,243 ind1!=0"]}
    - {role: title, areas: [245, 250, 254, 255, 256, 362, "260,264 ind2!=4", 264 ind2=4]}
    - {role: description, areas: [300, "440,490"]}
    - {role: description, areas: [336, 337, 338]}
    - {role: description, each: [310, 321]}
    - {role: note, each: 246 ind1=01 ind2!=0}
    - {role: note, each: 5XX, by-tag: true, except: "541,542,561,583 ind1=0"}
    - {role: number, each: [017, 019, 020], per: a}
    - {role: number, areas: [022, 222], needs: 022 $a}
    - {role: number, each: [024, 026, 028 ind2=12]}
    - {role: subject, each: 6XX}
    - {role: entry, each: "700,710,711,720,730,740"}
    - {role: link, each: "76X,77X,780 ind1!=1", by-tag: true, constant-once: true}
    # The partners of a merger come before its result.
    - {role: link, each: [785 ind1!=1 ind2=7, 785 ind1!=1 ind2!=7, "786,787 ind1!=1"], constant-once: true}
    - {role: entry, each: "800,810,811,830"}
    - {role: classification, each: [080, 084], per: a}
    - {role: online, each: 856}
