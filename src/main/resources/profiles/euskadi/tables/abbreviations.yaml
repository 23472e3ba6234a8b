# Abbreviations for numbering and chronology (362). Further languages serve for an issue published in them.
#   group  numbering or month
#   month  the month's number
tables:
  abbreviations:
    label: {eu: Laburdurak, es: Abreviaturas, en: Abbreviations}
    entries:
      - {spa: año, baq: urtea, fre: année, ger: Jahrg., group: numbering}
      - {spa: fasc., baq: fasz., fre: fasc., eng: fasc., group: numbering}
      - {spa: l., baq: liburua, fre: l., eng: bk., ger: B., group: numbering}
      - {spa: n., baq: zk., fre: n., eng: no., ger: Nr., group: numbering}
      - {spa: n. s., baq: ser. b., fre: nouv. sér., eng: n. s., ger: N. S., group: numbering}
      - {spa: sep., baq: sep., group: numbering}
      - {spa: ser., baq: ser., fre: sér., eng: ser., ger: Ser., group: numbering}
      - {spa: supl., baq: geh., fre: suppl., eng: suppl., ger: Erg., group: numbering}
      - {spa: t., baq: libk., fre: t., ger: T., group: numbering}
      - {spa: v., baq: libk., fre: v., eng: v., ger: Bd., group: numbering}
      # At the start of a statement and before Roman numerals
      - {spa: Vol., baq: Libk., fre: Vol., eng: Vol., ger: Bd., group: numbering}
      - {spa: en., baq: urt., fre: janv., eng: Jan., ger: Jan., cat: gen., ita: genn., lat: Ian., por: jan., month: 1, group: month}
      - {spa: feb., baq: ots., fre: févr., eng: Feb., ger: Feb., cat: febr., ita: febbr., lat: Febr., por: fev., month: 2, group: month}
      - {spa: marzo, baq: mar., fre: mars, eng: Mar., ger: März, cat: març, ita: mar., lat: Mart., por: março, month: 3, group: month}
      - {spa: abr., baq: api., fre: avril, eng: Apr., ger: Apr., cat: abr., ita: apr., lat: Apr., por: abril, month: 4, group: month}
      - {spa: mayo, baq: mai., fre: mai, eng: May, ger: Mai, cat: maig, ita: magg., lat: Mai., por: maio, month: 5, group: month}
      - {spa: jun., baq: eka., fre: juin, eng: June, ger: Juni, cat: juny, ita: giugno, lat: Iun., por: junho, month: 6, group: month}
      - {spa: jul., baq: uzt., fre: juil., eng: July, ger: Juli, cat: jul., ita: luglio, lat: Iul., por: julho, month: 7, group: month}
      - {spa: ag., baq: abu., fre: août, eng: Aug., ger: Aug., cat: ag., ita: ag., lat: Aug., por: agosto, month: 8, group: month}
      - {spa: sept., baq: ira., fre: sept., eng: Sept., ger: Sept., cat: set., ita: sett., lat: Sept., por: set., month: 9, group: month}
      - {spa: oct., baq: urr., fre: oct., eng: Oct., ger: Okt., cat: oct., ita: ott., lat: Oct., por: out., month: 10, group: month}
      - {spa: nov., baq: aza., fre: nov., eng: Nov., ger: Nov., cat: nov., ita: nov., lat: Nov., por: nov., month: 11, group: month}
      - {spa: dic., baq: abe., fre: déc., eng: Dec., ger: Dez., cat: des., ita: dic., lat: Dec., por: dez., month: 12, group: month}
