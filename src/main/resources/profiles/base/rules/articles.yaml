# Initial articles, by MARC language code; `any` holds those that count in a record of any language.
#   always     an article whenever the record is in that language
#   sometimes  also a numeral, pronoun or preposition, so the cataloguer's count is accepted either way
#   never      another language's article, but an ordinary word in a record that has only this language
#   names      names that file under their article
kind: [bibs, authorities, holdings]
articles:
  any: {always: the}
  spa:
    always: el la los las
    sometimes: lo un una unos unas
    names: [El Salvador, El Cairo, El Paso, El Escorial, El Hierro, El Greco, La Rioja, La Habana, La Paz, La Mancha,
            La Coruña, La Palma, La Plata, La Haya, Las Palmas, Las Vegas, Las Arenas, Los Ángeles, Los Angeles, Los Alamos]
  eng: {always: a an, sometimes: ye de d', never: to he, names: [A to Z, A is for, A B C, A priori, A posteriori, A cappella]}
  glg: {sometimes: o a os as un unha uns unhas}
  por: {sometimes: o a os as um uma}
  cat: {always: el els la les l', sometimes: un una es sa ses s' en na}
  fre: {always: le la les l', sometimes: un une, names: [Le Corbusier, Le Havre, Le Mans, La Rochelle, La Fontaine]}
  ita: {always: il lo la gli le l', sometimes: i un uno una un' gl'}
  ger: {always: der die das, sometimes: dem den des ein eine einem einen einer eines}
  dut: {always: de het, sometimes: een}
  epo: {always: la, sometimes: l'}
  swe: {sometimes: den det de en ett}
  dan: {sometimes: den det de en et}
  nor: {sometimes: den det de dei ei ein eit en et}
  hun: {sometimes: a az egy}
  wel: {sometimes: y yr}
  gle: {sometimes: an na}
  haw: {sometimes: ka ke he na nā}
  tgl: {sometimes: ang mga}
  gre: {sometimes: ho hē hoi hai to ta}
  ara: {sometimes: al- el-}
  heb: {sometimes: ha- he-}
