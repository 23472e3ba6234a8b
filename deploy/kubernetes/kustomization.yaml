# Three servers against a PostgreSQL that you provide. Make the secret first: see secret.example.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: fitxa
resources:
  - servers.yaml
  - network.yaml
images:
  # Add newName: where you pushed the image.
  - name: fitxa
    newTag: 0.1.0
configMapGenerator:
  - name: fitxa-settings
    literals:
      - FITXA_PROFILE=euskadi
      # The pods' network. The policy in network.yaml lets only the ingress controller in from it.
      - FITXA_TRUSTED_PROXIES=10.0.0.0/8
      - FITXA_METRICS_HOST=0.0.0.0
      - FITXA_METRICS_PORT=9464
      # Time for the ingress controller to learn that a pod is leaving.
      - FITXA_STOP_DELAY=10
