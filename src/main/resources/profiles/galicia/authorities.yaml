# Subjects are given in Galician and in Spanish, each with its second indicator, even when the two read the same.
kind: authorities
authorities:
  languages: {glg: 7, spa: 4}
