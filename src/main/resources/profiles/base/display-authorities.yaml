kind: authorities
punctuation:
  "1XX,4XX,5XX,7XX": {v: " -- ", x: " -- ", y: " -- ", z: " -- ", w: hidden, after i: ": "}
  "500,510,511,530": {t: ". ", l: ". ", n: ". ", p: ". "}
  "500": {c: "qualifier, ", d: "()", q: "()"}
  "510": {b: ". "}
  "510,511": {n: "()", d: "(). ", c: "(). "}
  "670": {b: "()", w: hidden}
constants:
  4XX: "<"
  5XX: "<<"
  7XX: "="
display:
  paragraphs:
    - {role: title, each: 1XX}
    - {role: entry, each: [7XX, 4XX, 5XX]}
    - {role: note, each: "663,664,665,666,670,678,680"}
