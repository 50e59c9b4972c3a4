package dev.rotable.bench;

import com.google.common.collect.Streams;
import dev.rotable.cli.kafka.LocalBroker;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.Partition;
import dev.rotable.ingest.kafka.TopicAdmin;
import dev.rotable.ingest.kafka.Topics;
import dev.rotable.ingest.store.Store;
import dev.rotable.synthetic.Deployment;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "stream",
    description = "How fast the stream takes a backlog, and its delay from record to rate.",
    showDefaultValues = true)
final class StreamSpeed implements Callable<Integer> {
  private static final int PROBES = 9;
  private static final Duration PATIENCE = Duration.ofMinutes(15);

  @Option(names = "--records")
  private long records = 200_000;

  @Option(names = "--parts")
  private int parts = 5000;

  @Option(names = "--checkpoint-interval")
  private String checkpointInterval = "5s";

  @Override
  public Integer call() throws Exception {
    try (Scratch scratch = Scratch.create();
        LocalBroker broker = LocalBroker.start(scratch.resolve("broker"), 0, Map.of())) {
      Deployment.defaults().withRecords(records).withParts(parts).writeTo(scratch.resolve("input"));
      Timed.rotable("publish", scratch.resolve("input"), "--kafka", broker.address())
          .print("rotable publish");
      long backlog;
      try (TopicAdmin admin =
          new TopicAdmin(
              new KafkaAccess(broker.address(), new Properties(), new Topics("rotable")))) {
        admin.ensureLiveTopics();
        backlog = admin.partitions().stream().mapToLong(Partition::endOffset).sum();
      }
      Store store = Store.openOrCreate(scratch.resolve("store"));
      long start = System.nanoTime();
      Process stream =
          Build.checkout()
              .command(
                  "stream",
                  "--kafka",
                  broker.address(),
                  "--store",
                  store.folder(),
                  "--checkpoint-interval",
                  checkpointInterval)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        while (store.log().manifest().messagesRead() < backlog) {
          check(start);
          Thread.sleep(100);
        }
        report("in the log", backlog, start);
        probe(broker.address(), backlog, start);
      } finally {
        stream.destroyForcibly().waitFor();
      }
    }
    return 0;
  }

  /** The first probe's rate comes once the backlog is counted; the others time the delay. */
  private static void probe(String broker, long backlog, long start) throws Exception {
    Map<String, Object> kafka = Map.of("bootstrap.servers", broker);
    Map<String, Object> reader =
        Map.of("bootstrap.servers", broker, "group.id", "bench", "auto.offset.reset", "earliest");
    double[] delays = new double[PROBES + 1];
    try (var producer = new KafkaProducer<>(kafka, new StringSerializer(), new StringSerializer());
        var rates =
            new KafkaConsumer<>(reader, new StringDeserializer(), new StringDeserializer())) {
      rates.subscribe(List.of("rotable.reliability"));
      for (int i = 0; i <= PROBES; i++) {
        String niin = "99999990" + i;
        String maf =
            "{\"jcn\": \"ZZ100100%d\", \"niin\": \"%s\", \"aircraft_type\": \"F-14\","
                + " \"action_taken\": \"R\", \"received_at\": \"2025-06-01\"}";
        long sent = System.nanoTime();
        producer.send(new ProducerRecord<>("rotable.maf", maf.formatted(i, niin))).get();
        while (Streams.stream(rates.poll(Duration.ofMillis(50)))
            .noneMatch(rate -> rate.key().contains(niin))) {
          check(start);
        }
        delays[i] = (System.nanoTime() - sent) / 1e9;
        if (i == 0) {
          report("counted and published", backlog, start);
        }
        // So that probes do not all fall just after a checkpoint.
        Thread.sleep(i * 617L);
      }
    }
    Arrays.sort(delays, 1, delays.length);
    System.out.printf(
        "Delay from record to rate: median %.1f s, worst of %d %.1f s%n",
        delays[1 + PROBES / 2], PROBES, delays[PROBES]);
  }

  private static void report(String state, long backlog, long start) {
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        "%,d messages %s after %.1f s, start included: %,.0f a second%n",
        backlog, state, seconds, backlog / seconds);
  }

  private static void check(long start) {
    if (System.nanoTime() - start > PATIENCE.toNanos()) {
      throw new IllegalStateException("The stream did not catch up within " + PATIENCE);
    }
  }
}
