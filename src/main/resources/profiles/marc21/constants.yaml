constants:
  # From the guide.
  "246 ind2=2": {epo: "Distinga titolo:"}
  "246 ind2=3": {epo: "Plia titolo:"}
  "246 ind2=4": {epo: "Titolo de la kovrilo:"}
  "246 ind2=5": {epo: "Titolo de la aldona titolpaĝo:"}
  "246 ind2=6": {epo: "Titolo el la kapo:"}
  "246 ind2=7": {epo: "Titolo de la marĝeno:"}
  "246 ind2=8": {epo: "Titolo de la spino:"}
  "505 ind1=0": {epo: "Kompleta enhavo:"}
  "505 ind1=1": {epo: "Nekompleta enhavo:"}
  "505 ind1=2": {epo: "Parta enhavo:"}
  "511 ind1=1": {epo: "Interpretistoj:"}
  "586 ind1=#": {epo: "Premio:"}
  "588 ind1=0": {epo: "Fonto de la priskribo:"}
  "588 ind1=1": {epo: "Lasta numero konsultita:"}
  "770 ind1!=1 ind2=#": {epo: "Suplemento:"}
  "772 ind1!=1 ind2=#": {epo: "Suplemento de:"}
  "772 ind1!=1 ind2=0": {epo: "Ĉefa eldonaĵo:"}
  "773 ind1!=1 ind2=#": {epo: "En:"}
  "774 ind1!=1 ind2=#": {epo: "Komponanta parto:"}
  "775 ind1!=1 ind2=#": {epo: "Plia disponebla eldono:"}
  "776 ind1!=1 ind2=#": {epo: "Disponebla en alia formato:"}
  "780 ind1!=1 ind2=0": {epo: "Daŭrigas:"}
  "780 ind1!=1 ind2=1": {epo: "Parte daŭrigo de:"}
  "780 ind1!=1 ind2=2": {epo: "Anstataŭas:"}
  "780 ind1!=1 ind2=3": {epo: "Parte anstataŭas:"}
  "780 ind1!=1 ind2=4": {epo: "Kunigo de:"}
  "780 ind1!=1 ind2=5": {epo: "Absorbis:"}
  "780 ind1!=1 ind2=6": {epo: "Parte absorbis:"}
  "780 ind1!=1 ind2=7": {epo: "Disigita de:"}
  "785 ind1!=1 ind2=0": {epo: "Daŭrigata de:"}
  "785 ind1!=1 ind2=1": {epo: "Parte daŭrigata de:"}
  "785 ind1!=1 ind2=2": {epo: "Anstataŭita de:"}
  "785 ind1!=1 ind2=3": {epo: "Parte anstataŭita de:"}
  "785 ind1!=1 ind2=4": {epo: "Absorbata de:"}
  "785 ind1!=1 ind2=5": {epo: "Parte absorbata de:"}
  "785 ind1!=1 ind2=6": {epo: "Disigita en:"}
  "785 ind1!=1 ind2=7": {epo: "Kunfandita kun:"}
  "785 ind1!=1 ind2=8": {epo: "Denove nomata:"}
  "787 ind1!=1 ind2=#": {epo: "Rilata dokumento:"}

  # Model-translated.
  "017 ind2!=8": {epo: "Deviga depono:"}
  "508": {epo: "Kunlaborintoj:"}
  "520 ind1=#": {epo: "Resumo:"}
  "520 ind1=0": {epo: "Temo:"}
  "520 ind1=1": {epo: "Recenzo:"}
  "520 ind1=2": {epo: "Amplekso kaj enhavo:"}
  "520 ind1=3": {epo: "Abstraktaĵo:"}
  "521 ind1=#": {epo: "Celata publiko:"}
  "521 ind1=0": {epo: "Legnivelo:"}
  "521 ind1=1": {epo: "Aĝo:"}
  "521 ind1=2": {epo: "Lerneja nivelo:"}
  "521 ind1=3": {epo: "Apartaj trajtoj de la publiko:"}
  "521 ind1=4": {epo: "Nivelo de intereso:"}
  "555 ind1=#": {epo: "Indeksoj:"}
  "555 ind1=0": {epo: "Serĉiloj:"}
  "760 ind1!=1 ind2=#": {epo: "Ĉefa serio:"}
  "762 ind1!=1 ind2=#": {epo: "Subserio:"}
  "765 ind1!=1 ind2=#": {epo: "Traduko de:"}
  "767 ind1!=1 ind2=#": {epo: "Tradukita kiel:"}
  "777 ind1!=1 ind2=#": {epo: "Eldonita kun:"}
  "786 ind1!=1 ind2=#": {epo: "Fonto de la datenoj:"}
