# The network's own uses of MARC 21, and what other systems get in their place.
conversion:
  subject-sources: {1: local/spa, 4: local/baq, 7: local}
  # Records catalogued in any other language keep their source's indicators. Galician ones arrive converted.
  house-languages: spa baq glg
  # Twins derive from the authorities, and their tags mean other things elsewhere.
  left-out: 900 901 902 903 910 911 912 913 940 941 942 943
  spelt-out: {"538 ind2=12": "##", "590 ind1=0": "##"}
  local-notes: 590 594 596
