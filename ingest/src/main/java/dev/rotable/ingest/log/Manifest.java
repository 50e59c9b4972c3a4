package dev.rotable.ingest.log;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import dev.rotable.ingest.log.internal.Gap;
import dev.rotable.ingest.log.internal.HeldFile;
import dev.rotable.ingest.log.internal.Withdrawal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the log holds at one moment. A file in its folder counts only if it is listed here.
 *
 * @param withdrawnFeeds readings that were forgotten or replaced; their rows stay in the segments
 *     but no longer count
 * @param positions how far each Kafka partition has been logged
 * @param files where the loads came from, a path's latest last; see {@link #heldFiles}
 */
public record Manifest(
    List<Segment> segments,
    List<Load> loads,
    Set<Long> withdrawnFeeds,
    Map<String, Position> positions,
    List<HeldFile> files,
    List<Withdrawal> withdrawals,
    List<Gap> gaps) {
  static final Manifest EMPTY = new Manifest(List.of(), List.of(), Set.of(), Map.of());

  /** A manifest of format 1 has none of the last three. */
  public Manifest {
    files = requireNonNullElse(files, List.of());
    withdrawals = requireNonNullElse(withdrawals, List.of());
    gaps = requireNonNullElse(gaps, List.of());
  }

  public Manifest(
      List<Segment> segments,
      List<Load> loads,
      Set<Long> withdrawnFeeds,
      Map<String, Position> positions) {
    this(segments, loads, withdrawnFeeds, positions, List.of(), List.of(), List.of());
  }

  /** How many Kafka messages have been logged, rejected ones included. */
  public long messagesRead() {
    return positions.values().stream().mapToLong(Position::rowsRead).sum();
  }

  /** How many messages count, by topic and partition: those logged, less those forgotten. */
  public Map<String, Long> messagesHeld() {
    Map<String, Long> held = new TreeMap<>();
    positions.forEach(
        (id, position) -> held.merge(Position.source(id), position.rowsRead(), Long::sum));
    withdrawals.forEach(
        gone -> held.computeIfPresent(gone.source(), (source, rows) -> rows - gone.rows()));
    return held;
  }

  /** The files that count, with those that were loaded before paths were kept. */
  public List<HeldFile> heldFiles() {
    Set<String> placed = files.stream().map(HeldFile::content).collect(toSet());
    return Stream.concat(
            loads.stream()
                .filter(load -> !placed.contains(load.content()))
                .map(HeldFile::of)
                .distinct(),
            files.stream())
        .toList();
  }

  public Manifest withSegments(List<Segment> added) {
    return new Manifest(
        both(segments, added), loads, withdrawnFeeds, positions, files, withdrawals, gaps);
  }

  public Manifest withoutSegments(List<Segment> removed) {
    return new Manifest(
        less(segments, removed), loads, withdrawnFeeds, positions, files, withdrawals, gaps);
  }

  /** Adds readings of files, in place of any earlier readings of the same content. */
  public Manifest withLoads(List<Load> added) {
    Set<String> contents = added.stream().map(Load::content).collect(toSet());
    List<Load> replaced = loads.stream().filter(load -> contents.contains(load.content())).toList();
    return new Manifest(
            segments, both(loads, added), withdrawnFeeds, positions, files, withdrawals, gaps)
        .withdrawing(replaced.stream().map(Load::feed).collect(toSet()), List.of());
  }

  /** Stops feeds from counting, and enters why. */
  public Manifest withdrawing(Set<Long> feeds, List<Withdrawal> entries) {
    return new Manifest(
        segments,
        loads.stream().filter(load -> !feeds.contains(load.feed())).toList(),
        Set.copyOf(Sets.union(withdrawnFeeds, feeds)),
        positions,
        files,
        both(withdrawals, entries),
        gaps);
  }

  public Manifest withFiles(List<HeldFile> added, List<HeldFile> removed) {
    return new Manifest(
        segments,
        loads,
        withdrawnFeeds,
        positions,
        both(less(files, removed), added),
        withdrawals,
        gaps);
  }

  public Manifest withPositions(Map<String, Position> reached) {
    Map<String, Position> moved = new TreeMap<>(positions);
    moved.putAll(reached);
    return new Manifest(segments, loads, withdrawnFeeds, moved, files, withdrawals, gaps);
  }

  /** Changes each gap, and then adds those that are new. */
  public Manifest withGaps(UnaryOperator<Gap> change, List<Gap> found) {
    return new Manifest(
        segments,
        loads,
        withdrawnFeeds,
        positions,
        files,
        withdrawals,
        both(gaps.stream().map(change).toList(), found));
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static <T> List<T> less(List<T> all, List<T> removed) {
    Set<T> gone = new HashSet<>(removed);
    return all.stream().filter(item -> !gone.contains(item)).toList();
  }
}
