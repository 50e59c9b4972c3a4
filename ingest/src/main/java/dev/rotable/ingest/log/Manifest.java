package dev.rotable.ingest.log;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the log holds at one moment. A file in its folder counts only if it is listed here.
 *
 * @param withdrawnFeeds readings that a later reading of the same file, with other settings,
 *     replaced; their rows stay in the segments but no longer count
 * @param positions how far each Kafka partition has been logged
 */
public record Manifest(
    List<Segment> segments,
    List<Load> loads,
    Set<Long> withdrawnFeeds,
    Map<String, Position> positions) {

  static final Manifest EMPTY = new Manifest(List.of(), List.of(), Set.of(), Map.of());

  /** How many Kafka messages have been logged, rejected ones included. */
  public long messagesRead() {
    return positions.values().stream().mapToLong(Position::rowsRead).sum();
  }

  public Manifest withSegments(List<Segment> added) {
    return new Manifest(
        Stream.concat(segments.stream(), added.stream()).toList(),
        loads,
        withdrawnFeeds,
        positions);
  }

  Manifest withoutSegments(List<Segment> removed) {
    List<Segment> kept = new ArrayList<>(segments);
    kept.removeAll(new HashSet<>(removed));
    return new Manifest(kept, loads, withdrawnFeeds, positions);
  }

  /** Adds readings of files, in place of any earlier readings of the same content. */
  public Manifest withLoads(List<Load> added) {
    Set<String> contents = added.stream().map(Load::content).collect(toSet());
    Map<Boolean, List<Load>> replaced =
        loads.stream()
            .collect(Collectors.partitioningBy(load -> contents.contains(load.content())));
    return new Manifest(
        segments,
        Stream.concat(requireNonNull(replaced.get(false)).stream(), added.stream()).toList(),
        Set.copyOf(
            Sets.union(
                withdrawnFeeds,
                requireNonNull(replaced.get(true)).stream().map(Load::feed).collect(toSet()))),
        positions);
  }

  public Manifest withPositions(Map<String, Position> reached) {
    Map<String, Position> moved = new TreeMap<>(positions);
    moved.putAll(reached);
    return new Manifest(segments, loads, withdrawnFeeds, moved);
  }
}
