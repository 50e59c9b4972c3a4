package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.WorkWords;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells the kind of record from a sheet's headers and, where a log of maintenance could pass for
 * something else, from its words.
 *
 * @param inferred what had to be added to the settings to read it so
 */
record Recognition(ColumnMapping mapping, FileRule inferred) {

  static Recognition of(Sample sample, ReadSettings settings) {
    RecordKind given = settings.kind().orElse(null);
    ColumnMapping claimed =
        given == null
            ? KindClaims.strongest(sample.headers(), settings)
            : new ColumnMapping(given, sample.headers(), settings.aliases(given), settings.rule());
    if (given != null && given != RecordKind.MAF) {
      return new Recognition(claimed, FileRule.NONE);
    }
    FileRule inferred = reasonByItsWords(sample, settings);
    var asMaf = new Mappings(RecordKind.MAF, sample.headers(), settings.with(inferred));
    return claimed.kind() == RecordKind.MAF || isLog(claimed, asMaf, sample, inferred)
        ? new Recognition(asMaf.ofHeader(), inferred)
        : new Recognition(claimed, FileRule.NONE);
  }

  /** A column of words such as "Unscheduled" gives the reason, whatever its header. */
  private static FileRule reasonByItsWords(Sample sample, ReadSettings settings) {
    ColumnMapping log = new Mappings(RecordKind.MAF, sample.headers(), settings).ofHeader();
    boolean isCoded = log.has("action_taken") && log.has("jcn") && !log.usesLaterHeaders();
    if (isCoded || !log.has("received_at") || settings.rule().columns().containsKey("reason")) {
      return FileRule.NONE;
    }
    List<String> found =
        log.unclaimed().stream()
            // A status reads "Scheduled" or "Planned" for work that has not been done yet.
            .filter(header -> !HeaderAliases.key(header).matches(".*(status|state|priority).*"))
            .filter(header -> sample.isMostly(header, Recognition::isPlainTerm))
            // Beside a reason, words such as "checked" add nothing.
            .filter(
                header ->
                    !log.has("reason") || sample.isMostly(header, c -> WorkWords.isCause(c.text())))
            .toList();
    return found.isEmpty()
        ? FileRule.NONE
        : FileRule.NONE.withColumn(
            "reason", Stream.concat(log.headersOf("reason").stream(), found.stream()).toList());
  }

  /** Short terms such as S or PM could be anything under an unknown header. */
  private static boolean isPlainTerm(Cell cell) {
    return cell.text().length() > 2 && WorkWords.isTerm(cell.text());
  }

  private static boolean isLog(
      ColumnMapping claimed, Mappings asMaf, Sample sample, FileRule inferred) {
    ColumnMapping log = asMaf.ofHeader();
    if (!claimed.isComplete() && log.size() > claimed.size()) {
      return true;
    }
    if (!log.isComplete()) {
      return false;
    }
    boolean namesPart = log.has("part_number") || log.has("niin");
    boolean isFreeToBeLog =
        !claimed.isComplete()
            || switch (claimed.kind()) {
              // Flights may be "Scheduled" too, so here only a header makes a reason.
              case FLIGHT -> namesPart || (log.has("reason") && inferred.columns().isEmpty());
              case SUPPLY -> !KindClaims.hasAny(claimed, List.of("document_number", "ordered_at"));
              case INSTALLATION -> !isHistoryOfFitment(claimed, log, sample);
              case ALLOWANCE -> false;
              case MAF, CATALOG -> true;
            };
    return isFreeToBeLog
        && (log.has("action_taken") || log.deed().isPresent() || givesReasons(asMaf, sample));
  }

  /**
   * With dates of installation, it has units that are still fitted or gives no reasons. Without
   * them, it gives no reasons and few dates of removal, other than because lines leave these to
   * their parent.
   */
  private static boolean isHistoryOfFitment(ColumnMapping units, ColumnMapping log, Sample sample) {
    boolean isDated = log.headerOf("received_at").filter(sample::isMostlyFilled).isPresent();
    boolean givesPeriods =
        units.has("installed_at")
            || units.headerOf("removed_at").filter("removed_at"::equals).isPresent();
    if (givesPeriods) {
      return !isDated || !log.has("reason");
    }
    long dated = log.headerOf("received_at").map(header -> sample.under(header).size()).orElse(0);
    List<String> leftToParent = ContinuationLines.in(sample, log).headers();
    boolean isDatedByParents =
        leftToParent.size() > 1 && leftToParent.containsAll(log.headersOf("received_at"));
    return !log.has("reason") && dated * 2 <= sample.rows().size() && !isDated && !isDatedByParents;
  }

  private static boolean givesReasons(Mappings asMaf, Sample sample) {
    List<Cell> reasons = sample.of("reason", asMaf);
    return Sample.share(reasons, cell -> WorkWords.ofReason(cell.text()).isPresent()) >= 0.5;
  }
}
