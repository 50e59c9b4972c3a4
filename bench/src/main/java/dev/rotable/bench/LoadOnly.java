package dev.rotable.bench;

import dev.rotable.schemas.RecordKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** The baseline: DuckDB merely loads a folder's CSV files into tables of a database file. */
public final class LoadOnly {
  private LoadOnly() {}

  /** Takes the folder, and the database file to make. */
  public static void main(String[] arguments) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:" + arguments[1])) {
      for (RecordKind kind : RecordKind.values()) {
        Path file = Path.of(arguments[0], kind.label() + ".csv");
        if (!Files.exists(file)) {
          continue;
        }
        // The unusable rows would otherwise stop it, once they fall outside its sample.
        String load = "CREATE TABLE " + kind.label() + " AS FROM read_csv(?, ignore_errors = true)";
        try (PreparedStatement statement = database.prepareStatement(load)) {
          statement.setString(1, file.toString());
          statement.execute();
        }
      }
    }
  }
}
