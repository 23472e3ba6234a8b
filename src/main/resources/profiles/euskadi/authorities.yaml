# The two languages of the authority file, each with the second indicator of its subjects.
kind: authorities
authorities:
  languages: {baq: 4, spa: 1}
  both: 7
  genres: [video-genres, computer-genres, comic-genres]
