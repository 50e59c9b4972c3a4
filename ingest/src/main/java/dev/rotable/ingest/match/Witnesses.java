package dev.rotable.ingest.match;

import com.google.common.collect.Iterables;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.ingest.match.Finding.Reading;
import dev.rotable.ingest.match.Known.Backing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lets the records about one item correct each other's part. */
final class Witnesses {
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

  /** Another record of the item, and how the doubtful number compares with its part's. */
  private record Witness(JobFact record, Reading reading, Likeness likeness) {}

  private final Item item;
  private final Function<JobFact, @Nullable Reading> readings;

  Witnesses(Item item, Function<JobFact, @Nullable Reading> readings) {
    this.item = item;
    this.readings = readings;
  }

  /** The record's part by its job, where the job knows better than the dictionary. */
  Optional<Match> correction(JobFact record) {
    Reading own = readings.apply(record);
    boolean dictionaryLags = own == null && Spelling.of(record) != null;
    if (dictionaryLags) {
      return Optional.empty();
    }
    if (own != null && own.method().isFirm()) {
      return own.method() == Method.CATALOG && record instanceof MafFact maf
          ? outvoted(maf, own)
          : Optional.empty();
    }
    List<Witness> witnesses = new ArrayList<>();
    List<? extends JobFact> orders = record instanceof MafFact ? item.requisitions() : List.of();
    for (JobFact other : Iterables.<JobFact>concat(item.mafs(), orders)) {
      Reading reading = readings.apply(other);
      if (other != record && reading != null && (own == null || knowsBetter(reading, own))) {
        Witness witness = new Witness(other, reading, likeness(record, other, reading));
        if (own != null && reading.partKey().equals(own.partKey()) && isTimely(witness)) {
          return own.niin() == null ? Optional.empty() : Optional.of(match(record, witness));
        }
        if (vouches(witness, record, own)) {
          witnesses.add(witness);
        }
      }
    }
    return closest(witnesses).map(witness -> match(record, witness));
  }

  /**
   * A slip can spell another catalogued part. The catalog gives way only when both the unit's other
   * MAF, known by its serial number, and the requisition for its replacement say the same.
   */
  private Optional<Match> outvoted(MafFact maf, Reading own) {
    for (MafFact other : item.mafs()) {
      Reading reading = readings.apply(other);
      if (reading != null
          && !reading.partKey().equals(own.partKey())
          && Item.haveOneSerial(maf, other)
          && wasOrdered(reading)
          && !wasOrdered(own)) {
        Witness witness = new Witness(other, reading, likeness(maf, other, reading));
        if (witness.likeness.isWithin(Likeness.SIBLING)) {
          return Optional.of(
              new Match(
                  reading.partKey(),
                  reading.niin(),
                  Method.SAME_JOB.label(),
                  "the job's requisition and its other MAF for this serial number outvote the"
                      + " catalog"));
        }
      }
    }
    return Optional.empty();
  }

  private boolean wasOrdered(Reading part) {
    return item.likeliest().stream()
        .filter(this::isLikeliest)
        .map(readings)
        .anyMatch(order -> order != null && order.partKey().equals(part.partKey()));
  }

  /**
   * Whether the witness's spelling is better founded than the record's own. Where neither matches a
   * known part, the less damaged one is chosen, so that both records end up under one name.
   */
  private static boolean knowsBetter(Reading witness, Reading own) {
    if (witness.method().isMatch()) {
      return witness.method().compareTo(own.method()) < 0
          || (witness.isEstablished() && !own.isEstablished());
    }
    if (witness.method() != Method.UNMATCHED
        || !Shape.identifies(witness.partKey())
        || own.method().isMatch()) {
      return false;
    }
    return !own.isEstablished()
        && (witness.isEstablished()
            || own.method() != Method.UNMATCHED
            || !Shape.identifies(own.partKey())
            || Usage.LEAST_DAMAGED.compare(witness.partKey(), own.partKey()) < 0);
  }

  private boolean vouches(Witness witness, JobFact record, @Nullable Reading own) {
    String number = record.partNumber();
    if (number == null || !Shape.identifies(number)) {
      return record instanceof MafFact maf && vouchesBlindly(witness, maf);
    }
    boolean established = own != null && own.isEstablished();
    if (witness.likeness.isWithin(Likeness.EQUIVALENT)) {
      return witness.likeness == Likeness.SAME || !established || !sitsElsewhere(witness, record);
    }
    boolean sameSerial =
        record instanceof MafFact one
            && witness.record instanceof MafFact other
            && Item.haveOneSerial(one, other);
    if (witness.likeness == Likeness.UNLIKE) {
      return sameSerial && !established;
    }
    if (!established && witness.likeness.isWithin(Likeness.SLIP)) {
      return true;
    }
    if (!isTimely(witness)
        || !(record instanceof MafFact || isLikeliest(record))
        || sitsElsewhere(witness, record)) {
      return false;
    }
    if (established) {
      // May be a valid part number, so replace it only if the job ordered exactly one other part.
      return witness.likeness == Likeness.SIBLING
          && item.timing().followsRemoval()
          && item.likeliest().equals(List.of(witness.record))
          && (own == null || own.niin() == null || !isRepeated(record));
    }
    boolean couldBeSibling =
        witness.likeness == Likeness.NEXT_NUMBER || witness.likeness == Likeness.SIBLING;
    return !couldBeSibling
        || witness.record instanceof SupplyFact
        || (!isRepeated(record) && (sameSerial || witness.reading.method().isMatch()));
  }

