package dev.rotable.bench;

import dev.rotable.synthetic.Deployment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** What {@code rotable run} is given: files or generated records, and flags. */
final class Workload {
  @Option(names = "--records")
  private long records = 1_000_000;

  @Option(names = "--parts")
  private int parts = 20_000;

  @Option(names = "--months")
  private int months = 12;

  @Option(
      names = "--input",
      paramLabel = "PATH",
      description = "A file or folder to read in place of generated records.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--flag",
      paramLabel = "FLAG",
      description = "For both builds, as in --flag=--parallelism=1.")
  private List<String> flags = new ArrayList<>();

  @Option(names = "--new-flag", paramLabel = "FLAG", description = "For the new build alone.")
  private List<String> newFlags = new ArrayList<>();

  boolean isGenerated() {
    return files.isEmpty();
  }

  /** Generates the records, if there are no files, when they are first asked for. */
  List<Path> inputs(Scratch scratch) throws IOException {
    if (!isGenerated()) {
      return files;
    }
    Path input = scratch.resolve("input");
    if (!Files.exists(input)) {
      Deployment.defaults().withRecords(records).withParts(parts).withMonths(months).writeTo(input);
    }
    return List.of(input);
  }

  List<String> oldFlags() {
    return flags;
  }

  List<String> newFlags() {
    return Stream.concat(flags.stream(), newFlags.stream()).toList();
  }

  String description() {
    return isGenerated() ? "%,d records, %,d parts".formatted(records, parts) : files.toString();
  }
}
