package dev.rotable.ingest.internal.identity;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.cleanse.internal.Stated;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.WorkWords;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was done and why. The three columns are revised together, since the codes are often made
 * from the words: "Scheduled" gives malfunction 803, which must go when the word is corrected.
 *
 * @param stated the columns of the files that it comes from
 */
record WorkDone(
    String action, @Nullable String malfunction, @Nullable String reason, Heading stated, Row row) {
  private static final int ACTION = position("action_taken");
  private static final int MALFUNCTION = position("malfunction");
  private static final int REASON = position("reason");

  private static final Set<String> REMOVALS = Set.of("R", "P");
  private static final Set<String> REPAIRS = Set.of("B", "C", "Z");
  private static final String NO_FAULT = "799";

  /** The malfunctions that words stand for. None of them is a failure. */
  private static final Set<String> FROM_WORDS = Set.of(NO_FAULT, "800", "803", "812");

  /** In fewer rows, one reason throughout may be chance. */
  private static final int LEAST_ROWS_OF_A_LABEL = 10;

  static WorkDone in(@Nullable Object[] fields, Heading stated, Row row) {
    return new WorkDone(
        (String) requireNonNull(fields[ACTION]),
        (String) fields[MALFUNCTION],
        (String) fields[REASON],
        stated,
        row);
  }

  void writeTo(@Nullable Object[] fields) {
    fields[ACTION] = action;
    fields[MALFUNCTION] = malfunction;
    fields[REASON] = reason;
  }

  static boolean isRemoval(Line line) {
    return REMOVALS.contains(requireNonNull(line.get("action_taken")));
  }

  /** Equal for actions that may be two accounts of one piece of work, as removal and repair are. */
  static String family(Line line) {
    String action = (String) requireNonNull(line.get("action_taken"));
    return REMOVALS.contains(action) || REPAIRS.contains(action) || "ST".contains(action)
        ? "R"
        : action;
  }

  /** Equal for lines that would count alike, unless one is a removal and the other a repair. */
  static String sort(Line line) {
    Object code = line.get("malfunction");
    boolean isNoFailure =
        code instanceof String c && c.compareTo(NO_FAULT) >= 0 && c.compareTo("818") <= 0;
    String action = (String) requireNonNull(line.get("action_taken"));
    return ("ST".contains(action) ? action : family(line)) + (isNoFailure ? code : "");
  }

  /**
   * This, as a later row revises it.
   *
   * @param isWhole whether a blank of that row erases
   */
  WorkDone then(WorkDone later, boolean isWhole, Context context) {
    boolean isRepeat =
        action.equals(later.action)
            && Objects.equals(malfunction, later.malfunction)
            && Objects.equals(reason, later.reason);
    if (isRepeat || (isWhole && !later.lacksAColumnOf(this))) {
      return later;
    }
    String deed = actionAfter(later);
    if (!isWhole && reportsFailure() && later.onlyLabelsItsFile(this, context)) {
      return new WorkDone(deed, malfunction, reason, stated, row);
    }
    if (!isWhole && later.reportsFailure() && onlyLabelsItsFile(later, context)) {
      return new WorkDone(deed, later.malfunction, later.reason, stated, row);
    }
    String why = reasonAfter(later);
    return new WorkDone(deed, malfunctionAfter(later, deed, why), why, stated, row);
  }

  private boolean lacksAColumnOf(WorkDone earlier) {
    return Stream.of("action_taken", "malfunction", "reason", Stated.FINDING)
        .anyMatch(column -> stated.lacks(column) && !earlier.stated.lacks(column));
  }

  /** A log of faults does not say that the part stayed on. */
  private String actionAfter(WorkDone later) {
    boolean isInferred = later.stated.isKnown() && !later.stated.has("action_taken");
    boolean isKept =
        stated.has("action_taken")
            || (REMOVALS.contains(action) && REPAIRS.contains(later.action))
            || (later.reason == null && reason != null && !REMOVALS.contains(later.action));
    return isInferred && isKept ? action : later.action;
  }

  /** A reason may come from a type and a shop finding, and a later row may give only one. */
  private @Nullable String reasonAfter(WorkDone later) {
    if (reason == null || later.reason == null) {
      return later.reason != null ? later.reason : reason;
    }
    List<String> before = parts(reason);
    List<String> after = parts(later.reason);
    if (before.size() > after.size() && before.containsAll(after)) {
      return reason;
    }
    Stream<String> parts = after.stream();
    if (later.stated.lacks("reason") && !stated.lacks("reason")) {
      boolean hasFindingLast = stated.has(Stated.FINDING) && before.size() > 1;
      Stream<String> types = before.stream().filter(part -> !isFinding(part));
      parts = Stream.concat(hasFindingLast ? types.limit(before.size() - 1) : types, parts);
    } else if (stated.has(Stated.FINDING)
        && (later.stated.lacks(Stated.FINDING) || after.size() < before.size())
        && after.stream().noneMatch(WorkDone::isFinding)) {
      parts = Stream.concat(parts, before.stream().filter(WorkDone::isFinding));
    }
    return parts.collect(joining(WorkWords.SEPARATOR));
  }

  private @Nullable String malfunctionAfter(WorkDone later, String deed, @Nullable String why) {
    if (later.hasOwnCode() || hasOwnCode()) {
      return later.hasOwnCode() ? later.malfunction : malfunction;
    }
    Optional<String> meant = why == null ? Optional.empty() : meant(why);
    if (meant.isPresent() && (REMOVALS.contains(deed) || REPAIRS.contains(deed))) {
      return meant.get();
    }
    // What is left was made from the words of an action.
    boolean isActionRestated = !later.stated.lacks("action_taken");
    return isActionRestated || !Objects.equals(why, reason) ? later.malfunction : malfunction;
  }

  /** Whether the malfunction was written as a code, and not made from words. */
  private boolean hasOwnCode() {
    if (malfunction == null || !FROM_WORDS.contains(malfunction)) {
      return malfunction != null;
    }
    boolean isFromReason = reason != null && meant(reason).filter(malfunction::equals).isPresent();
    return !isFromReason && !stated.lacks("malfunction");
  }

  /** A removal with no word on why is only taken for a failure, and does not report one. */
  private boolean reportsFailure() {
    return (malfunction == null || !FROM_WORDS.contains(malfunction))
        && (REPAIRS.contains(action)
            || (REMOVALS.contains(action)
                && (reason != null || malfunction != null || stated.hasConstant("action_taken"))));
  }

  /**
   * A log of all changes may call every one scheduled, beside a shorter log of the breakdowns among
   * them. Such a reason describes the file, and is no finding about the row.
   */
  private boolean onlyLabelsItsFile(WorkDone other, Context context) {
    if (!"803".equals(malfunction) || row.extract() == other.row.extract()) {
      return false;
    }
    long otherRows = context.extent(other.row).map(Known.Extent::rows).orElse(0L);
    Heading file = row.stated();
    return file.hasConstant("reason")
        || file.hasConstant("malfunction")
        || (file.hasConstant("action_taken") && reason == null && file.lacks("malfunction"))
        || context
            .extent(row)
            .filter(Known.Extent::hasOneReason)
            .filter(all -> reason != null && all.rows() >= LEAST_ROWS_OF_A_LABEL)
            .filter(all -> all.rows() > otherRows)
            .isPresent();
  }

  private static boolean isFinding(String part) {
    return meant(part).filter(NO_FAULT::equals).isPresent()
        || part.toLowerCase(Locale.ROOT).contains("confirmed");
  }

  private static Optional<String> meant(String reason) {
    return WorkWords.ofReason(reason).map(WorkWords.Meaning::malfunction);
  }

  private static List<String> parts(String reason) {
    return List.of(reason.split(WorkWords.SEPARATOR, -1));
  }

  private static int position(String column) {
    return RecordKind.MAF.schema().getField(column).pos();
  }
}
