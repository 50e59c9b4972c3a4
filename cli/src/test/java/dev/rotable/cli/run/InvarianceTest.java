package dev.rotable.cli.run;

import dev.rotable.cli.Cli;
import dev.rotable.cli.SmallStore;
import dev.rotable.cli.Views;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Results depend on the set of records, and on nothing about how or where they were loaded. */
class InvarianceTest {
  private static final Path FOLDER = Path.of("target", "invariance");
  private static final List<String> ZONES =
      List.of("Pacific/Kiritimati", "America/New_York", "Asia/Kathmandu");

  @Property(
      seed = "2",
      tries = 3,
      shrinking = ShrinkingMode.OFF,
      edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
  void anyOrderSplitRepeatParallelismZoneAndLocaleGiveTheSameViews(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Path trial = Files.createTempDirectory(Files.createDirectories(FOLDER), "trial");
    List<Path> loads = List.of(trial.resolve("first"), trial.resolve("second"));
    for (String kind : List.of("maf", "flight", "supply")) {
      scatter(kind + ".csv", loads, random);
    }
    for (String list : List.of("catalog.csv", "allowance.csv")) {
      Files.copy(SmallStore.input().resolve(list), loads.get(random.nextInt(2)).resolve(list));
    }
    Files.writeString(
        loads.get(0).resolve("typo.csv"),
        "jcn,part_number,action_taken,received_at\nAB1005001,X-1,R,2062-01-05\n");
    TimeZone zone = TimeZone.getDefault();
    Locale locale = Locale.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone(ZONES.get(random.nextInt(ZONES.size()))));
    Locale.setDefault(Locale.forLanguageTag(random.nextBoolean() ? "tr-TR" : "ar-EG"));
    Path store = trial.resolve("store");
    Path settings = SmallStore.settings();
    try {
      Cli.ok("ingest", loads.get(0), "--store", store, "--config", settings);
      Cli.ok(
          "run",
          loads.get(1),
          loads.get(0),
          "--store",
          store,
          "--config",
          settings,
          "--parallelism",
          random.nextBoolean() ? 1 : 3);
    } finally {
      TimeZone.setDefault(zone);
      Locale.setDefault(locale);
    }
    Views.assertSame(store, SmallStore.views());
  }

  /** Shuffles a file's rows into overlapping files, some for each load. */
  private static void scatter(String name, List<Path> loads, Random random) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(SmallStore.input().resolve(name)));
    String header = lines.remove(0);
    Collections.shuffle(lines, random);
    for (int start = 0, file = 0; start < lines.size(); file++) {
      int end = Math.min(lines.size(), start + 100 + random.nextInt(lines.size() / 2));
      List<String> part = new ArrayList<>(lines.subList(Math.max(0, start - 40), end));
      part.add(0, header);
      Files.write(Files.createDirectories(loads.get(file % 2)).resolve(file + "-" + name), part);
      start = end;
    }
  }
}
