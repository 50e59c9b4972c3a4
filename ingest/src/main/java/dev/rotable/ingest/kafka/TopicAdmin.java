package dev.rotable.ingest.kafka;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Creates and inspects the topics. It is the first contact, so it gives the clear errors. */
public final class TopicAdmin implements AutoCloseable {
  private static final int PARTITIONS = 4;
  private static final int PATIENT_TRIES = 50;
  private static final int FIRST_ANSWER_MILLIS = 15_000;
  private static final Map<String, String> COMPACTED = Map.of("cleanup.policy", "compact");

  /** A store that is down for a week, or is made later, must still find its records. */
  private static final Map<String, String> KEPT = Map.of("retention.ms", "-1");

  private final KafkaAccess kafka;
  private final Admin admin;
  private final Set<String> expected = new HashSet<>();

  public TopicAdmin(KafkaAccess kafka) {
    this.kafka = kafka;
    try {
      admin = Admin.create(kafka.properties());
    } catch (KafkaException | IllegalArgumentException e) {
      throw new InvalidInputException("Cannot use the Kafka settings: " + kafka.describe(e));
    }
  }

  /** Whether a broker answers so soon. A refusal is an answer. */
  public boolean answersWithin(Duration patience) {
    return !fails(
        admin.listTopics(new ListTopicsOptions().timeoutMs((int) patience.toMillis())).names(),
        TimeoutException.class);
  }

  /** Creates those of the topics of records that are missing, as far as this user may. */
  public void ensureInputs() {
    createIfAllowed(kafka.topics().inputs().keySet(), KEPT);
  }

  /** Creates the topic of a kind that is about to be sent, or says why it cannot. */
  void ensureInput(RecordKind kind) {
    ensure(List.of(kafka.topics().of(kind)), KEPT);
  }

  /** Whether rejected messages can be copied to their topic, which is created if need be. */
  boolean offersDeadLetters() {
    createIfAllowed(List.of(kafka.topics().deadLetters()), Map.of());
    return !describeIfAllowed(kafka.topics().deadLetters(), AclOperation.WRITE).isEmpty();
  }

  public void ensureLiveTopics() {
    ensure(List.of(kafka.topics().reliability(), kafka.topics().alerts()), COMPACTED);
  }

  /** Whether this user can keep a live topic, which is created if need be. */
  public boolean offers(LiveTopic topic) {
    createIfAllowed(List.of(topic.name()), COMPACTED);
    return !describeIfAllowed(topic.name(), AclOperation.READ, AclOperation.WRITE).isEmpty();
  }

  /** Every partition of the topics of records that this user may read, as it is now. */
  public List<Partition> partitions() {
    return partitions(kafka.topics().inputs().keySet());
  }

  /** Topics that should be there, and are waited for a moment if the broker does not know them. */
  void expect(Set<String> names) {
    expected.addAll(names);
  }

  List<Partition> partitions(Set<String> names) {
    Map<String, TopicDescription> topics = new HashMap<>();
    names.forEach(name -> topics.putAll(describeIfAllowed(name, AclOperation.READ)));
    List<TopicPartition> all = new ArrayList<>();
    topics.forEach(
        (name, topic) ->
            topic.partitions().forEach(p -> all.add(new TopicPartition(name, p.partition()))));
    Map<TopicPartition, Long> first = offsets(all, OffsetSpec.earliest());
    Map<TopicPartition, Long> end = offsets(all, OffsetSpec.latest());
    return all.stream()
        .map(
            p ->
                new Partition(
                    p.topic(),
                    requireNonNull(topics.get(p.topic())).topicId().toString(),
                    p.partition(),
                    first.getOrDefault(p, 0L),
                    end.getOrDefault(p, 0L)))
        .sorted(comparing(Partition::topic).thenComparingInt(Partition::number))
        .toList();
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }

