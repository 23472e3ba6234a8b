# Linking fields. They name the other serial by title and ISSN, with no $w.
fields:
  "770":
    label: {gl: É suplemento desta publicación}
    ind2: "#"
    subfields: t! a x w+
    labels:
      ind1=0: {gl: Xenera nota}
      ind1=1: {gl: Non xenera nota}
      $a: {gl: Encabezamento principal}
      $t: {gl: Título}
      $x: {gl: ISSN}
  "772":
    label: {gl: Suplemento de}
    ind2: "#"
    subfields: t! a x w+
    labels:
      ind1=0: {gl: Xenera nota}
      ind1=1: {gl: Non xenera nota}
      $a: {gl: Encabezamento principal}
      $t: {gl: Título}
      $x: {gl: ISSN}
  "775":
    label: {gl: Outras edicións}
    ind2: "#"
    subfields: t! a x w+
    labels:
      ind1=0: {gl: Xenera nota}
      ind1=1: {gl: Non xenera nota}
      $a: {gl: Encabezamento principal}
      $t: {gl: Título}
      $x: {gl: ISSN}
  "776":
    label: {gl: Outros soportes}
    ind2: "#"
    subfields: t! a b x w+
    labels:
      ind1=0: {gl: Xenera nota}
      ind1=1: {gl: Non xenera nota}
      $a: {gl: Encabezamento principal}
      $t: {gl: Título}
      $b: {gl: Edición}
      $x: {gl: ISSN}
  "777":
    label: {gl: Publicado con}
    ind2: "#"
    subfields: t! a b x w+
    labels:
      ind1=0: {gl: Xenera nota}
      ind1=1: {gl: Non xenera nota}
      $a: {gl: Encabezamento principal}
      $t: {gl: Título}
      $b: {gl: Edición}
      $x: {gl: ISSN}
  "780":
    label: {gl: Título anterior}
    subfields: t! a b x w+
    labels:
      ind1=0: {gl: Xenera nota}
      ind1=1: {gl: Non xenera nota}
      ind2: {gl: Tipo de relación}
      ind2=0: {gl: É continuación de}
      ind2=1: {gl: En parte é continuación de}
      ind2=2: {gl: Reempraza a}
      ind2=3: {gl: En parte reempraza a}
      ind2=4: {gl: É fusión de}
      ind2=5: {gl: Absorbeu a}
      ind2=6: {gl: En parte absorbeu a}
      ind2=7: {gl: Separada de}
      $a: {gl: Encabezamento principal}
      $t: {gl: Título}
      $b: {gl: Edición}
      $x: {gl: ISSN}
  "785":
    label: {gl: Título posterior}
    subfields: t! a b x w+
    labels:
      ind1=0: {gl: Xenera nota}
      ind1=1: {gl: Non xenera nota}
      ind2: {gl: Tipo de relación}
      ind2=0: {gl: Continuada por}
      ind2=1: {gl: En parte continuada por}
      ind2=2: {gl: Reemprazada por}
      ind2=3: {gl: En parte reemprazada por}
      ind2=4: {gl: Absorbida por}
      ind2=5: {gl: En parte absorbida por}
      ind2=6: {gl: Escindida en}
      ind2=7: {gl: Fundida con}
      ind2=8: {gl: Vólvese a chamar}
      $a: {gl: Encabezamento principal}
      $t: {gl: Título}
      $b: {gl: Edición}
      $x: {gl: ISSN}
