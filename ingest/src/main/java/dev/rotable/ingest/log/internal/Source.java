package dev.rotable.ingest.log.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Manifest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A file or a topic whose rows count.
 *
 * @param path a file's absolute path; null for a topic
 * @param kinds the kinds of record in a file; null for a topic
 * @param rows those that were read, rejected ones included
 */
public record Source(String name, @Nullable String path, @Nullable String kinds, long rows) {
  /** Files in the order of their loading, each version of a path by itself, and then topics. */
  public static List<Source> allOf(Manifest manifest) {
    Map<String, List<Load>> byContent =
        manifest.loads().stream().collect(groupingBy(Load::content));
    List<Source> sources = new ArrayList<>();
    for (HeldFile file : manifest.heldFiles()) {
      List<Load> loads = byContent.getOrDefault(file.content(), List.of());
      sources.add(
          new Source(
              file.name(),
              file.path(),
              loads.stream().map(load -> load.kind().label()).distinct().collect(joining(", ")),
              loads.stream().mapToLong(Load::rowsRead).sum()));
    }
    Map<String, Long> topics = new TreeMap<>();
    manifest
        .messagesHeld()
        .forEach((partition, rows) -> topics.merge(topicOf(partition), rows, Long::sum));
    topics.values().removeIf(rows -> rows == 0);
    topics.forEach((topic, rows) -> sources.add(new Source(topic, null, null, rows)));
    return sources;
  }

  static String topicOf(String partition) {
    return partition.substring(0, partition.lastIndexOf('/'));
  }
}
