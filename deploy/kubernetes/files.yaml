# Issued reports and archived months. Every worker and every close must see the same files.
# User 10001 must be able to write to it. By default, the pods' fsGroup does not apply to a ReadWriteMany volume.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: gridsettle-files
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests: {storage: 20Gi}
