kind: holdings
punctuation:
  "852": {only: abchijklmpz, b: ". ", c: ". ", h: ". -- ", j: ". -- ", p: "()", z: ". "}
  "866,867,868": {only: az, z: ". "}
display:
  paragraphs:
    - {role: title, each: 852}
    - {role: description, each: [866, 867, 868]}
    - {role: note, each: [561 ind1!=0, 563]}
    - {role: online, each: 856}
