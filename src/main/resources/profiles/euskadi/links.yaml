kind: bibs
