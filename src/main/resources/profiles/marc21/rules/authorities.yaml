# Authority records. Basque and Spanish are model-translated.
kind: authorities
conditions:
  swapped-count: 130,430,530 ind1=0123456789 ind2=#

shared-rules:
  # The part of M21-ALL-1 that only authority records have.
  content-of-its-kind:
    use: main-subfield
    at: 100,110,111,130,400,410,411,430,500,510,511,530

rules:
  - id: M21-A1XX-1
    severity: error
    tag: 1XX LDR
    checks:
      - {check: length, at: LDR}
      - {check: value, at: LDR/06, is: z, rank: form}
      - {check: requires, field: 1XX}
      - {check: at-most, at: "10X,11X,13X,14X,15X,16X,18X", count: 1}
    about:
      eu: Autoritate-erregistroa z motakoa da, eta goiburu bakarra du.
      es: Un registro de autoridad es de tipo z y tiene un solo encabezamiento.
      en: An authority record is of type z and has exactly one heading.
  - id: M21-A008-1
    severity: warning
    check: requires
    at: 008/33=a
    field: 670
    about:
      eu: Goiburua behin-behinekoa da (c), iturri batek frogatu arte.
      es: Un encabezamiento es provisional (c) mientras no lo justifique una fuente.
      en: A heading is provisional (c) until a source supports it.
  - id: M21-A5XX-1
    severity: warning
    tag: 5XX 4XX 1XX
    needs: authorities
    checks: [{check: remarks, topic: heading-clash}, {check: remarks, topic: blind-reference}]
    about:
      eu: 5XX beste erregistro baten goiburua da; 4XX ez.
      es: Un 5XX es el encabezamiento de otro registro; un 4XX no lo es.
      en: A 5XX is the heading of another record; a 4XX is not.
  - id: M21-A663-1
    severity: error
    check: requires
    at: 663
    field: 100
    yields-to: M21-A1XX-1
    about:
      eu: Erreferentzia konplexu hau pertsona-izenekin bakarrik erabiltzen da.
      es: Esta referencia compleja se usa solo con nombres de persona.
      en: This complex reference is used only with personal names.
