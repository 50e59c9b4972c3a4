package dev.rotable.ingest.load;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.Position;
import dev.rotable.ingest.log.internal.HeldFile;
import dev.rotable.ingest.read.Extract;
import dev.rotable.schemas.RecordKind;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files that the store holds, and those that this load has added so far, the latest last. A
 * reading is named by its file's digest, and a further reading of the same content by {@code
 * DIGEST#2} and so on.
 */
final class Holdings {
  private static final String AGAIN = "#";
  private static final int SHA_256_DIGITS = 64;

  private final Map<String, List<Load>> loads;
  private final ListMultimap<String, HeldFile> byFileName = ArrayListMultimap.create();
  private final ListMultimap<String, HeldFile> byDigest = ArrayListMultimap.create();
  private final Map<String, HeldFile> latestBefore = new HashMap<>();
  private final Map<RecordKind, String> latestReading = new EnumMap<>(RecordKind.class);

  Holdings(Manifest manifest) {
    loads = manifest.loads().stream().collect(groupingBy(Load::content));
    for (HeldFile file : manifest.heldFiles()) {
      add(file);
      latestBefore.put(file.path(), file);
    }
    long lastMessage =
        manifest.positions().values().stream().mapToLong(Position::loadedAt).max().orElse(0);
    manifest.loads().stream()
        .filter(load -> load.loadedAt() > lastMessage)
        .sorted(Comparator.comparingLong(Load::loadedAt))
        .forEach(load -> latestReading.put(load.kind(), load.content()));
  }

  static String digestOf(HeldFile file) {
    int end = file.content().indexOf(AGAIN);
    return end < 0 ? file.content() : file.content().substring(0, end);
  }

  static boolean haveSameBytes(HeldFile one, HeldFile other) {
    return one.content().regionMatches(0, other.content(), 0, SHA_256_DIGITS);
  }

  void add(HeldFile file) {
    for (List<HeldFile> files :
        List.of(byFileName.get(file.fileName()), byDigest.get(digestOf(file)))) {
      files.removeIf(file::isSameAs);
      files.add(file);
    }
  }

  /** A name for another reading of some content. */
  String newReading(String digest) {
    Set<String> taken = withDigest(digest).stream().map(HeldFile::content).collect(toSet());
    String reading = digest;
    for (int number = 2; taken.contains(reading); number++) {
      reading = digest + AGAIN + number;
    }
    return reading;
  }

  void makeLatest(SurveyedFile file, String reading) {
    file.extracts().forEach(extract -> latestReading.put(extract.kind(), reading));
  }

  /** Whether no records of the file's kinds were loaded after this reading of it. */
  boolean isLatest(SurveyedFile file, String reading) {
    return file.extracts().stream()
        .map(Extract::kind)
        .allMatch(kind -> reading.equals(latestReading.get(kind)));
  }

  /** Whether the file was the latest at its path before this load. */
  boolean wasLatestAtItsPath(HeldFile file) {
    return file.equals(latestBefore.get(file.path()));
  }

  /** The files of the same name, in any folder. */
  List<HeldFile> namesakes(HeldFile file) {
    return List.copyOf(byFileName.get(file.fileName()));
  }

  List<HeldFile> withDigest(String digest) {
    return List.copyOf(byDigest.get(digest));
  }

  /** The committed loads of a file's reading. */
  List<Load> loadsOf(HeldFile file) {
    return loads.getOrDefault(file.content(), List.of());
  }
}
