package dev.rotable.cli.generate;

import static dev.rotable.cli.output.Words.counted;
import static dev.rotable.cli.run.Console.count;

import dev.rotable.cli.run.Console;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.synthetic.Deployment;
import dev.rotable.synthetic.Misalignment;
import dev.rotable.synthetic.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a synthetic deployment. */
@Command(
    name = "generate",
    description = "Write the records of a synthetic carrier deployment, with their ground truth.",
    sortOptions = false,
    footer = "%nExample:%n  rotable generate cruise --records 1000000 --seed 7")
public final class GenerateCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "Folder to write (default: synthetic-records).")
  private @Nullable Path folder;

  @Option(names = "--out", paramLabel = "DIR", description = "The same as DIR.")
  private @Nullable Path out;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Equal seeds and options write equal files (default: 1).")
  private @Nullable Long seed;

  @Option(
      names = "--records",
      paramLabel = "N",
      description = "About this many rows in all (default: 36000).")
  private @Nullable Long records;

  @Option(
      names = "--parts",
      paramLabel = "N",
      description = "Parts (default: one for each 12 records, at most 20000).")
  private @Nullable Integer parts;

  @Option(
      names = "--sites",
      paramLabel = "N",
      description = "Carriers (default: one for each 250000 records, at least 2).")
  private @Nullable Integer sites;

  @Option(names = "--months", paramLabel = "N", description = "Length, from 1 to 24 (default: 12).")
  private @Nullable Integer months;

  @Option(
      names = "--part-list",
      paramLabel = "FILE",
      description =
          "Take the part numbers from this table's part_number and cage, or else its first two"
              + " columns.")
  private @Nullable Path partList;

  @Option(
      names = "--degrading-parts",
      paramLabel = "N",
      description = "Parts that get worse mid-cruise (default: 1).")
  private int degradingParts = 1;

  @Option(
      names = "--degradation",
      paramLabel = "FACTOR",
      description = "What their removal rate is multiplied by (default: 4).")
  private double degradation = 4;

  @Option(
      names = "--rogues",
      paramLabel = "N",
      description = "Units at each site that keep coming back (default: 2).")
  private @Nullable Integer rogues;

  @Option(
      names = "--causes",
      paramLabel = "N",
      description =
          "Add eight parts with a planted cause each, and about N removals each (default: none;"
              + " the demo has 160).")
  private @Nullable Integer causes;

  @Option(
      names = "--clean",
      description = "No dirt and a complete catalog, but for the shares given below.")
  private boolean clean;

  @Option(
      names = "--misspellings",
      paramLabel = "SHARE",
      description = "Of part numbers (default: 0.25).")
  private @Nullable Double misspellings;

  @Option(
      names = "--catalog-coverage",
      paramLabel = "SHARE",
      description = "Of parts (default: 0.7).")
  private @Nullable Double catalogCoverage;

  @Option(
      names = "--lost-forms",
      paramLabel = "SHARE",
      description = "Of MAFs and requisitions (default: 0.03).")
  private @Nullable Double lostForms;

  @Option(names = "--repeats", paramLabel = "SHARE", description = "Of records (default: 0.01).")
  private @Nullable Double repeats;

  @Option(
      names = "--corrections",
      paramLabel = "SHARE",
      description = "Of records (default: 0.02).")
  private @Nullable Double corrections;

  @Option(
      names = "--unusable-rows",
      paramLabel = "SHARE",
      description = "Of records (default: 0.001).")
  private @Nullable Double unusableRows;

  @Option(
      names = "--misalign",
      paramLabel = "KIND",
      split = ",",
      completionCandidates = Misalignments.class,
      description =
          "Make the MAFs and the flights cover different days or sites. May be repeated. One of:"
              + " ${COMPLETION-CANDIDATES}.")
  private List<String> misalignments = new ArrayList<>();

  /** The values of {@code --misalign}, for the help and for completion. */
  static final class Misalignments implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Misalignment.values()).map(Misalignment::label).iterator();
    }
  }

  @Override
  public void run() {
    if (folder != null && out != null && !folder.equals(out)) {
      throw new InvalidInputException(
          "Both " + folder + " and --out " + out + " name the folder. Give one.");
    }
    Path target =
        Objects.requireNonNullElse(folder != null ? folder : out, Path.of("synthetic-records"));
    Deployment deployment = deployment();
    Console console = new Console(command);
    Summary written =
        console.during(
            "Generating a synthetic deployment in " + target,
            progress -> deployment.writeTo(target, progress));
    console.say(
        "%s at %s, from %s to %s"
            .formatted(
                counted(written.parts(), "part"),
                counted(written.sites(), "site"),
                written.firstDay(),
                written.lastDay()));
    console.say(
        "%s rows: %s MAF, %s flight, %s supply, %s catalog, %s allowance"
            .formatted(
                count(written.rows()),
                count(written.mafRows()),
                count(written.flightRows()),
                count(written.supplyRows()),
                count(written.catalogRows()),
                count(written.allowanceRows())));
    console.say(
        "Dirt: %s misspelled, %s lost, %s repeated, %s corrected, %s unusable"
            .formatted(
                count(written.misspelledForms()),
                count(written.lostForms()),
                count(written.repeats()),
                count(written.corrections()),
                count(written.unusableRows())));
    if (!misalignments.isEmpty()) {
      console.say("What is misaligned: " + target.resolve("truth").resolve("misalignment.csv"));
    }
    console.say("Ground truth: " + target.resolve("truth"));
  }

  private Deployment deployment() {
    Deployment it = clean ? Deployment.defaults().clean() : Deployment.defaults();
    it = with(it, Deployment::withSeed, seed);
    it = with(it, Deployment::withRecords, records);
    it = with(it, Deployment::withParts, parts);
    it = with(it, Deployment::withSites, sites);
    it = with(it, Deployment::withMonths, months);
    it = with(it, Deployment::withRogues, rogues);
    it = with(it, Deployment::withCauses, causes);
    it = with(it, Deployment::withMisspellings, misspellings);
    it = with(it, Deployment::withCatalogCoverage, catalogCoverage);
    it = with(it, Deployment::withLostForms, lostForms);
    it = with(it, Deployment::withRepeats, repeats);
    it = with(it, Deployment::withCorrections, corrections);
    it = with(it, Deployment::withUnusableRows, unusableRows);
    it = partList == null ? it : it.withPartList(PartList.read(partList));
    for (String label : misalignments) {
      it = it.withMisalignment(Misalignment.labelled(label));
    }
    return it.withDegradingParts(degradingParts, degradation);
  }

  private static <T> Deployment with(
      Deployment it, BiFunction<Deployment, T, Deployment> change, @Nullable T value) {
    return value == null ? it : change.apply(it, value);
  }
}
