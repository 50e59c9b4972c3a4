package dev.rotable.bench;

import dev.rotable.cli.Rotable;
import dev.rotable.synthetic.Deployment;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;

/** Generates and analyses one small fleet, with no report and no projections, and scores it. */
final class Trial {
  private Trial() {}

  interface Scoring {
    void score(Path store, Path generated) throws SQLException;
  }

  static void run(Deployment deployment, String settings, Scoring scoring)
      throws IOException, SQLException {
    try (Scratch scratch = Scratch.create()) {
      Path input = scratch.resolve("input");
      Path store = scratch.resolve("store");
      deployment.writeTo(input);
      Files.writeString(
          input.resolve("rotable.yaml"), "synthetic: true\navcal: {replications: 0}\n" + settings);
      rotable("ingest", input.toString(), "--store", store.toString(), "--parallelism=1");
      rotable("analyze", "--store", store.toString(), "--parallelism=1");
      scoring.score(store, input);
    }
  }

  /** In this process, since a new one would spend most of its time starting. */
  private static void rotable(String... arguments) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    if (Rotable.run(out, out, arguments) != 0) {
      throw new IllegalStateException(said.toString());
    }
  }
}
