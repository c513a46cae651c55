# One machine's installation. docs/running/deployment.md explains it.
name: gridsettle

x-service: &service
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: json-file
    options: {max-size: 10m, max-file: "3"}

x-gridsettle: &gridsettle
  <<: *service
  build: .
  init: true
  read_only: true
  cap_drop: [ALL]
  tmpfs: [/tmp]
  environment: &settings
    GRIDSETTLE_KAFKA: kafka:19092
    GRIDSETTLE_REDIS: redis://redis:6379/0
    GRIDSETTLE_REDIS_PASSWORD: ${REDIS_PASSWORD:?copy .env.example to .env and set it there}
    GRIDSETTLE_PREFIX: ${GRIDSETTLE_PREFIX:-gridsettle}
    GRIDSETTLE_SYSTEM: ${GRIDSETTLE_SYSTEM:-}
    GRIDSETTLE_REVIEW_ABOVE_CZK: ${GRIDSETTLE_REVIEW_ABOVE_CZK:-100000}
    GRIDSETTLE_NIL: ${GRIDSETTLE_NIL:-}
    GRIDSETTLE_API_TOKENS: ${GRIDSETTLE_API_TOKENS:-}

x-worker: &worker
  <<: *gridsettle
  # A month without binding prices then has provisional statements, and not a fault for each site.
  command: [worker, --indicative]
  stop_grace_period: 45s
  volumes:
    - reports:/var/lib/gridsettle/reports
    - archive:/var/lib/gridsettle/archive
  depends_on:
    kafka: {condition: service_healthy}
    redis: {condition: service_healthy}
  healthcheck:
    test: [CMD, python, -c, "import http.client as h; c = h.HTTPConnection('127.0.0.1', 6066); c.request('GET', '/readyz'); raise SystemExit(c.getresponse().status != 200)"]
    interval: 10s
    timeout: 5s
    start_period: 5m

services:
  kafka:
    <<: *service
    image: apache/kafka:4.1.1
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_LISTENERS: INTERNAL://:19092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: INTERNAL://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INTERNAL:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # A topic that a producer created would expire its messages, and the workers would refuse it.
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_HEAP_OPTS: -Xms256m -Xmx1g
    healthcheck:
      test: [CMD-SHELL, "KAFKA_HEAP_OPTS=-Xmx128m /opt/kafka/bin/kafka-broker-api-versions.sh --bootstrap-server 127.0.0.1:9092 > /dev/null"]
      interval: 20s
      timeout: 15s
      start_period: 2m

  redis:
    <<: *service
    image: redis:8.2.2-bookworm
    command:
      - redis-server
      - --appendonly
      - "yes"
      - --save
      - ""
      - --maxmemory
      - ${REDIS_MAXMEMORY:-1gb}
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?copy .env.example to .env and set it there}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?copy .env.example to .env and set it there}
    ports: ["127.0.0.1:6379:6379"]
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]
      interval: 5s
      timeout: 3s
      start_period: 2m

  worker-1:
    <<: *worker
    ports: ["127.0.0.1:6066:6066"]

  worker-2:
    <<: *worker
    ports: ["127.0.0.1:6067:6066"]

  prometheus:
    <<: *service
    image: prom/prometheus:v3.5.0
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.time=90d
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:9090/-/ready"]
      interval: 10s
      timeout: 5s
      start_period: 1m

  grafana:
    <<: *service
    image: grafana/grafana:12.3.1
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?copy .env.example to .env and set it there}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/gridsettle.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ./deploy/grafana/provisioning/datasources:/etc/grafana/provisioning/datasources:ro
      - ./deploy/grafana/provisioning/dashboards:/etc/grafana/provisioning/dashboards:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    depends_on:
      prometheus: {condition: service_healthy}
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:3000/api/health"]
      interval: 10s
      timeout: 5s
      start_period: 2m

  demo:
    <<: *gridsettle
    profiles: [demo]
    restart: on-failure:5
    entrypoint: [sh, /demo.sh]
    environment:
      <<: *settings
      # Invented sites must not reach the real prefix, where Kafka would keep them for ever.
      GRIDSETTLE_PREFIX: ${GRIDSETTLE_PREFIX:-demo}
      DEMO_SITES: ${DEMO_SITES:-100}
    volumes:
      - ./deploy/demo.sh:/demo.sh:ro
      - reports:/var/lib/gridsettle/reports
      - archive:/var/lib/gridsettle/archive
    depends_on:
      worker-1: {condition: service_healthy}

volumes:
  kafka:
  redis:
  reports:
  archive:
  prometheus:
  grafana:
