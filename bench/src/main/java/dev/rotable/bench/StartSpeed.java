package dev.rotable.bench;

import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
    name = "start",
    description = "The demo beside an empty Flink job, and the commands that start no Flink.")
final class StartSpeed implements Callable<Integer> {
  private static final int REPEATS = 3;

  @Override
  public Integer call() throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path store = scratch.resolve("store");
      Timed empty = median(() -> Timed.java(EmptyJob.class));
      Timed demo =
          median(
              () -> {
                Store.delete(store);
                return Timed.rotable("demo", "--store", store);
              });
      empty.print("an empty Flink job");
      demo.print("rotable demo");
      System.out.printf("%.1f times the empty job%n", demo.seconds() / empty.seconds());
      median(() -> Timed.rotable("--help")).print("rotable --help");
      median(() -> Timed.rotable("sql", "SELECT count(*) FROM maf", "--store", store))
          .print("rotable sql");
      median(() -> Timed.rotable("cost", "--store", store)).print("rotable cost");
    }
    return 0;
  }

  private static Timed median(Supplier<Timed> run) {
    return Timed.median(Stream.generate(run).limit(REPEATS).toList());
  }
}
