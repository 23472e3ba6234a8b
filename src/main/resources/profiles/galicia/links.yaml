# Links between serials. Mergers and splits keep first indicator 0. The Galician phrases are partly model-translated.
kind: bibs
links:
  reciprocals:
    780 ind2=1: [785 01, 785 06]
    780 ind2=4: [785 00, 785 07]
    780 ind2=7: [785 01, 785 06]
    785 ind2=0: [780 00, 780 04]
    785 ind2=7: [785 07, 780 04]
  merger-partner: 785 07
  merger-result: 785 00
  merger-part: 780 04
  split-part: 785 06
  issn-mark: ","
  issn-prefix: "ISSN "
  phrases:
    merged: {glg: "Fundida con: {0}, para formar: {1}"}
    merged-and: {glg: "; e con: "}
    union: {glg: "É fusión de: {0}"}
    union-and: {glg: "; e de: "}
    split: {glg: "Escindida en: {0}"}
    split-and: {glg: "; e en: "}
    print: {glg: Ed. impresa}
    online: {glg: En liña}
    also-online: {glg: Dispoñible tamén en Internet}
    also-in-print: {glg: Dispoñible tamén en papel}
    in-print-since: {glg: "Desde {0}, dispoñible tamén en papel"}
    online-only-since: {glg: "Desde {0}, dispoñible só en Internet"}