  private void ensure(List<String> names, Map<String, String> config) {
    createMissing(names, config)
        .forEach(
            (name, created) -> {
              if (fails(created, AuthorizationException.class)) {
                throw new InvalidInputException(
                    "Kafka at "
                        + kafka.servers()
                        + ": this user may neither see nor create the topic "
                        + name);
              }
              if (!fails(created, TopicExistsException.class)) {
                await(created);
              }
            });
  }

  /** A broker's policy may forbid a topic too. Anything else that goes wrong is an error. */
  private void createIfAllowed(Collection<String> names, Map<String, String> config) {
    createMissing(names, config)
        .forEach(
            (name, created) -> {
              if (!fails(created, AuthorizationException.class)
                  && !fails(created, PolicyViolationException.class)) {
                if (!fails(created, TopicExistsException.class)) {
                  await(created);
                }
                expected.add(name);
              }
            });
  }

  private Map<String, KafkaFuture<Void>> createMissing(
      Collection<String> names, Map<String, String> config) {
    Set<String> present =
        await(admin.listTopics(new ListTopicsOptions().timeoutMs(FIRST_ANSWER_MILLIS)).names());
    List<NewTopic> missing =
        names.stream()
            .filter(name -> !present.contains(name))
            .map(
                name ->
                    new NewTopic(name, Optional.of(PARTITIONS), Optional.empty()).configs(config))
            .toList();
    return admin.createTopics(missing).values();
  }

  private Map<String, TopicDescription> describeIfAllowed(String name, AclOperation... needed) {
    var answer = describe(List.of(name), expected.contains(name) ? PATIENT_TRIES : 0);
    if (fails(answer, UnknownTopicOrPartitionException.class)
        || fails(answer, AuthorizationException.class)) {
      return Map.of();
    }
    Map<String, TopicDescription> found = await(answer);
    Set<AclOperation> allowed = requireNonNull(found.get(name)).authorizedOperations();
    return allowed == null || allowed.containsAll(List.of(needed)) ? found : Map.of();
  }

  /** A topic that was just created takes a moment to be known to every broker. */
  private KafkaFuture<Map<String, TopicDescription>> describe(List<String> names, int retries) {
    var options = new DescribeTopicsOptions().includeAuthorizedOperations(true);
    var answer = admin.describeTopics(names, options).allTopicNames();
    for (int tries = 0;
        tries < retries && fails(answer, UnknownTopicOrPartitionException.class);
        tries++) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(200));
      answer = admin.describeTopics(names, options).allTopicNames();
    }
    return answer;
  }

  private Map<TopicPartition, Long> offsets(List<TopicPartition> partitions, OffsetSpec which) {
    Map<TopicPartition, Long> offsets = new HashMap<>();
    await(
            admin
                .listOffsets(
                    partitions.stream().collect(Collectors.toMap(p -> p, p -> which)),
                    new ListOffsetsOptions(IsolationLevel.READ_COMMITTED))
                .all())
        .forEach((partition, found) -> offsets.put(partition, found.offset()));
    return offsets;
  }

  private static boolean fails(KafkaFuture<?> answer, Class<? extends Exception> with) {
    return answer
        .toCompletionStage()
        .handle((value, e) -> e != null && with.isInstance(Throwables.getRootCause(e)))
        .toCompletableFuture()
        .join();
  }

  private <T> T await(KafkaFuture<T> answer) {
    try {
      return answer.get();
    } catch (ExecutionException e) {
      String problem = "Kafka at " + kafka.servers() + ": " + kafka.describe(e);
      if (e.getCause() instanceof TimeoutException) {
        throw new IllegalStateException(
            problem
                + " Is a broker there, and does --kafka-config give its security.protocol?"
                + " \"rotable broker\" starts a local one.");
      }
      throw e.getCause() instanceof AuthenticationException
              || e.getCause() instanceof AuthorizationException
          ? new InvalidInputException(problem)
          : new IllegalStateException(problem);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while asking Kafka", e);
    }
  }
}
