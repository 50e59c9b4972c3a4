package dev.rotable.ingest.load;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.ingest.log.internal.Forgetting;
import dev.rotable.ingest.read.ReadSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A log in a folder, and ways to load files into it. */
abstract class Loading {
  static final String HEADER = "departed_at,aircraft,flight_hours\n";
  static Engine engine;

  @TempDir Path folder;

  /** The notices and the warnings of the last load. */
  final List<String> said = new ArrayList<>();

  final List<String> warnings = new ArrayList<>();

  @BeforeAll
  static void start() {
    engine = Engine.embedded(1);
  }

  @AfterAll
  static void stop() {
    engine.close();
  }

  /** A flight for each of the aircraft from one number up to another. */
  static String flights(int from, int to) {
    return HEADER + lines(from, to, tail -> "2024-01-05,A" + tail + ",1");
  }

  static String lines(int from, int to, IntFunction<String> line) {
    return IntStream.range(from, to).mapToObj(i -> line.apply(i) + "\n").collect(joining());
  }

  RecordLog log() {
    return new RecordLog(folder.resolve(".store/log"));
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  List<Receipt> load(String name, String text) throws IOException {
    write(name, text);
    return load(name);
  }

  List<Receipt> replace(String name, String text) throws IOException {
    write(name, text);
    return replace(name);
  }

  List<Receipt> load(String name) {
    return load(survey(name), false);
  }

  List<Receipt> replace(String name) {
    return load(survey(name), true);
  }

  List<SurveyedFile> survey(String... names) {
    return SurveyedFile.all(
        Stream.of(names).map(folder::resolve).toList(), ReadSettings.defaults());
  }

  List<Receipt> load(List<SurveyedFile> files, boolean replaces) {
    said.clear();
    warnings.clear();
    return new FileIngest(log(), engine, folder.resolve(".store/staging"))
        .load(
            files,
            replaces,
            new Forgetting("run", said::add),
            rows -> {},
            found -> found.forEach(warning -> warnings.add(warning.sentences())));
  }

  void forget(String name) {
    new Forgetting("run", said::add).forget(log(), List.of(folder.resolve(name).toString()), false);
  }

  long rowsHeld() {
    return log().manifest().loads().stream().mapToLong(Load::rowsUsable).sum();
  }

  /** The hours of the logged flights that are not withdrawn, in the order of their loading. */
  List<Object> hours() throws IOException {
    Manifest manifest = log().snapshot().manifest();
    List<SegmentReader.Logged> rows = new ArrayList<>();
    for (Segment segment : manifest.segments()) {
      if (segment.table() == LogTable.FLIGHT) {
        SegmentReader.read(log().segments(), segment, rows::add);
      }
    }
    return rows.stream()
        .filter(row -> !manifest.withdrawnFeeds().contains(row.origin().feed()))
        .sorted(Comparator.comparingLong(row -> row.origin().loadedAt()))
        .map(row -> row.record().get("flight_hours"))
        .toList();
  }

  /** Makes the loads as a store of format 2 has them. */
  void makeLoadsOld() {
    log()
        .commit(
            now ->
                new Manifest(
                    now.segments(),
                    now.loads().stream().map(Loading::withoutColumns).toList(),
                    now.withdrawnFeeds(),
                    now.positions(),
                    now.files(),
                    now.withdrawals(),
                    now.gaps()));
  }

  private static Load withoutColumns(Load load) {
    return new Load(
        load.feed(),
        load.source(),
        load.sheet(),
        load.kind(),
        load.content(),
        load.settings(),
        load.loadedAt(),
        load.rowsRead(),
        load.rowsRejected());
  }
}
