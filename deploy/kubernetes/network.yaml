apiVersion: v1
kind: Service
metadata:
  name: fitxa
spec:
  selector: {app.kubernetes.io/name: fitxa}
  ports:
    - {name: http, port: 80, targetPort: http}
---
# For Prometheus, which must also see the pods that are not ready.
apiVersion: v1
kind: Service
metadata:
  name: fitxa-pods
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: fitxa}
  ports:
    - {name: metrics, port: 9464, targetPort: metrics}
---
# Give your controller the body size, timeout and headers of ../nginx.conf.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: fitxa
spec:
  tls:
    - hosts: [catalogue.example.org]
      secretName: fitxa-tls
  rules:
    - host: catalogue.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: fitxa
                port: {name: http}
---
# Change the two namespaces to those of your ingress controller and your Prometheus.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: fitxa
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: fitxa}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: ingress}
      ports:
        - port: http
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports:
        - port: metrics
