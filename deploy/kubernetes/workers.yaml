apiVersion: apps/v1
kind: Deployment
metadata:
  name: gridsettle-worker
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/component: worker}
  template:
    metadata:
      labels: {app.kubernetes.io/component: worker}
    spec:
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: gridsettle, app.kubernetes.io/component: worker}
      automountServiceAccountToken: false
      # Otherwise the service named gridsettle would set variables that start with GRIDSETTLE_.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      volumes:
        - name: files
          persistentVolumeClaim: {claimName: gridsettle-files}
        - name: scratch
          emptyDir: {sizeLimit: 64Mi}
      containers:
        - name: worker
          image: gridsettle
          args: [worker, --indicative]
          envFrom:
            - configMapRef: {name: gridsettle}
            - secretRef: {name: gridsettle}
          volumeMounts:
            - {name: files, mountPath: /var/lib/gridsettle}
            - {name: scratch, mountPath: /tmp}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {cpu: "2", memory: 2Gi}
          ports:
            - {name: http, containerPort: 6066}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 2
            failureThreshold: 60
          # It stays 200 while Kafka or Redis is away, which a restart would not mend.
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
---
apiVersion: v1
kind: Service
metadata:
  name: gridsettle
spec:
  selector: {app.kubernetes.io/component: worker}
  ports:
    - {name: http, port: 6066, targetPort: http}
---
# For Prometheus, which must scrape each worker, and above all one that is not ready.
apiVersion: v1
kind: Service
metadata:
  name: gridsettle-metrics
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/component: worker}
  ports:
    - {name: http, port: 6066, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gridsettle-worker
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/component: worker}
