# Kafka, a Flink session cluster, the continuous job and the scheduled analysis.
# Build first with "mvn package -DskipTests". See docs/operations.md.
name: rotable

x-flink: &flink
  image: flink:2.2.1-java17
  restart: unless-stopped
  environment:
    FLINK_PROPERTIES: |
      jobmanager.rpc.address: jobmanager
      taskmanager.numberOfTaskSlots: 2
      taskmanager.memory.process.size: 4g
      taskmanager.memory.managed.fraction: 0.2
  volumes:
    - store:/store

# Rotable runs as the Flink image's user, so that it and the TaskManagers can write the same files.
x-rotable: &rotable
  image: flink:2.2.1-java17
  user: flink
  restart: unless-stopped
  entrypoint: [java, -jar, /rotable/rotable.jar]
  volumes:
    - ./cli/target:/rotable:ro
    - store:/store

services:
  kafka:
    image: apache/kafka:4.2.0
    restart: unless-stopped
    ports:
      - 127.0.0.1:9092:9092
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,DOCKER://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,DOCKER://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,DOCKER:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: DOCKER
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, kafka:19092]
      interval: 15s
      timeout: 15s
      retries: 10

  # A new volume belongs to root, and the image's own user, flink, may not change that.
  prepare-store:
    <<: *flink
    restart: "no"
    user: root
    entrypoint: [chown, flink:flink, /store]

  jobmanager:
    <<: *flink
    command: [jobmanager]
    ports:
      - 127.0.0.1:8081:8081
    depends_on:
      prepare-store: {condition: service_completed_successfully}
    healthcheck:
      test: [CMD, bash, -c, "echo > /dev/tcp/127.0.0.1/8081"]
      interval: 10s
      timeout: 5s
      retries: 12

  taskmanager:
    <<: *flink
    command: [taskmanager]
    deploy:
      replicas: 2
    depends_on:
      jobmanager: {condition: service_healthy}

  stream:
    <<: *rotable
    command: [stream, --store, /store, --kafka, kafka:19092, --flink, jobmanager:8081]
    stop_grace_period: 30s
    depends_on:
      kafka: {condition: service_healthy}
      taskmanager: {condition: service_started}
    healthcheck:
      test: [CMD, bash, -c, "find /store/stream/checkpoints -name _metadata -mmin -15 | grep -q ."]
      interval: 15s
      timeout: 5s
      start_period: 3m

  analyze:
    <<: *rotable
    command: [analyze, --store, /store, --every, 15m, --report, --flink, jobmanager:8081]
    depends_on:
      stream: {condition: service_healthy}

volumes:
  kafka:
  store:
