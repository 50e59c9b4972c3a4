package dev.rotable.cli.avcal;

import static dev.rotable.cli.output.Words.counted;

import dev.rotable.analytics.avcal.Plan;
import dev.rotable.cli.StoreOption;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.run.Console;
import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Section;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rotable sustain}. */
@Command(
    name = "sustain",
    description =
        "What grounds the aircraft if resupply stops: backorders, the parts behind them, and the"
            + " chance of lasting. Works on the store, or on tables of items and their indenture.",
    footer = "%nThe store's deployment is chosen with --from and --to of run and analyze.")
public final class SustainCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO.yaml",
      description = "A scenario file; docs/avcal.md lists its keys.")
  private @Nullable Path scenarioFile;

  @Mixin private StoreOption store;

  @Option(names = "--site", paramLabel = "NAME", description = "Only this site of the store.")
  private @Nullable String site;

  @Option(
      names = "--resupply-days",
      paramLabel = "DAYS",
      description = "Use the store's levels for this resupply time (default: 45, or as analysed).")
  private @Nullable Integer resupplyDays;

  @Option(
      names = "--items",
      paramLabel = "FILE",
      description = "Aircraft types and parts, to use in place of the store.")
  private @Nullable Path items;

  @Option(
      names = "--indenture",
      paramLabel = "FILE",
      description = "Which of those items sits in which.")
  private @Nullable Path indenture;

  @Mixin private Changes changes;
  @Mixin private OutputOptions output;

  @Override
  public void run() {
    Section file = scenarioFile == null ? Section.empty() : Section.read(scenarioFile);
    Path itemTable = Flag.path(items, file, "items").orElse(null);
    Path indentureTable = Flag.path(indenture, file, "indenture").orElse(null);
    String chosenSite = file.has("site") && site == null ? file.text("site") : site;
    Integer chosenDays = resupplyDays(file);
    int sortieDays =
        file.integer("sortie_days", Keys.DAYS, Keys.plan(file, Plan.DEFAULTS).longestHorizon());
    changes.refuseMistakes(file);

    if (itemTable == null && indentureTable == null) {
      if (file.has("sortie_days")) {
        throw file.invalid("sortie_days", "applies only with the tables items and indenture");
      }
      try (Database database = store.database()) {
        Source source = StoredShips.read(database, chosenSite, chosenDays);
        answer(source, file, () -> StoredShips.names(database));
      }
    } else if (itemTable == null || indentureTable == null) {
      throw new InvalidInputException("Give both tables, items and indenture, or neither.");
    } else if (chosenSite != null || chosenDays != null) {
      throw new InvalidInputException(
          "A site and a resupply time apply to the store, not to the tables items and indenture.");
    } else {
      Ship ship = OwnTables.read(itemTable, indentureTable, sortieDays);
      String note =
          "Any sorties in the items table are taken as flown in "
              + counted(sortieDays, "day")
              + ".";
      answer(new Source(List.of(ship), Plan.DEFAULTS, List.of(note)), file, ship::partNames);
    }
  }

  private void answer(Source source, Section file, Supplier<PartNames> partNames) {
    List<Path> paths = changes.stockLists(file);
    PartNames names = paths.isEmpty() ? new PartNames() : partNames.get();
    List<StockList> lists = paths.stream().map(path -> StockList.read(path, names)).toList();
    Question question =
        new Question(
            changes.plan(file, source.plan()), changes.tempo(file), lists, changes.scenarios(file));
    question.check(source.ships());

    List<Question.Outcome> outcomes =
        new Console(command)
            .during(
                "Evaluating the scenarios",
                unused -> source.ships().stream().map(question::ask).toList());
    Answer answer = SustainAnswer.of(outcomes, question.plan());
    source.notes().forEach(answer::note);
    lists.forEach(list -> list.note().ifPresent(answer::note));
    output.print(answer);
  }

  private @Nullable Integer resupplyDays(Section file) {
    Integer inFile = file.has("resupply_days") ? file.integer("resupply_days", Keys.DAYS) : null;
    return resupplyDays != null ? resupplyDays : inFile;
  }
}
