# A heading that is the same in both languages has one record (040 $b baqspa).
# Otherwise a Basque and a Spanish record point at each other by 7XX.
label: {eu: Agintaritzak, es: Autoridades, en: Authorities}
kind: authorities
include: [rules/authorities.yaml]

# One heading is filled in; the rows left empty are dropped on saving.
worksheet:
  - "LDR 00000nz##a2200000nc#4500"
  - "008 ######nn#azznnaabn###########|#a|c#####c"
  - "040 ## $a{library}$b{language}$cELS"
  - "100 1# $a$d"
  - "110 2# $a$b"
  - "150 ## $a"
  - "400 1# $a"
  - "410 2# $a"
  - "450 ## $a"
  - "670 ## $a$b"

fields:
  "008": {label: {eu: Informazio-kodeak, es: Códigos de información, en: Information codes}, required: true}
  "024": {label: {eu: Identifikatzailea, es: Identificador, en: Identifier}}
  "040":
    label: {eu: Katalogazio-iturria, es: Centro catalogador, en: Cataloguing source}
    required: true
    subfields: a! b! c d+ ...
    tables: {b: authority-languages}

  "100": {label: {eu: Pertsona-izena, es: Nombre de persona, en: Personal name}, indicators: "1#"}
  "110": {label: {eu: Korporazio-izena, es: Nombre de entidad, en: Corporate name}, indicators: "2#"}
  "111": {label: {eu: Kongresu-izena, es: Nombre de congreso, en: Meeting name}, indicators: "2#"}
  "130": {label: {eu: Izenburu hautatua, es: Título uniforme, en: Uniform title}}
  "150": {label: {eu: Gaia, es: Materia, en: Subject}}
  "151": {label: {eu: Izen geografikoa, es: Nombre geográfico, en: Geographic name}}
  "155": {label: {eu: Generoa/forma, es: Género/forma, en: Genre/form}}

  "400": {label: {eu: "Aldaera: pertsona", es: "Variante: persona", en: "Variant: person"}, indicators: "1#"}
  "410": {label: {eu: "Aldaera: korporazioa", es: "Variante: entidad", en: "Variant: body"}, indicators: "2#"}
  "411": {label: {eu: "Aldaera: kongresua", es: "Variante: congreso", en: "Variant: meeting"}, indicators: "2#"}
  "430": {label: {eu: "Aldaera: izenburua", es: "Variante: título", en: "Variant: title"}}
  "450": {label: {eu: "Aldaera: gaia", es: "Variante: materia", en: "Variant: subject"}}
  "451": {label: {eu: "Aldaera: lekua", es: "Variante: lugar", en: "Variant: place"}}
  "455": {label: {eu: "Aldaera: generoa", es: "Variante: género", en: "Variant: genre"}}

  "500": {label: {eu: "Ikus ere: pertsona", es: "V. además: persona", en: "See also: person"}, indicators: "1#"}
  "510": {label: {eu: "Ikus ere: korporazioa", es: "V. además: entidad", en: "See also: body"}, indicators: "2#"}
  "511": {label: {eu: "Ikus ere: kongresua", es: "V. además: congreso", en: "See also: meeting"}, indicators: "2#"}
  "530": {label: {eu: "Ikus ere: izenburua", es: "V. además: título", en: "See also: title"}}
  "550": {label: {eu: "Ikus ere: gaia", es: "V. además: materia", en: "See also: subject"}}
  "551": {label: {eu: "Ikus ere: lekua", es: "V. además: lugar", en: "See also: place"}}
  "555": {label: {eu: "Ikus ere: generoa", es: "V. además: género", en: "See also: genre"}}

  "670": {label: {eu: Iturria, es: Fuente consultada, en: Source consulted}}

  "700": {label: {eu: "Elebiduna: pertsona", es: "Bilingüe: persona", en: "Twin: person"}, indicators: "14"}
  "710": {label: {eu: "Elebiduna: korporazioa", es: "Bilingüe: entidad", en: "Twin: body"}, indicators: "24"}
  "711": {label: {eu: "Elebiduna: kongresua", es: "Bilingüe: congreso", en: "Twin: meeting"}, indicators: "24"}
  "730": {label: {eu: "Elebiduna: izenburua", es: "Bilingüe: título", en: "Twin: title"}, indicators: "#4"}
  "750": {label: {eu: "Elebiduna: gaia", es: "Bilingüe: materia", en: "Twin: subject"}, indicators: "#4"}
  "751": {label: {eu: "Elebiduna: lekua", es: "Bilingüe: lugar", en: "Twin: place"}, indicators: "#4"}
  "755": {label: {eu: "Elebiduna: generoa", es: "Bilingüe: género", en: "Twin: genre"}, indicators: "#4"}
