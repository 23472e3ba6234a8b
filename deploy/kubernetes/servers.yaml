# A StatefulSet only so that each pod keeps its index, and need not build it again at every start.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: fitxa
spec:
  serviceName: fitxa-pods
  replicas: 3
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: fitxa}
  template:
    metadata:
      labels: {app.kubernetes.io/name: fitxa}
    spec:
      automountServiceAccountToken: false
      # Kubernetes would name its variables after the services, and so as Fitxa names its settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 120
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: fitxa}
      containers:
        - name: fitxa
          image: fitxa
          envFrom:
            - configMapRef: {name: fitxa-settings}
            - secretRef: {name: fitxa-database}
          env:
            # Named, so that a secret without it stops the pod. Each would otherwise make a database of its own.
            - name: FITXA_DB_URL
              valueFrom:
                secretKeyRef: {name: fitxa-database, key: FITXA_DB_URL}
          ports:
            - {name: http, containerPort: 8080}
            - {name: metrics, containerPort: 9464}
          # Up to an hour, for migrations and the first index.
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 5
            timeoutSeconds: 4
            failureThreshold: 720
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 4
            failureThreshold: 2
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 20
            timeoutSeconds: 10
            failureThreshold: 6
          resources:
            requests: {cpu: "1", memory: 3Gi}
            limits: {memory: 3Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: index, mountPath: /var/lib/fitxa}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
  volumeClaimTemplates:
    - metadata:
        name: index
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: fitxa
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: fitxa}
