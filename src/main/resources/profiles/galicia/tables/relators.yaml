# The only functions given in 700 $e, in the order in which several are joined by " e ".
#   marc  the MARC 21 relator code
tables:
  relator-terms:
    label: {gl: Funcións, eu: Funtzioak, es: Funciones, en: Relator terms}
    entries:
      - {glg: dir., meaning: director, marc: pbd}
      - {glg: ed. lit., meaning: editor literario, marc: edt}
      - {glg: trad., meaning: traductor, marc: trl}
      - {glg: pr., meaning: prologuista, marc: aui}
      - {glg: il., meaning: ilustrador, marc: ill}
