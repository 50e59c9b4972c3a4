package dev.rotable.synthetic;

import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * An immutable description of a synthetic deployment. Equal descriptions write equal bytes, and
 * descriptions that differ only in their dirt or misalignment share one true history.
 *
 * <p>A value outside its range is refused with an {@link InvalidInputException}.
 */
public final class Deployment {
  private final Spec spec;

  private Deployment(Spec spec) {
    this.spec = spec;
  }

  /** Two carriers, 12 months, 3,000 parts and about 36,000 dirty records. */
  public static Deployment defaults() {
    return new Deployment(new Spec());
  }

  public Deployment withSeed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** About this many rows over all files. Parts and sites grow with it unless they are set. */
  public Deployment withRecords(long records) {
    return with(next -> next.records = within("records", records, 100, 1_000_000_000));
  }

  /** This many parts, a family of interchangeable NIINs counting as one. */
  public Deployment withParts(int parts) {
    return with(next -> next.parts = within("parts", parts, Spec.FEWEST_PARTS, Spec.MOST_PARTS));
  }

  public Deployment withSites(int sites) {
    return with(next -> next.sites = within("sites", sites, 1, Spec.MOST_SITES));
  }

  /** This many whole months, centred on 1 January 2025. */
  public Deployment withMonths(int months) {
    return with(next -> next.months = within("months", months, 1, 24));
  }

  /** One part for each of these numbers, in place of invented ones. A repeat is left out. */
  public Deployment withPartList(List<ListedPart> partList) {
    List<ListedPart> distinct = ListedPart.distinctNumbers(partList);
    within("count of listed parts", distinct.size(), Spec.FEWEST_PARTS, Spec.MOST_PARTS);
    return with(next -> next.partList = distinct);
  }

  /** This many parts whose removal rate is multiplied by {@code factor} from mid-cruise on. */
  public Deployment withDegradingParts(int parts, double factor) {
    if (!(factor >= 1 && factor <= 100)) {
      throw new InvalidInputException("Invalid degradation: " + factor + " (must be 1 to 100)");
    }
    return with(
        next -> {
          next.degradingParts = within("degrading parts", parts, 0, 1_000);
          next.degradation = factor;
        });
  }

  /** This many units at each site that keep coming back with no fault found. */
  public Deployment withRogues(int rogues) {
    return with(next -> next.rogues = within("rogues", rogues, 0, 100));
  }

  /**
   * Also eight parts with a planted cause each, such as wear-out or a bad aircraft, and about this
   * many removals each. The other records stay as they are. 0 plants none.
   */
  public Deployment withCauses(int removals) {
    return with(next -> next.causeRemovals = within("removals of a cause", removals, 0, 100_000));
  }

  /** So many parts for each cause, to measure how often it is found. */
  public Deployment withCauses(int removals, int parts) {
    return withCauses(removals)
        .with(next -> next.causeCopies = within("parts of a cause", parts, 1, 80));
  }

  /** The share of written part numbers that are misspelled. */
  public Deployment withMisspellings(double share) {
    return with(next -> next.misspellings = share("misspellings", share));
  }

  /** The share of MAFs and requisitions that never reach the files. */
  public Deployment withLostForms(double share) {
    return with(next -> next.lostForms = share("lost forms", share));
  }

  /** The share of parts that the catalog lists. */
  public Deployment withCatalogCoverage(double share) {
    return with(next -> next.catalogCoverage = share("catalog coverage", share));
  }

  /** The share of MAFs, flights and requisitions that are written twice. */
  public Deployment withRepeats(double share) {
    return with(next -> next.repeats = share("repeats", share));
  }

  /** The share of MAFs, flights and requisitions that also appear in an earlier, wrong revision. */
  public Deployment withCorrections(double share) {
    return with(next -> next.corrections = share("corrections", share));
  }

  /** The share of MAFs, flights and requisitions whose required date is blank or no date. */
  public Deployment withUnusableRows(double share) {
    return with(next -> next.unusableRows = share("unusable rows", share));
  }

  /**
   * The same history, from extracts that are also misaligned in these ways. The seed sets the
   * dates, and {@code truth/misalignment.csv} gives them.
   */
  public Deployment withMisalignment(Misalignment... kinds) {
    List<Misalignment> all =
        Stream.concat(spec.misalignments.stream(), Stream.of(kinds)).distinct().sorted().toList();
    return with(next -> next.misalignments = all);
  }

  /** The same history with no dirt and a complete catalog. */
  public Deployment clean() {
    return withMisspellings(0)
        .withLostForms(0)
        .withCatalogCoverage(1)
        .withRepeats(0)
        .withCorrections(0)
        .withUnusableRows(0);
  }

  /**
   * Writes the five record files, {@code rotable.yaml} and {@code truth/}.
   *
   * @throws InvalidInputException if that would overwrite files that are not synthetic, or if there
   *     are too few months or sites for a misalignment
   */
  public Summary writeTo(Path folder) {
    return writeTo(folder, rows -> {});
  }

  /** As {@link #writeTo(Path)}, telling {@code progress} the rows written so far. */
  public Summary writeTo(Path folder, LongConsumer progress) {
    try {
      return new Generation(spec, folder).run(progress);
    } catch (IOException e) {
      throw new UncheckedIOException(folder + ": cannot write the deployment: " + e, e);
    }
  }

  private Deployment with(Consumer<Spec> change) {
    Spec next = spec.copy();
    change.accept(next);
    return new Deployment(next);
  }

  private static int within(String name, long value, int least, int most) {
    if (value < least || value > most) {
      throw new InvalidInputException(
          "Invalid " + name + ": " + value + " (must be " + least + " to " + most + ")");
    }
    return (int) value;
  }

  private static double share(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new InvalidInputException("Invalid " + name + ": " + value + " (must be 0 to 1)");
    }
    return value;
  }
}
