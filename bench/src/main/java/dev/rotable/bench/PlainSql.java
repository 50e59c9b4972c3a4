package dev.rotable.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** The baseline's load, and then what a hand-written script would do with it. */
final class PlainSql {
  private PlainSql() {}

  /** Takes the folder, and the database file to make. */
  public static void main(String[] arguments) throws IOException, SQLException {
    LoadOnly.main(arguments);
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:" + arguments[1]);
        Statement statement = database.createStatement()) {
      statement.execute(
          Resources.toString(Resources.getResource(PlainSql.class, "plain.sql"), UTF_8));
    }
  }
}
