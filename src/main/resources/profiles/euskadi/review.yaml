kind: [bibs, authorities]
