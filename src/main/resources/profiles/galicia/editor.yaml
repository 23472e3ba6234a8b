# The rules whose repairs are made as the cataloguer types, until the code is set by hand.
follows: GAL-008-3 GAL-008-4 GAL-008-5 GAL-008-6 GAL-008-7 GAL-008-8 GAL-041-2 GAL-041-3 GAL-245-1 GAL-245-2

# The 040 of a record that is captured from another catalogue.
capture:
  keeps: a
  adds: $b{language}$d{library}
