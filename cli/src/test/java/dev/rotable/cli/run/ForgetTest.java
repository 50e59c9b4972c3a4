package dev.rotable.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.rotable.cli.Cli;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForgetTest {
  @TempDir Path folder;

  @Test
  void replacedAndForgottenFilesLeaveTheResultsAndStayInTheHistoryAndTheBackup()
      throws IOException {
    Path store = folder.resolve("store");
    Path flights =
        Files.writeString(
            folder.resolve("flights.csv"), "departed_at,flight_hours\n2024-01-05,15\nnever,1\n");
    Path wrong =
        Files.writeString(folder.resolve("wrong.csv"), "departed_at,flight_hours\n2024-02-05,7\n");
    assertThat(Cli.ok("ingest", flights, wrong, "--store", store).err())
        .contains("do not change until \"rotable analyze --report\"");
    Files.writeString(flights, "departed_at,flight_hours\n2024-01-05,1.5\n");
    assertThat(Cli.ok("ingest", flights, "--replace", "--store", store).err())
        .contains(flights + ": withdrew 2 rows");
    assertThat(Cli.ok("forget", "--store", store).out())
        .contains(flights.toString(), wrong.toString());

    Cli.ok("forget", "wrong.csv", "--store", store);

    assertThat(Cli.lines(store, "SELECT flight_hours FROM flight")).containsExactly("1.5");
    assertThat(Cli.lines(store, "SELECT source, rows_read, rejected FROM row_account"))
        .containsExactly(flights + "|1|0");
    assertThat(
            Cli.lines(store, "SELECT command, rows_withdrawn, sources_withdrawn FROM run_history"))
        .containsExactly("ingest|0|null", "ingest|2|" + flights, "forget|1|" + wrong);

    Path copy = folder.resolve("copy");
    Cli.ok("backup", copy, "--store", store);
    assertThat(Cli.ok("verify", "--store", copy).err()).contains("whole: 4 rows");
    assertThat(Store.open(copy).log().manifest()).isEqualTo(Store.open(store).log().manifest());
    assertThat(Cli.run("backup", copy, "--store", store).err()).contains("is not empty");

    Files.copy(store.resolve("rotable.duckdb"), copy.resolve("rotable.duckdb"));
    Files.copy(store.resolve("last-analysis.txt"), copy.resolve("last-analysis.txt"));
    assertThat(Cli.ok("sql", "FROM flight", "--store", copy).err()).isEmpty();
    Cli.ok("ingest", wrong, "--store", copy);
    assertThat(Cli.ok("sql", "FROM flight", "--store", copy).err())
        .contains("after these results were made");

    Cli.ok("verify", "--store", store);
    RecordLog log = Store.open(store).log();
    Path segment = log.segments().resolve(Iterables.getLast(log.manifest().segments()).file());
    Files.writeString(segment, "overwritten");
    Files.writeString(store.resolve("rotable.duckdb"), "overwritten");
    Cli damaged = Cli.run("verify", "--store", store);
    assertThat(damaged.exit()).isEqualTo(2);
    assertThat(damaged.err())
        .contains(
            segment + ": damaged",
            flights + ": the log has 0 of its 1 rows",
            "rotable.duckdb: cannot be read");
  }
}
