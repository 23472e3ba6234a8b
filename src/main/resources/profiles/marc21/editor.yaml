# The rules whose repairs are made as the cataloguer types, until the code is set by hand.
follows: M21-008-4 M21-008-7 M21-008-8 M21-041-1 M21-041-4 M21-245-1 M21-245-2 M21-246-2 M21-76X-1

# The 040 of a record that is captured from another catalogue.
capture:
  keeps: a b c d e
  adds: $d{library}
