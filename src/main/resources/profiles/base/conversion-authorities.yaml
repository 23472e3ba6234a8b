kind: authorities
conversion:
  punctuated: ["1XX,4XX,5XX,7XX", "670"]
  typed-marks:
    "1XX,4XX,5XX,7XX": {v: " ", x: " ", y: " ", z: " "}
