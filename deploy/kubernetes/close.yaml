apiVersion: batch/v1
kind: CronJob
metadata:
  name: gridsettle-close
spec:
  # The command knows the working days. Each run also issues the corrections found since the last.
  schedule: "15 * * * *"
  concurrencyPolicy: Forbid
  startingDeadlineSeconds: 3000
  jobTemplate:
    spec:
      backoffLimit: 3
      activeDeadlineSeconds: 14400
      # 2 is bad usage and 3 a statement that is not final. Running again mends neither.
      podFailurePolicy:
        rules:
          - action: FailJob
            onExitCodes: {containerName: close, operator: In, values: [2, 3]}
      template:
        metadata:
          labels: {app.kubernetes.io/component: close}
        spec:
          restartPolicy: Never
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
            - name: close
              image: gridsettle
              args: [close, --due, --timeout, "1800"]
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
