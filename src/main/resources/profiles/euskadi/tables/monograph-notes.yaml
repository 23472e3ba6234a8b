# Set phrases for the notes of monographs, all from the rules for comics. `…` is for the cataloguer to fill in.
# Where the manual gives a phrase in one language only, the other is model-translated.
tables:
  monograph-500:
    label: {eu: Ohar orokorrak, es: Notas generales, en: General notes}
    entries:
      - {spa: Este volumen incluye …, baq: Liburuki honetan jasota dago …}
      - {spa: Este volumen recoge los números … de la colección regular, baq: "Liburuki honetan bilduma erregularreko zenbakiak jasotzen dira: …"}
      - {spa: Recoge el álbum original n. …, baq: Jatorrizko … zenbakidun albuma jasotzen da}

  monograph-597:
    label: {eu: Ohar fisikoak, es: Notas físicas, en: Physical notes}
    entries:
      - {spa: Publicado en el mismo sentido de lectura que la edición japonesa, baq: Edizio japoniarra irakurtzeko noranzko berean argitaratua}
