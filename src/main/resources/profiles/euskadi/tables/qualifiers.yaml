# Qualifiers that go in parentheses after a uniform title (130, 240).
# `offered: no` marks a variant that is accepted in a record but left out of the pick list.
tables:
  title-qualifiers:
    label: {eu: Izenburu hautatuen kualifikatzaileak, es: Calificadores de títulos uniformes, en: Uniform-title qualifiers}
    entries:
      - {spa: Ed. impresa, baq: Paperean argit.}
      - {spa: Ed. facs., baq: Argit. faks.}
      - {spa: Disquete, baq: Disketea}
      - {spa: CD-ROM, baq: CD-ROM}
      - {spa: DVD, baq: DVD}
      - {spa: Memoria USB, baq: USB memoria}
      - {spa: Internet, baq: Internet}
      - {spa: Ed. diaria, baq: Eguneroko argit.}
      - {spa: Ed. semanal, baq: Asteroko argit.}
      - {spa: Ed. mensual, baq: Hileroko argit.}
      - {spa: Ed. bimestral, baq: Bi hilabetez behingo argit.}
      - {spa: Ed. trimestral, baq: Hiru hilabetez behingo argit.}
      - {spa: Ed. anual, baq: Urteroko argit.}
      - {spa: Ed. abreviada, baq: Argit. laburtua}
      - {spa: Ed. extensa, baq: Argit. zabala}
      - {spa: Ed. Gipuzkoa, baq: Gipuzkoako argit.}
      - {spa: Ed. en euskera, baq: Euskarazko argit.}
      - {spa: Ed. en español, baq: Gaztelaniazko argit.}
      - {spa: Ed. en inglés, baq: Ingelesezko argit.}
      - {spa: Ed. en portugués, baq: Portugesezko argit.}
      - {spa: Ed. en italiano, baq: Italierazko argit.}
      - {spa: Ed. en euskera y español, baq: Euskarazko eta gaztelaniazko argit.}
      - {spa: "Ed. en euskera, español y francés", baq: "Euskarazko, gaztelaniazko eta frantsesezko argit."}
      - {spa: Ed. en español e inglés, baq: Gaztelaniazko eta ingelesezko argit.}
      - {spa: Ed. en español y portugués, baq: Gaztelaniazko eta portugesezko argit.}
      - {spa: "Ed. en español, inglés y euskera", baq: "Euskarazko, ingelesezko eta gaztelaniazko argit."}
      - {spa: Ed. en francés e inglés, baq: Frantsesezko eta ingelesezko argit.}
      - {spa: Archivo de ordenador, baq: Ordenagailu-fitxategia}
      - {spa: Ed. bimestral, baq: Bihilabeteroko argit., offered: no}
      - {spa: Ed. trimestral, baq: Hiruhileroko argit., offered: no}
      - {spa: Ed. en italiano, baq: Italianozko argit., offered: no}
