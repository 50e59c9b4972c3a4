package dev.rotable.studies.internal;

import com.google.common.collect.ImmutableMap;
import dev.rotable.analytics.AnalysisSettings;
import dev.rotable.analytics.Stage;
import dev.rotable.analytics.fleet.CoverageSettings;
import dev.rotable.analytics.internal.LeftOutStage;
import dev.rotable.analytics.reliability.ReliabilitySettings;
import dev.rotable.analytics.rules.CodeList;
import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.cli.Feature;
import dev.rotable.cli.avcal.AvcalFeature;
import dev.rotable.cli.cost.CostFeature;
import dev.rotable.cli.match.DecisionsFiles;
import dev.rotable.cli.match.MatchSection;
import dev.rotable.cli.pool.PoolFeature;
import dev.rotable.cli.read.ReadingSection;
import dev.rotable.cli.run.Settings;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.cli.settings.SettingsFile;
import dev.rotable.cli.spares.SparesFeature;
import dev.rotable.studies.Progress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds, reads and checks the settings of a run. */
final class SettingsReader {

  /** The models that are stages of the analysis, by their names in {@code --only}. */
  private static final Map<String, Feature> FEATURES =
      ImmutableMap.of(
          "cost",
          new CostFeature(),
          "avcal",
          new AvcalFeature(),
          "spares",
          new SparesFeature(),
          "pool",
          new PoolFeature());

  private SettingsReader() {}

  /** Settings, with a text that is the same whenever an analysis would be set the same way. */
  record Found(Settings settings, Only only, String fingerprint) {}

  /** The inputs are empty for a run that loads no files. The store may not exist yet. */
  static Found read(
      @Nullable Path config,
      List<Path> inputs,
      Path store,
      Feature.Period period,
      Only only,
      Progress progress) {
    Optional<Path> file = SettingsFile.find(config, inputs, store);
    file.ifPresent(found -> progress.say("Settings: " + found));
    DecisionsFiles.find(inputs, store).forEach(found -> progress.say("Match decisions: " + found));
    // Taken first, so that an edit made while the file is read counts as a change next time.
    Optional<String> content = file.map(LastAnalysis::checksum);
    Section root = file.map(Section::read).orElseGet(Section::empty);
    boolean isMarked = SyntheticStores.isOn(store);
    Settings settings = from(root, inputs, store, period, only, isMarked);
    List<Object> dependsOn =
        List.of(
            content,
            root.filesNamed().stream().map(LastAnalysis::checksum).toList(),
            settings.analysis().matching(),
            period,
            only,
            settings.isSynthetic() || isMarked);
    return new Found(settings, only, dependsOn.toString());
  }

  private static Settings from(
      Section root,
      List<Path> inputs,
      Path storeFolder,
      Feature.Period period,
      Only only,
      boolean isMarked) {
    AnalysisSettings analysis =
        new AnalysisSettings(
            rules(root.section("rules")),
            reliability(root),
            MatchSection.from(root, inputs, storeFolder),
            new CoverageSettings(
                root.sections("coverage").stream().map(SettingsReader::period).toList()));
    boolean isSynthetic = root.isTrue("synthetic");
    List<InForce> inForce = inForce(analysis, isSynthetic || isMarked);
    inForce.addAll(CauseKeys.read(root.section("causes")));
    List<Stage> stages = new ArrayList<>();
    stages.add((unused, results) -> results.write("setting", InForce.class, inForce));
    FEATURES.forEach(
        (name, feature) -> {
          Stage stage = feature.stage(root, period);
          stages.add(only.leftOut().contains(name) ? new LeftOutStage(stage) : stage);
        });
    Settings settings = new Settings(ReadingSection.from(root), analysis, stages, isSynthetic);
    root.refuseUnknownKeys();
    return settings;
  }

  private static CountingRules rules(Section section) {
    CountingRules rules = CountingRules.defaults();
    for (CodeList list : CodeList.values()) {
      if (section.has(list.key())) {
        try {
          rules = rules.with(list, String.join(", ", section.texts(list.key())));
        } catch (IllegalArgumentException e) {
          throw section.invalid(list.key(), String.valueOf(e.getMessage()));
        }
      }
    }
    return rules
        .withJobDays(section.integer("job_days", Range.from(1, 3650), rules.jobDays()))
        .withStockoutDays(section.number("stockout_days", Range.POSITIVE, rules.stockoutDays()));
  }

  private static CoverageSettings.Period period(Section entry) {
    LocalDate from = entry.optionalDate("from").orElse(null);
    LocalDate to = entry.optionalDate("to").orElse(null);
    if (from != null && to != null && to.isBefore(from)) {
      throw entry.invalid("to", "is " + to + " (must not be before " + from + ")");
    }
    for (String end : List.of("from", "to")) {
      if (entry
          .optionalDate(end)
          .filter(day -> day.getYear() < 1950 || day.getYear() > 2100)
          .isPresent()) {
        throw entry.invalid(end, "is " + entry.text(end) + " (must be in the years 1950 to 2100)");
      }
    }
    return new CoverageSettings.Period(
        entry.optionalText("site").orElse(null),
        entry.optionalText("aircraft_type").orElse(null),
        from,
        to,
        !entry.has("covered") || entry.isTrue("covered"));
  }

  private static ReliabilitySettings reliability(Section root) {
    ReliabilitySettings defaults = ReliabilitySettings.DEFAULTS;
    return new ReliabilitySettings(
        root.number("confidence", Range.between(0, 1), defaults.confidence()),
        root.number("false_discovery_rate", Range.between(0, 1), defaults.falseDiscoveryRate()));
  }

  private static List<InForce> inForce(AnalysisSettings settings, boolean synthetic) {
    AnalysisSettings defaults = AnalysisSettings.defaults();
    List<InForce> rows = new ArrayList<>();
    for (CodeList list : CodeList.values()) {
      rows.add(
          InForce.of(
              "rules." + list.key(),
              list.meaning(),
              s -> s.rules().text(list),
              settings,
              defaults));
    }
    rows.add(
        InForce.of(
            "rules.job_days",
            "Days after an O-level MAF within which a shop MAF or requisition with its JCN belongs"
                + " to it",
            s -> s.rules().jobDays(),
            settings,
            defaults));
    rows.add(
        InForce.of(
            "rules.stockout_days",
            "Days of waiting from which a demand is a stockout",
            s -> s.rules().stockoutDays(),
            settings,
            defaults));
    rows.add(
        InForce.of(
            "confidence",
            "Two-sided confidence of the bounds on rates, lives and forecasts",
            s -> s.reliability().confidence(),
            settings,
            defaults));
    rows.add(
        InForce.of(
            "false_discovery_rate",
            "Expected share of a month's alerts, and of each screen's findings, that are chance",
            s -> s.reliability().falseDiscoveryRate(),
            settings,
            defaults));
    rows.add(
        new InForce(
            "synthetic",
            String.valueOf(synthetic),
            !synthetic,
            "Whether the records are synthetic"));
    return rows;
  }

  /** A row of the view {@code setting}. */
  record InForce(String name, String value, boolean isDefault, String meaning) {
    static InForce of(
        String name,
        String meaning,
        Function<AnalysisSettings, Object> value,
        AnalysisSettings settings,
        AnalysisSettings defaults) {
      Object chosen = value.apply(settings);
      return new InForce(name, chosen.toString(), chosen.equals(value.apply(defaults)), meaning);
    }
  }
}
