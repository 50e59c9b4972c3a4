package dev.rotable.cli.causes;

import static dev.rotable.cli.output.Cells.known;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.output.Rows;
import dev.rotable.studies.Progress;
import dev.rotable.studies.part.PartQuestion;
import dev.rotable.studies.part.PartStudy;
import dev.rotable.studies.part.PartStudy.Forecast;
import dev.rotable.studies.part.PartStudy.ReplacementAge;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code part} command. */
@Command(
    name = "part",
    description = "One part's story: why it comes off, what lies ahead, its cost and its stock.",
    footer = {
      "%nExamples:",
      "  rotable part 014567890",
      "  rotable part \"hydraulic pump\" --report pump.html",
      "  rotable part HP4410-1 --months 6 --flight-hours 4000"
    })
public final class PartCommand implements Runnable {
  @Parameters(paramLabel = "PART", description = "Its NIIN, stock number, part number or name.")
  private String part = "";

  @Mixin private StoreOption store;

  @Option(
      names = "--months",
      paramLabel = "N",
      description = "How far ahead to forecast (default: 12).")
  private @Nullable Integer months;

  @Option(
      names = "--flight-hours",
      paramLabel = "[TYPE=]HOURS",
      description = "The flying planned for those months (default: the last year's pace).")
  private List<String> flightHours = new ArrayList<>();

  @Option(
      names = "--aircraft-hours",
      paramLabel = "HOURS",
      description = "Or what each aircraft will fly in a month. Needs no flights on record.")
  private @Nullable Double aircraftHours;

  @Option(
      names = "--failure-cost-ratio",
      paramLabel = "X",
      description = "Cost of a failure over that of a planned replacement (default: the setting).")
  private @Nullable Double failureCostRatio;

  @Mixin private OutputOptions output;

  @Override
  public void run() {
    output.print(
        answer(
            PartQuestion.about(part)
                .months(months)
                .flightHours(flightHours)
                .aircraftHours(aircraftHours)
                .failureCostRatio(failureCostRatio)
                .ask(store, Progress.SILENT)));
  }

  private static Answer answer(PartStudy study) {
    Answer answer =
        new Answer()
            .figure("part_key", study.partKey())
            .figure("nomenclature", study.nomenclature())
            .figure("part_number", study.partNumber())
            .figure("unit_price", known(study.unitPrice()))
            .story(study.story());
    study.tables().forEach((name, table) -> answer.detail(name, Rows.from(table)));
    List<ReplacementAge> replacement = study.replacement().stream().toList();
    return answer
        .detail(
            "replacement",
            Rows.of(replacement)
                .column("replacement_hours", ReplacementAge::hours)
                .column("replacement_saving", ReplacementAge::saving)
                .build())
        .detail(
            "forecast",
            Rows.of(study.forecasts())
                .column("aircraft_type", Forecast::aircraftType)
                .column("months", Forecast::months)
                .column("planned_flight_hours", forecast -> known(forecast.plannedFlightHours()))
                .column("expected_removals", Forecast::expectedRemovals)
                .column("lower", Forecast::lower)
                .column("upper", Forecast::upper)
                .column("basis", Forecast::basis)
                .column("since_month", Forecast::sinceMonth)
                .column("note", Forecast::note)
                .build())
        .note(
            String.format(
                Locale.ROOT,
                "Ranges are %.0f%% confidence bounds or, for forecasts, prediction intervals.",
                100 * study.confidence()));
  }
}
