punctuation:
  "017": {only: a}
  "020": {only: aq, q: "() ; "}
  "022": {only: a}
  "024": {only: aq, q: "() ; "}
  "028": {order: baq, a: ": ", q: "() ; "}
  "080": {only: ax, x: ""}
  "084": {only: ab}
  "222": {b: "()", area: " = "}
  "240,243": {field: "[]"}
  "245,246,247,740": {n: ". ", p: ". ", p after n: ", ", h: "[]", b: "typed : ", c: " / ", f: ", ", g: "()", s: ". "}
  "246": {after i: ": "}
  "250": {b: "typed / "}
  "255": {b: " ; ", c: "()"}
  "260,264": {a: " ; ", b: " : ", c: ", ", e: "() ; ", f: "() : ", g: "(), ", "3": " ", after 3: ": "}
  "264 ind2=4": {area: ", "}
  "300": {b: " : ", c: " ; ", e: " + ", "3": " ", after 3: ": "}
  "310,321": {b: ", "}
  "336,337,338": {only: a, a: ", ", repeat: ", "}
  "337": {area: " : "}
  "338": {area: " ; "}
  "362": {z: ". "}
  "440,490": {field: "()", repeat: " ", a: "typed. ", n: ". ", p: ". ", p after n: ", ", x: ", ISSN ", v: " ; ", l: hidden,
              w: hidden, y: hidden, z: hidden}
  "5XX": {"3": " ", after 3: ": "}
  "502": {c: "--", d: ", "}
  "505": {g: ". -- ", t: " ; ", t after g: ". ", t after r: ". ", t after a: " ", r: " / "}
  "510": {x: ", ISSN ", c: ", "}
  "521": {a: " ; "}
  "533": {b: ". ", b after b: " ; ", c: " : ", d: ", ", e: ". ", f: "()", m: ". ", n: ". "}
  "534": {after p: ": ", t: ". ", b: ". ", c: ". ", e: ". ", f: "()", n: ". ", x: ". ISSN ", z: ". ISBN "}
  "538": {after i: ": "}
  "546": {b: " ; "}
  "583": {x: hidden}
  "76X,77X,78X": {after i: ": ", t: ". ", s: ". ", b: ". ", c: "()", d: ". -- ", g: ". -- ", g after g: ", ", h: ". -- ",
                  k: "()", n: ". ", x: " = ISSN ", z: ". -- ISBN ", w: hidden, e: hidden, f: hidden, j: hidden, p: hidden,
                  q: hidden, y: hidden}
