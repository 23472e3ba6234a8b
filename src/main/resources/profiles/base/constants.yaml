# Spanish and Basque follow the Basque network's manuals. Where those have none (588, 760, 762, 786, and the
# Basque of 785 7) they are model-translated.
constants:
  "020": ISBN
  "022": ISSN
  "024 ind1=0": ISRC
  "024 ind1=1": UPC
  "024 ind1=2": ISMN
  "024 ind1=3": EAN
  "024 ind1=7 $2=nipo": "NIPO:"
  "024 ind1=7 $2=doi": DOI
  "017 ind2!=8": {spa: "D.L.", baq: "L.G.", eng: "Legal deposit:"}
  "246 ind2=2": {spa: "Título distintivo:", baq: "Izenburu bereizgarria:", eng: "Distinctive title:"}
  "246 ind2=3": {spa: "Otro título:", baq: "Beste izenburu bat:", eng: "Other title:"}
  "246 ind2=4": {spa: "Tít. de la cub.:", baq: "Azaleko izenb.:", eng: "Cover title:"}
  "246 ind2=5": {spa: "Tít. de la port. adicional:", baq: "Atari gehigarriko izenb.:", eng: "Added title page title:"}
  "246 ind2=6": {spa: "Tít. de la cabecera:", baq: "Orriburuko izenb.:", eng: "Caption title:"}
  "246 ind2=7": {spa: '"Titulillo", tít. de margen:', baq: "Orri-ertzeko izenb.:", eng: "Running title:"}
  "246 ind2=8": {spa: "Tít. del lomo:", baq: "Bizkarreko izenb.:", eng: "Spine title:"}
  "505 ind1=0": {spa: "Contiene:", baq: "Edukia:", eng: "Contents:"}
  "505 ind1=1": {spa: "Contenido incompleto:", baq: "Eduki osagabea:", eng: "Incomplete contents:"}
  "505 ind1=2": {spa: "Contenido parcial:", baq: "Eduki partziala:", eng: "Partial contents:"}
  "508": {spa: "Créditos:", baq: "Kredituak:", eng: "Credits:"}
  "511 ind1=1": {spa: "Intérpretes:", baq: "Interpretatzaileak:", eng: "Cast:"}
  "520 ind1=#": {spa: "Sumario:", baq: "Aurkibidea:", eng: "Summary:"}
  "520 ind1=0": {spa: "Materia:", baq: "Gaia:", eng: "Subject:"}
  "520 ind1=1": {spa: "Reseña:", baq: "Aipamena:", eng: "Review:"}
  "520 ind1=2": {spa: "Alcance y contenido:", baq: "Irismena eta edukia:", eng: "Scope and content:"}
  "520 ind1=3": {spa: "Resumen:", baq: "Laburpena:", eng: "Abstract:"}
  "521 ind1=#": {spa: "Destinatario:", baq: "Jasotzailea:", eng: "Audience:"}
  "521 ind1=0": {spa: "Nivel de lectura:", baq: "Irakurmen maila:", eng: "Reading grade level:"}
  "521 ind1=1": {spa: "Edad:", baq: "Adina:", eng: "Interest age level:"}
  "521 ind1=2": {spa: "Curso:", baq: "Ikasturtea:", eng: "Interest grade level:"}
  "521 ind1=3": {spa: "Características especiales del destinatario:", baq: "Jasotzailearen ezaugarri bereziak:", eng: "Special audience characteristics:"}
  "521 ind1=4": {spa: "Nivel de interés o motivación:", baq: "Interes edo motibazio maila:", eng: "Motivation or interest level:"}
  "555 ind1=#": {spa: "Índices:", baq: "Aurkibideak:", eng: "Indexes:"}
  "555 ind1=0": {spa: "Instrumentos bibliográficos:", baq: "Baliabide bibliografikoak:", eng: "Finding aids:"}
  "586 ind1=#": {spa: "Premios:", baq: "Sariak:", eng: "Awards:"}
  "588 ind1=0": {spa: "Fuente de la descripción:", baq: "Deskribapenaren iturria:", eng: "Source of description:"}
  "588 ind1=1": {spa: "Último número consultado:", baq: "Kontsultatutako azken zenbakia:", eng: "Latest issue consulted:"}
  "760 ind1!=1 ind2=#": {spa: "Serie principal:", baq: "Serie nagusia:", eng: "Main series:"}
  "762 ind1!=1 ind2=#": {spa: "Subserie:", baq: "Azpiseriea:", eng: "Has subseries:"}
  "765 ind1!=1 ind2=#": {spa: "Traducción de:", baq: "Honen itzulpena:", eng: "Translation of:"}
  "767 ind1!=1 ind2=#": {spa: "Traducido como:", baq: "Honela itzulita:", eng: "Translated as:"}
  "770 ind1!=1 ind2=#": {spa: "Tiene suplemento:", baq: "Argitalpen honen gehigarria da:", eng: "Has supplement:"}
  "772 ind1!=1 ind2=#": {spa: "Suplemento de:", baq: "Honen gehigarria da:", eng: "Supplement to:"}
  "772 ind1!=1 ind2=0": {spa: "Publicación principal:", baq: "Argitalpen nagusia:", eng: "Parent:"}
  "773 ind1!=1 ind2=#": {spa: "En:", baq: "Honetan:", eng: "In:"}
  "774 ind1!=1 ind2=#": {spa: "Unidad constituyente:", baq: "Unitate osagarria:", eng: "Constituent unit:"}
  "775 ind1!=1 ind2=#": {spa: "Otra edición:", baq: "Beste edizio bat:", eng: "Other edition available:"}
  "776 ind1!=1 ind2=#": {spa: "Otro soporte:", baq: "Beste euskarri bat:", eng: "Available in another form:"}
  "777 ind1!=1 ind2=#": {spa: "Publicado con:", baq: "Honekin batera argitaratua:", eng: "Issued with:"}
  "780 ind1!=1 ind2=0": {spa: "Es continuación de:", baq: "Honen jarraipena da:", eng: "Continues:"}
  "780 ind1!=1 ind2=1": {spa: "En parte es continuación de:", baq: "Aldez, honen jarraipena da:", eng: "Continues in part:"}
  "780 ind1!=1 ind2=2": {spa: "Sustituye a:", baq: "Hau ordezkatzen du:", eng: "Supersedes:"}
  "780 ind1!=1 ind2=3": {spa: "En parte sustituye a:", baq: "Aldez, hau ordezkatzen du:", eng: "Supersedes in part:"}
  "780 ind1!=1 ind2=4": {spa: "Es fusión de:", baq: "Hauen bat-egitea da:", eng: "Formed by the union of:"}
  "780 ind1!=1 ind2=5": {spa: "Absorbió a:", baq: "Hau bereganatu zuen:", eng: "Absorbed:"}
  "780 ind1!=1 ind2=6": {spa: "En parte absorbió a:", baq: "Aldez, hau bereganatu zuen:", eng: "Absorbed in part:"}
  "780 ind1!=1 ind2=7": {spa: "Separado de:", baq: "Honetatik bereizia:", eng: "Separated from:"}
  "785 ind1!=1 ind2=0": {spa: "Continuado por:", baq: "Honek jarraitu dio:", eng: "Continued by:"}
  "785 ind1!=1 ind2=1": {spa: "En parte continuado por:", baq: "Aldez, honek jarraitu dio:", eng: "Continued in part by:"}
  "785 ind1!=1 ind2=2": {spa: "Sustituido por:", baq: "Honek ordezkatu du:", eng: "Superseded by:"}
  "785 ind1!=1 ind2=3": {spa: "En parte sustituido por:", baq: "Aldez, honek ordezkatu du:", eng: "Superseded in part by:"}
  "785 ind1!=1 ind2=4": {spa: "Absorbido por:", baq: "Honek bereganatua:", eng: "Absorbed by:"}
  "785 ind1!=1 ind2=5": {spa: "En parte absorbido por:", baq: "Aldez, honek bereganatu du:", eng: "Absorbed in part by:"}
  "785 ind1!=1 ind2=6": {spa: "Escindida en:", baq: "Hauetan bereizia:", eng: "Split into:"}
  "785 ind1!=1 ind2=7": {spa: "Fundido con:", baq: "Honekin bat eginda:", eng: "Merged with:"}
  "785 ind1!=1 ind2=8": {spa: "Vuelve a llamarse:", baq: "Berriro izenburu hau hartzen du:", eng: "Changed back to:"}
  "786 ind1!=1 ind2=#": {spa: "Fuente de los datos:", baq: "Datuen iturria:", eng: "Data source:"}
  "787 ind1!=1 ind2=#": {spa: "Documento relacionado:", baq: "Loturiko dokumentua:", eng: "Related item:"}
