# The workers and the scheduled close. Kafka, Redis and the secret are yours: see docs/running/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: gridsettle
labels:
  - pairs: {app.kubernetes.io/name: gridsettle}
    includeSelectors: true
resources: [files.yaml, workers.yaml, close.yaml]
images:
  - {name: gridsettle, newTag: 0.2.0}
configMapGenerator:
  - name: gridsettle
    literals:
      - GRIDSETTLE_KAFKA=kafka:9092
      - GRIDSETTLE_REDIS=redis://redis:6379/0
      - GRIDSETTLE_PREFIX=gridsettle
      - GRIDSETTLE_REVIEW_ABOVE_CZK=100000
