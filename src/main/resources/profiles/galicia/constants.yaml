constants:
  # As the network's catalogue shows them, with or without a colon.
  "019": D.L.
  "026": NIPO
  "246 ind2=1": {glg: "Título paralelo:"}
  "246 ind2=2": {glg: "Título distintivo:"}
  "246 ind2=3": {glg: "Variante de título:"}
  "246 ind2=4": {glg: "Título da cuberta:"}
  "246 ind2=5": {glg: "Título da portada adicional:"}
  "246 ind2=6": {glg: "Título da cabeceira:"}
  "246 ind2=7": {glg: "Título da marxe:"}
  "246 ind2=8": {glg: "Título do lombo:"}
  "555 ind1=#": {glg: Índices}
  "580": {glg: Nota}
  "770 ind1!=1 ind2=#": {glg: "Suplementos:"}
  "772 ind1!=1 ind2=#": {glg: "É suplemento de:"}
  "775 ind1!=1 ind2=#": {glg: "Outras edicións:"}
  "776 ind1!=1 ind2=#": {glg: "Outros soportes:"}
  "777 ind1!=1 ind2=#": {glg: "Publicado con:"}
  "780 ind1!=1 ind2=0": {glg: Continuación de}
  "780 ind1!=1 ind2=1": {glg: En parte cont.}
  "780 ind1!=1 ind2=2": {glg: Reempraza a}
  "780 ind1!=1 ind2=3": {glg: En parte reempr.}
  "780 ind1!=1 ind2=4": {glg: É fusión de}
  "780 ind1!=1 ind2=5": {glg: Absorbeu a}
  "780 ind1!=1 ind2=6": {glg: En parte absorb. a}
  "780 ind1!=1 ind2=7": {glg: Separada de}
  "785 ind1!=1 ind2=0": {glg: Continuada por}
  "785 ind1!=1 ind2=1": {glg: En parte cont. por}
  "785 ind1!=1 ind2=2": {glg: Reemprazada por}
  "785 ind1!=1 ind2=3": {glg: En parte reemprazada por}
  "785 ind1!=1 ind2=4": {glg: Absorbida por}
  "785 ind1!=1 ind2=5": {glg: En parte absorbida por}
  "785 ind1!=1 ind2=6": {glg: Escindida en}
  "785 ind1!=1 ind2=7": {glg: Fundida con}
  "785 ind1!=1 ind2=8": {glg: Vólvese a chamar}

  # Fields of MARC 21 that come with records from elsewhere. These are model-translated.
  "017 ind2!=8": {glg: D.L.}
  "505 ind1=0": {glg: "Contén:"}
  "505 ind1=1": {glg: "Contido incompleto:"}
  "505 ind1=2": {glg: "Contido parcial:"}
  "508": {glg: "Créditos:"}
  "511 ind1=1": {glg: "Intérpretes:"}
  "520 ind1=#": {glg: "Sumario:"}
  "520 ind1=0": {glg: "Materia:"}
  "520 ind1=1": {glg: "Recensión:"}
  "520 ind1=2": {glg: "Alcance e contido:"}
  "520 ind1=3": {glg: "Resumo:"}
  "521 ind1=#": {glg: "Destinatario:"}
  "521 ind1=0": {glg: "Nivel de lectura:"}
  "521 ind1=1": {glg: "Idade:"}
  "521 ind1=2": {glg: "Curso:"}
  "521 ind1=3": {glg: "Características especiais do destinatario:"}
  "521 ind1=4": {glg: "Nivel de interese ou motivación:"}
  "555 ind1=0": {glg: "Instrumentos bibliográficos:"}
  "586 ind1=#": {glg: "Premios:"}
  "588 ind1=0": {glg: "Fonte da descrición:"}
  "588 ind1=1": {glg: "Último número consultado:"}
  "760 ind1!=1 ind2=#": {glg: "Serie principal:"}
  "762 ind1!=1 ind2=#": {glg: "Subserie:"}
  "765 ind1!=1 ind2=#": {glg: "Tradución de:"}
  "767 ind1!=1 ind2=#": {glg: "Traducido como:"}
  "772 ind1!=1 ind2=0": {glg: "Publicación principal:"}
  "773 ind1!=1 ind2=#": {glg: "En:"}
  "774 ind1!=1 ind2=#": {glg: "Unidade constituínte:"}
  "786 ind1!=1 ind2=#": {glg: "Fonte dos datos:"}
  "787 ind1!=1 ind2=#": {glg: "Documento relacionado:"}
