package dev.rotable.sql;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One folder of SQL files. Its {@code index.txt} lists them in the order to run, and its {@code
 * columns.txt} says what each column of its views means, as {@code column: meaning} or {@code
 * view.column: meaning}. A view's own meaning is the comment that opens its file.
 */
record Topic(String name) {
  private static final Pattern VIEW = Pattern.compile("^CREATE VIEW (\\w+)\\s", Pattern.MULTILINE);

  static List<Topic> all() {
    return Sql.lines(Sql.file("topics.txt")).stream().map(Topic::new).toList();
  }

  List<Script> scripts() {
    return Sql.lines(Sql.file(name + "/index.txt")).stream()
        .map(file -> new Script(name + "/" + file, Sql.file(name + "/" + file)))
        .toList();
  }

  Map<String, String> columnMeanings() {
    Map<String, String> meanings = new HashMap<>();
    for (String line : Sql.lines(Sql.find(name + "/columns.txt").orElse(""))) {
      int colon = line.indexOf(':');
      meanings.put(line.substring(0, colon), line.substring(colon + 1).strip());
    }
    return meanings;
  }

  Optional<String> query(String file) {
    return Sql.find(name + "/" + file);
  }

  record Script(String file, String text) {
    /** The public view that it creates, if any. */
    Optional<String> view() {
      Matcher view = VIEW.matcher(text);
      return view.find() ? Optional.of(view.group(1)) : Optional.empty();
    }

    String meaning() {
      return text.lines()
          .takeWhile(line -> line.startsWith("--"))
          .map(line -> line.substring(2).strip())
          .collect(joining(" "));
    }
  }
}
