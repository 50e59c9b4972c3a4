package dev.rotable.ingest.load;

import static com.google.common.collect.Iterables.getLast;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.Lists;
import dev.rotable.ingest.load.internal.FileState;
import dev.rotable.ingest.log.internal.HeldFile;
import dev.rotable.ingest.read.Extract;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Decides of each file whether it is one that the store holds, a copy of one, or a new load. Known
 * content is a new load if it was exported again after other records: 2, then 20, then 2 is 2.
 */
final class Arrivals {
  private final Holdings holdings;
  private final DatedFolders dated = new DatedFolders();
  private final Moves moves;
  private final Predicate<HeldFile> isDamaged;
  private final boolean replaces;
  private final Consumer<String> say;
  private final Map<String, String> givenDigests = new HashMap<>();
  private final Set<HeldFile> alone = new HashSet<>();
  private final List<String> copies = new ArrayList<>();

  Arrivals(
      Holdings holdings,
      Overlap overlap,
      Predicate<HeldFile> isDamaged,
      boolean replaces,
      Consumer<String> say) {
    this.holdings = holdings;
    this.moves = new Moves(holdings, dated, overlap);
    this.isDamaged = isDamaged;
    this.replaces = replaces;
    this.say = say;
  }

  /** Places the files in turn, and adds them to the holdings. */
  List<Arrival> of(List<SurveyedFile> files) {
    List<HeldFile> given = files.stream().map(Arrivals::entry).toList();
    Map<List<RecordKind>, Long> ofKinds =
        files.stream().collect(groupingBy(Arrivals::kinds, counting()));
    for (int i = 0; i < files.size(); i++) {
      if (ofKinds.getOrDefault(kinds(files.get(i)), 0L) == 1) {
        alone.add(given.get(i));
      }
      moves.enter(files.get(i), given.get(i));
      givenDigests.put(given.get(i).path(), given.get(i).content());
    }
    List<Arrival> arrivals = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      arrivals.add(place(files.get(i), given.get(i)));
    }
    if (!copies.isEmpty()) {
      say.accept(
          copies.get(0)
              + (copies.size() == 1 ? "" : " and " + (copies.size() - 1) + " more")
              + ": loaded before from another place. A file that was moved or copied does not"
              + " overrule later loads.");
    }
    return arrivals;
  }

  private static List<RecordKind> kinds(SurveyedFile file) {
    return file.extracts().stream().map(Extract::kind).toList();
  }

  private static HeldFile entry(SurveyedFile file) {
    FileState state = file.state();
    return HeldFile.of(file.path(), file.content(), state == null ? null : state.mark());
  }

  private Arrival place(SurveyedFile file, HeldFile given) {
    List<HeldFile> own = versions(given, Set.of());
    List<HeldFile> versions =
        endsWith(own, given) && !replaces ? own : versions(given, moves.formerPaths(file, given));
    if (endsWith(versions, given)) {
      HeldFile held = given.withContent(requireNonNull(getLast(versions)).content());
      if (own.isEmpty()) {
        noteCopy(file, held);
        holdings.add(held);
      }
      return new Arrival(file, held, versions, false);
    }
    List<HeldFile> equals = Lists.reverse(holdings.withDigest(given.content()));
    Optional<HeldFile> damaged = equals.stream().filter(isDamaged).findFirst();
    if (damaged.isPresent()) {
      // An earlier version that is put back to mend the log does not become the path's latest.
      HeldFile held = given.withContent(damaged.get().content());
      if (own.stream().noneMatch(held::isSameAs)) {
        holdings.add(held);
      }
      return new Arrival(file, held, versions, false);
    }
    Optional<HeldFile> shared =
        (versions.isEmpty() ? original(given, equals) : Optional.<HeldFile>empty())
            .or(
                () ->
                    equals.stream().filter(it -> holdings.isLatest(file, it.content())).findAny());
    HeldFile held =
        given.withContent(
            shared.map(HeldFile::content).orElseGet(() -> holdings.newReading(given.content())));
    if (shared.isPresent()) {
      noteCopy(file, held);
    } else if (!replaces || versions.isEmpty()) {
      holdings.makeLatest(file, held.content());
      if (!equals.isEmpty()) {
        say.accept(
            given.name()
                + ": repeats what "
                + (equals.get(0).path().equals(given.path()) ? "it" : equals.get(0).name())
                + " held before other records were loaded, and counts as the latest load.");
      }
    }
    tellOfEarlier(given, versions);
    holdings.add(held);
    return new Arrival(file, held, versions, true);
  }

  /** Of the files with the same content, the one that a file at a new path is a copy of. */
  private Optional<HeldFile> original(HeldFile given, List<HeldFile> equals) {
    List<HeldFile> sameName =
        equals.stream().filter(other -> other.fileName().equals(given.fileName())).toList();
    return equals.stream()
        .filter(other -> isRenamed(given, other))
        .findFirst()
        .or(() -> sameName.stream().filter(it -> dated.haveSameDate(it, given)).findFirst())
        .or(() -> sameName.stream().findFirst().filter(it -> !followsOtherContent(given)));
  }

  /** The very file under another name, or one that was set aside when its path got new content. */
  private boolean isRenamed(HeldFile given, HeldFile other) {
    return (given.mark() != null && given.mark().equals(other.mark()))
        || (!givenDigests.getOrDefault(other.path(), given.content()).equals(given.content())
            && holdings.wasLatestAtItsPath(other));
  }

  /**
   * Whether an earlier folder of its series had this content, and the last had other. For a file
   * that is the only one of its kind in this load, every folder is of the series.
   */
  private boolean followsOtherContent(HeldFile given) {
    List<HeldFile> series =
        holdings.namesakes(given).stream()
            .filter(other -> alone.contains(given) || dated.areOneSeries(other, given))
            .toList();
    return !endsWith(series, given)
        && series.stream().map(Holdings::digestOf).anyMatch(given.content()::equals);
  }

  private List<HeldFile> versions(HeldFile given, Set<String> formerPaths) {
    return holdings.namesakes(given).stream()
        .filter(other -> other.path().equals(given.path()) || formerPaths.contains(other.path()))
        .toList();
  }

  private static boolean endsWith(List<HeldFile> versions, HeldFile given) {
    return !versions.isEmpty()
        && Holdings.digestOf(requireNonNull(getLast(versions))).equals(given.content());
  }

  private void noteCopy(SurveyedFile file, HeldFile held) {
    if (!holdings.isLatest(file, held.content())) {
      copies.add(held.name());
    }
  }

  private void tellOfEarlier(HeldFile given, List<HeldFile> versions) {
    if (!replaces
        && !versions.isEmpty()
        && !Holdings.haveSameBytes(requireNonNull(getLast(versions)), given)) {
      HeldFile last = requireNonNull(getLast(versions));
      say.accept(
          given.name()
              + ": was loaded before with other content"
              + (last.path().equals(given.path()) ? "" : ", as " + last.name())
              + ". Rows that describe the same events revise the earlier ones, and the rest are"
              + " added. Rows that this file lacks still count, unless it is loaded with"
              + " --replace.");
    } else if (replaces && versions.isEmpty()) {
      Lists.reverse(moves.goneNamesakes(given)).stream()
          .findFirst()
          .filter(gone -> !Holdings.digestOf(gone).equals(given.content()))
          .ifPresent(
              gone ->
                  say.accept(
                      "%s: is not taken for a new version of %s, which is gone and still counts. If it is one, run \"rotable forget %s\"."
                          .formatted(given.name(), gone.name(), gone.path())));
    }
  }
}
