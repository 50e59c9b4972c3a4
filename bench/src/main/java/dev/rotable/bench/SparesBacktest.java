package dev.rotable.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
    name = "backtest",
    description = "The recommended allowance, backtested at both sites of the demo.")
final class SparesBacktest implements Callable<Integer> {

  @Override
  public Integer call() throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path store = scratch.resolve("store");
      Timed.rotable("demo", "--store", store);
      for (String site : List.of("CV-101", "CV-102")) {
        Timed backtest =
            Timed.rotable(
                "spares", "--store", store, "--site", site, "--backtest", "--table=backtest");
        System.out.printf("%s%n%s", site, backtest.output());
      }
    }
    return 0;
  }
}
