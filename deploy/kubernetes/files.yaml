# Issued reports and archived months. Every worker and every close must see the same files.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: gridsettle-files
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests: {storage: 20Gi}
