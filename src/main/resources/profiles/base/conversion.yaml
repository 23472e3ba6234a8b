# How ISBD marks are put into records for other systems, and taken out of theirs.
conversion:
  punctuated: ["020,024", "1XX,2XX", "300,310,321,362", "4XX,5XX,6XX,7XX", "80X,81X,830"]
  # Where MARC 21 data has less than the display shows.
  typed-marks:
    "6XX": {j: " ", v: " ", x: " ", y: " ", z: " "}
    "76X,77X,78X": {d: ". ", g: ". ", h: ". ", x: " ", z: " "}
  # Notes are sentences, and keep theirs.
  no-final-stop: ["1XX,2XX,3XX,4XX,6XX,7XX,8XX"]
  # A full stop is taken for an abbreviation's after these, and after any other word of up to three letters.
  abbreviations: >-
    abrev adapt admin approx argit ariz assn assoc auth bibl bibliogr bldg bros calif coll colo comp conf cong conn corp
    corr dept diagr diagrs distr dpto edit engr enlg estab facs facsim facsims faks fasc fasz front geneal govt graf gráf
    grav hnos illus ilus impr incl inst internat intro introd irud itzul koloz libk mass mich minn misc miss mont natl
    nebr okla oreg orig pbk port ports pref print prof pról pseud publ recop reimp repr reprod secc sect sept sess
    subcomm suppl supl tenn trad trans transl univ vols wash
  short-words: cm mm art law war
  # 017 $b, for records catalogued in one of the `house-languages`.
  deposit-agency: Oficina de Depósito Legal
