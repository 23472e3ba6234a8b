# The manual does not describe authority records, so these are those of MARC 21.
label: {gl: Autoridades, eu: Agintaritzak, es: Autoridades, en: Authorities}
kind: authorities

worksheet:
  - "LDR 00000nz##a2200000ni#4500"
  - "008 ######nn#azznnaabn###########|#a|c#####d"
  - "040 ## $a{library}$b{language}"
  - "100 1# $a$d"
  - "110 2# $a$b"
  - "150 ## $a"
  - "400 1# $a"
  - "410 2# $a"
  - "450 ## $a"
  - "670 ## $a$b"

fields:
  "008":
    label: {gl: Códigos de información}
    required: true
  "024": {label: {gl: Outros identificadores}}
  "040":
    label: {gl: Fonte da catalogación}
    required: true

  "100":
    label: {gl: Nome de autor persoal}
    indicators: "1#"
  "110":
    label: {gl: Nome de entidade}
    indicators: "2#"
  "111":
    label: {gl: Nome de congreso}
    indicators: "2#"
  "130": {label: {gl: Título uniforme}}
  "150": {label: {gl: Termo materia}}
  "151": {label: {gl: Nome xeográfico}}

  "400":
    label: {gl: "Véxase: nome de autor persoal"}
    indicators: "1#"
  "410":
    label: {gl: "Véxase: nome de entidade"}
    indicators: "2#"
  "411":
    label: {gl: "Véxase: nome de congreso"}
    indicators: "2#"
  "430": {label: {gl: "Véxase: título uniforme"}}
  "450": {label: {gl: "Véxase: termo materia"}}
  "451": {label: {gl: "Véxase: nome xeográfico"}}

  "500":
    label: {gl: "Véxase ademais: nome de autor persoal"}
    indicators: "1#"
  "510":
    label: {gl: "Véxase ademais: nome de entidade"}
    indicators: "2#"
  "511":
    label: {gl: "Véxase ademais: nome de congreso"}
    indicators: "2#"
  "530": {label: {gl: "Véxase ademais: título uniforme"}}
  "550": {label: {gl: "Véxase ademais: termo materia"}}
  "551": {label: {gl: "Véxase ademais: nome xeográfico"}}

  "670": {label: {gl: Fonte consultada}}

rules:
  - id: GAL-AUT-1
    severity: warning
    tag: 1XX 4XX 5XX
    needs: authorities
    checks: [{check: remarks, topic: heading-clash}, {check: remarks, topic: blind-reference}]
    about:
      eu: Goiburuak eta aldaerak ez dira beste agintaritza baten goiburua; lotutako goiburua (5XX) bai.
      es: El encabezamiento y las variantes no son el encabezamiento de otra autoridad; un 5XX sí lo es.
      en: The heading and its variants are not another authority's heading; a 5XX is.
