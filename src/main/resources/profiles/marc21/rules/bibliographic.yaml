# Bibliographic records as a whole. Basque and Spanish are model-translated.
conditions:
  rda: 040 $e=rda
  punctuated: LDR/18=ai
  continuing: [LDR/06=a, LDR/07=bis]
  swapped-count: 130 ind1=# ind2=0123456789

shared-rules:
  # The part of M21-ALL-1 that only bibliographic records have.
  content-of-its-kind:
    checks:
      - use: main-subfield
        at:
          - 028,100,110,111,130,240,243,246,250,300,310,321,362,490,700,710,711,730,740
          - 500,504,511,515,525,530,538,550,580,586,588
          # MARC 21 lets a degree stand for the note, and a code for the term.
          - 502,336,337,338 !$b
      - {use: language-codes, severity: warning, at: 041 ind2=# !$2 $abdefghijkmnpqrt}
      - check: listed-code
        severity: warning
        at: 043 $a
        table: geographic-areas
        about:
          eu: Eremu geografikoaren kodeak zazpi karaktere ditu, letra xeheak eta marratxoak (e-sp---).
          es: Un código de área geográfica tiene siete caracteres, minúsculas y guiones (e-sp---).
          en: A geographic area code has seven characters, lower-case letters and hyphens (e-sp---).
      - check: requires
        severity: warning
        when: new
        checks:
          - {field: "264,260", unless: LDR/07=ab}
          - {field: 300, unless: LDR/07=ab}
          - {field: 336, when: rda}
          - {field: 337, when: rda}
          - {field: 338, when: rda}
        about:
          eu: Erregistro berri batek argitalpena (264), deskribapen fisikoa (300) eta, RDAn, motak (336-338) ematen ditu.
          es: Un registro nuevo da la publicación (264), la descripción física (300) y, en RDA, los tipos (336-338).
          en: A new record gives publication (264), physical description (300) and, in RDA, the types (336-338).

rules:
  - {id: M21-1XX-1, severity: error, use: one-main-entry}
  - id: M21-1XX-2
    severity: warning
    tag: 1XX 700 710 711 730
    needs: authorities
    checks: [{check: remarks, topic: unlinked-heading}, {check: remarks, topic: heading-form}]
    about:
      eu: Sarbide-puntu bakoitza autoritate-erregistro baten goiburua da.
      es: Cada punto de acceso es el encabezamiento de un registro de autoridad.
      en: Each access point is the heading of an authority record.
