apiVersion: 1
providers:
  - name: gridsettle
    type: file
    disableDeletion: true
    options:
      path: /etc/grafana/dashboards
