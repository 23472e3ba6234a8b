# In a Galician record the definite articles are certain, except in place names and where «a» is a preposition.
articles:
  glg:
    always: o a os as
    sometimes: un unha uns unhas
    names: [A Arnoia, A Baña, A Bola, A Cañiza, A Capela, A Coruña, A Estrada, A Fonsagrada, A Guarda, A Gudiña,
            A Habana, A Illa, A Lama, A Laracha, A Limia, A Mariña, A Merca, A Mezquita, A Pastoriza, A Peroxa, A Pobra,
            A Pontenova, A Rúa, A Teixeira, A Ulloa, A Veiga, As Mariñas, As Neves, As Nogais, As Pontes, As Somozas,
            O Barbanza, O Barco, O Bierzo, O Bolo, O Burgo, O Carballiño, O Corgo, O Courel, O Deza, O Grove, O Incio,
            O Irixo, O Morrazo, O Páramo, O Pereiro, O Pino, O Porriño, O Porto, O Ribeiro, O Rosal, O Salnés,
            O Saviñao, O Valadouro, O Vicedo, Os Ancares, Os Blancos, Os Peares,
            A bordo, A carón, A contraluz, A debate, A diario, A distancia, A favor, A fondo, A pé, A prol, A propósito,
            A rentes, A tempo, A través, A voces, A la, A las, A los]
