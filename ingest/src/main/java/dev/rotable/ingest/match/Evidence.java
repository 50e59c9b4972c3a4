package dev.rotable.ingest.match;

import dev.rotable.ingest.fact.AllowanceFact;
import dev.rotable.ingest.fact.CatalogFact;
import dev.rotable.ingest.fact.InstallationFact;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What matching goes by. */
public sealed interface Evidence {

  /** A line of the catalog. */
  record Line(CatalogFact line) implements Evidence {}

  /**
   * A spelling in one context, and how often it was seen there. Equal contexts may come in several
   * clues.
   *
   * @param records the MAFs and requisitions; a line of an allowance or installation list counts as
   *     none
   * @param jobs the jobs, which is fewer where a job's forms repeat the spelling
   */
  record Clue(Context context, long records, long jobs) implements Evidence {
    public static Clue of(AllowanceFact line) {
      return new Clue(Context.alone(Spelling.of(line)), 0, 0);
    }

    public static Clue of(InstallationFact line) {
      return new Clue(Context.alone(Spelling.of(line)), 0, 0);
    }

    public Clue plus(Clue other) {
      return new Clue(context, records + other.records, jobs + other.jobs);
    }

    Spelling spelling() {
      return context.spelling;
    }
  }

  /**
   * What a spelling's job says of the same item.
   *
   * @param ordered the NIINs of the requisitions that may be for it, all made with this timing
   * @param otherNumbers how the job's other records write it, if nothing was ordered by NIIN
   * @param name what the record calls the part
   */
  record Context(
      Spelling spelling,
      List<String> ordered,
      Timing timing,
      List<String> otherNumbers,
      @Nullable String name) {

    /** One without a name. */
    public Context(
        Spelling spelling, List<String> ordered, Timing timing, List<String> otherNumbers) {
      this(spelling, ordered, timing, otherNumbers, null);
    }

    Context named(@Nullable String partName) {
      return partName == null
          ? this
          : new Context(spelling, ordered, timing, otherNumbers, partName);
    }

    static Context alone(Spelling spelling) {
      return new Context(spelling, List.of(), Timing.NONE, List.of());
    }
  }
}