  private static boolean sitsElsewhere(Witness witness, JobFact record) {
    return record instanceof MafFact maf
        && Known.byWuc(maf.wuc(), witness.reading.wucs()) == Backing.DISAGREES;
  }

  /** For a MAF with no usable number, whose witness therefore cannot be checked by likeness. */
  private boolean vouchesBlindly(Witness witness, MafFact maf) {
    String number = maf.partNumber();
    if (number != null
        && ROUNDED.matcher(number).matches()
        && !numbers(witness.record, witness.reading).isEmpty()) {
      return isTimely(witness)
          && numbers(witness.record, witness.reading).stream()
              .anyMatch(whole -> roundsTo(whole, number));
    }
    if (witness.record instanceof MafFact) {
      return true;
    }
    Backing wuc = Known.byWuc(maf.wuc(), witness.reading.wucs());
    return item.timing().followsRemoval()
        && item.likeliest().equals(List.of(witness.record))
        && witness.record.quantity() <= maf.quantity()
        && item.mafs().stream()
            .map(MafFact::partNumber)
            .noneMatch(n -> n != null && Shape.identifies(n))
        && (wuc == Backing.AGREES
            || (wuc == Backing.SILENT && item.timing() == Timing.WITH_REMOVAL));
  }

  private boolean isTimely(Witness witness) {
    return witness.record instanceof MafFact || isLikeliest(witness.record);
  }

  private boolean isLikeliest(JobFact order) {
    return (item.timing().followsRemoval() || item.timing() == Timing.WITH_SUB_ASSEMBLY)
        && item.likeliest().contains(order);
  }

  /** Whether another MAF spells it the same way. Two people seldom make the same slip. */
  private boolean isRepeated(JobFact record) {
    return item.mafs().stream()
        .anyMatch(maf -> maf != record && Objects.equals(maf.partNumber(), record.partNumber()));
  }

  /** The best-founded of the closest witnesses, unless those that are as well founded disagree. */
  private static Optional<Witness> closest(List<Witness> witnesses) {
    Comparator<Witness> order =
        Comparator.<Witness, Boolean>comparing(witness -> !witness.reading.method().isFirm())
            .thenComparing(witness -> witness.reading.niin() == null)
            .thenComparing(Witness::likeness);
    return witnesses.stream()
        .min(order.thenComparing(witness -> witness.record instanceof SupplyFact))
        .filter(
            best ->
                witnesses.stream()
                    .filter(other -> order.compare(other, best) == 0)
                    .allMatch(other -> other.reading.partKey().equals(best.reading.partKey())));
  }

  private static Likeness likeness(JobFact record, JobFact other, Reading reading) {
    String number = record.partNumber();
    return number == null ? Likeness.UNLIKE : Likeness.of(number, numbers(other, reading));
  }

  /** What the witness wrote counts only if its part has no proper number. */
  private static List<String> numbers(JobFact witness, Reading reading) {
    String written = witness.partNumber();
    return !reading.numbers().isEmpty() || written == null || !Shape.identifies(written)
        ? reading.numbers()
        : List.of(written);
  }

  private static boolean roundsTo(String whole, String rounded) {
    if (whole.isEmpty() || !whole.chars().allMatch(c -> Shape.isDigit((char) c))) {
      return false;
    }
    BigDecimal shown = new BigDecimal(rounded.replace(',', '.'));
    return new BigDecimal(whole).round(new MathContext(shown.precision())).compareTo(shown) == 0;
  }

  /**
   * The NIIN within the family. Supply may order any member, so the written number decides if it
   * can.
   */
  private static @Nullable String member(JobFact record, Reading family) {
    String written = record.partNumber();
    if (written == null || family.variants().size() < 2) {
      return family.niin();
    }
    Function<Reading.Variant, Likeness> likeness = it -> Likeness.of(written, List.of(it.number()));
    Reading.Variant closest = Collections.min(family.variants(), Comparator.comparing(likeness));
    return likeness.apply(closest).isWithin(Likeness.NEXT_NUMBER) ? closest.niin() : family.niin();
  }

  private static Match match(JobFact record, Witness witness) {
    String written = witness.record.partNumber();
    String form = witness.record instanceof SupplyFact ? "requisition" : "other MAF";
    return new Match(
        witness.reading.partKey(),
        member(record, witness.reading),
        Method.SAME_JOB.label(),
        "the job's "
            + form
            + " for "
            + (witness.record.niin() != null ? witness.record.niin() : written));
  }
}
