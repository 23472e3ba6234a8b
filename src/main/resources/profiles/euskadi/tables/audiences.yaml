# Age ratings and other audience phrases (521).
#   age           the youngest age the rating admits
#   commendation  childhood or equality: added to a rating, not one itself
#   restricted    yes: the X rating
tables:
  icaa-ratings:
    label: {eu: ICAAren adin-sailkapena, es: Calificación por edades del ICAA, en: ICAA age ratings}
    entries:
      - {spa: Apta para todos los públicos, baq: Adin guztientzat egokia, age: 0}
      - {spa: No recomendada para menores de 7 años, baq: Ez da egokia 7 urtetik beherakoentzat, age: 7}
      - {spa: No recomendada para menores de 12 años, baq: Ez da egokia 12 urtetik beherakoentzat, age: 12}
      - {spa: No recomendada para menores de 16 años, baq: Ez da egokia 16 urtetik beherakoentzat, age: 16}
      - {spa: No recomendada para menores de 18 años, baq: Ez da egokia 18 urtetik beherakoentzat, age: 18}
      - {spa: Película X, baq: X filma, age: 18, restricted: yes}
      - {spa: Especialmente recomendada para la infancia, baq: Haurrentzat bereziki gomendatua, commendation: childhood}
      - {spa: Especialmente recomendada para fomentar la igualdad de género, baq: Genero berdintasuna sustatzeko bereziki gomendatua, commendation: equality}

  pegi-ratings:
    label: {eu: PEGI adin-sailkapena, es: Clasificación por edades PEGI, en: PEGI age ratings}
    entries:
      - {spa: Para todos los públicos, baq: Adin guztientzat, age: 0}
      - {spa: Más de 3 años, baq: "3 urtetik aurrera", age: 3}
      - {spa: Más de 7 años, baq: "7 urtetik aurrera", age: 7}
      - {spa: Más de 12 años, baq: "12 urtetik aurrera", age: 12}
      - {spa: Más de 16 años, baq: "16 urtetik aurrera", age: 16}
      - {spa: Más de 18 años, baq: "18 urtetik aurrera", age: 18}

  # For shonen, shojo and seinen, in that order
  manga-audiences:
    label: {eu: Mangaren hartzaileak, es: Destinatarios del manga, en: Manga audiences}
    entries:
      - {spa: Manga para niños, baq: Mutilentzako manga}
      - {spa: Manga para niñas, baq: Neskentzako manga}
      - {spa: Manga para adultos, baq: Helduentzako manga}
