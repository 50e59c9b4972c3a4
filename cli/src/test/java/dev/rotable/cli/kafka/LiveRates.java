package dev.rotable.cli.kafka;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Sets;
import dev.rotable.cli.Cli;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.LiveTopic;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Compares the live topics with the views of a store. */
public final class LiveRates {
  private static final List<String> RATE =
      List.of(
          "aircraft_type",
          "part_key",
          "month",
          "window_months",
          "unit_hours",
          "failures",
          "unscheduled_removals",
          "mtbf",
          "mtbf_lower",
          "mtbf_upper",
          "mtbur");
  private static final List<String> ALERT =
      List.of("aircraft_type", "part_key", "month", "recent_removals", "q_value");

  private LiveRates() {}

  /** Waits until the topics hold exactly the rows of the views that meet a condition. */
  public static void awaitEqual(KafkaAccess kafka, Path store, String condition) {
    Set<String> rates = view(store, "part_reliability", RATE, condition);
    Set<String> alerts = view(store, "part_alert", ALERT, condition);
    assertThat(rates).isNotEmpty();
    await()
        .atMost(Duration.ofMinutes(3))
        .pollInterval(Duration.ofSeconds(1))
        .untilAsserted(
            () -> {
              assertSame(topic(kafka, kafka.topics().reliability(), RATE), rates);
              assertSame(topic(kafka, kafka.topics().alerts(), ALERT), alerts);
            });
  }

  private static void assertSame(Set<String> live, Set<String> expected) {
    assertThat(Sets.symmetricDifference(live, expected).stream().sorted().limit(6))
        .as("rows that differ, of %d live and %d expected", live.size(), expected.size())
        .isEmpty();
  }

  private static Set<String> view(Path store, String view, List<String> columns, String condition) {
    return new HashSet<>(
        Cli.lines(
            store,
            "SELECT " + String.join(", ", columns) + " FROM " + view + " WHERE " + condition));
  }

  private static Set<String> topic(KafkaAccess kafka, String name, List<String> fields)
      throws IOException {
    Set<String> rows = new HashSet<>();
    ObjectMapper json = new ObjectMapper();
    for (String value : new LiveTopic(kafka, name).read().values()) {
      JsonNode row = json.readTree(value);
      rows.add(fields.stream().map(field -> row.get(field).asText()).collect(joining("|")));
    }
    return rows;
  }
}
