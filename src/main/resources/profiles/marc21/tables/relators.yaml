# The commonest relator terms ($e), with the code that $4 takes. The full list of codes is `relators`.
# The Spanish, the Basque and all but the first three Esperanto terms are model-translated.
tables:
  relator-terms:
    label: {eo: Rilataj terminoj, eu: Funtzio-terminoak, es: Términos de función, en: Relator terms}
    entries:
      - {code: aut, eng: author, spa: autor, baq: egilea, epo: aŭtoro}
      - {code: trl, eng: translator, spa: traductor, baq: itzultzailea, epo: tradukinto}
      - {code: isb, eng: issuing body, spa: entidad emisora, baq: erakunde igorlea, epo: respondeca korporacio}
      - {code: edt, eng: editor, spa: editor literario, baq: editorea, epo: redaktinto}
      - {code: com, eng: compiler, spa: compilador, baq: biltzailea, epo: kompilinto}
      - {code: ill, eng: illustrator, spa: ilustrador, baq: ilustratzailea, epo: ilustrinto}
      - {code: pht, eng: photographer, spa: fotógrafo, baq: argazkilaria, epo: fotinto}
      - {code: ctg, eng: cartographer, spa: cartógrafo, baq: kartografoa, epo: kartografo}
      - {code: cmp, eng: composer, spa: compositor, baq: konpositorea, epo: komponinto}
      - {code: prf, eng: performer, spa: intérprete, baq: interpretatzailea, epo: interpretisto}
      - {code: nrt, eng: narrator, spa: narrador, baq: narratzailea, epo: rakontanto}
      - {code: drt, eng: director, spa: director, baq: zuzendaria, epo: reĝisoro}
      - {code: pro, eng: producer, spa: productor, baq: ekoizlea, epo: produktinto}
      - {code: pbl, eng: publisher, spa: editor, baq: argitaratzailea, epo: eldoninto}
