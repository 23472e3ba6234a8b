# Fill in a copy outside the repository, and apply it.
apiVersion: v1
kind: Secret
metadata:
  name: fitxa-database
  namespace: fitxa
stringData:
  FITXA_DB_URL: jdbc:postgresql://database.example.org/fitxa
  FITXA_DB_USER: fitxa
  FITXA_DB_PASSWORD: ""
