# A library that keeps no holdings records states its run in a field of the title.
kind: bibs
holdings:
  local: {tag: "999", library: "5", statement: a, lead-ins: [Fondos, Funtsak, Liburutegian, Barneratzen du]}
