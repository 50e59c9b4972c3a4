package dev.rotable.cli.output;

import dev.rotable.studies.Sentence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a model command prints: named figures, tables, and notes such as assumptions. Names are in
 * snake case, as they become JSON keys and CSV headers.
 */
public final class Answer {
  static final String STORY = "story";

  private final Map<String, @Nullable Object> figures = new LinkedHashMap<>();
  private final Map<String, Rows> tables = new LinkedHashMap<>();
  private final Set<String> details = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();

  public Answer figure(String name, @Nullable Object value) {
    figures.put(name, value);
    return this;
  }

  /** The first table added is the one that CSV gives by default. */
  public Answer table(String name, Rows rows) {
    tables.put(name, rows);
    return this;
  }

  /** A table that JSON and {@code --table} give, but the overview for people only names. */
  public Answer detail(String name, Rows rows) {
    details.add(name);
    return table(name, rows);
  }

  /** The answer in words. People get it as text before the tables, and programs as a table. */
  public Answer story(List<Sentence> sentences) {
    return table(
        STORY,
        Rows.of(sentences)
            .column("question", Sentence::question)
            .column("sentence", Sentence::text)
            .build());
  }

  /** Blanks every 0 among the figures and columns with these names. True if a figure had one. */
  public boolean blankZeros(Set<String> names) {
    tables.replaceAll((name, rows) -> rows.withoutZeros(names));
    List<String> zeros = names.stream().filter(name -> Cells.isZero(figures.get(name))).toList();
    zeros.forEach(name -> figures.put(name, null));
    return !zeros.isEmpty();
  }

  Set<String> details() {
    return details;
  }

  public Answer note(String sentence) {
    notes.add(sentence);
    return this;
  }

  Map<String, @Nullable Object> figures() {
    return Collections.unmodifiableMap(figures);
  }

  Map<String, Rows> tables() {
    return Collections.unmodifiableMap(tables);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
