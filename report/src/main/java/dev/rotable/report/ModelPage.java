package dev.rotable.report;

import static java.util.stream.Collectors.joining;

import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the page of a model command. Its file in the folder {@code commands} picks the headline
 * figures and gives tables their charts; the tables that it does not name follow as they are.
 */
final class ModelPage {
  private static final int MOST_ROWS = 20_000;
  private static final int MOST_HEADLINES = 6;

  private final ModelResult result;
  private final int limit;
  private final Layout layout;
  private final Columns columns;

  ModelPage(ModelResult result, int thinning) {
    this.result = result;
    this.limit = MOST_ROWS / thinning;
    this.layout =
        Layout.parse(Resources.find("commands/" + result.command() + ".yaml").orElse("{}"));
    this.columns = new Columns(meanings(layout.texts("topics")));
  }

  Page page() {
    Map<String, ModelResult.Table> others = new LinkedHashMap<>();
    result.tables().stream()
        .filter(table -> !table.rows().isEmpty())
        .forEach(table -> others.put(table.name(), table));
    List<Page.Answer> story = story(others.remove("story"));
    List<Page.Panel> chief = new ArrayList<>();
    for (Layout panel : layout.children("panels")) {
      ModelResult.Table table = others.get(panel.text("rows"));
      if (table != null && suits(panel, table)) {
        chief.add(panel(panel.text("id", table.name()), table, panel.entries()));
      }
    }
    layout.children("panels").forEach(panel -> others.remove(panel.text("rows")));
    List<Page.Panel> rest =
        others.values().stream()
            .map(table -> panel(table.name(), table, Map.of("title", Columns.label(table.name()))))
            .toList();
    List<Page.Section> sections =
        List.of(
            new Page.Section("results", "Results", chief, List.of(), true),
            new Page.Section("details", "Details", rest, List.of(), true));
    return new Page(
        title(),
        result.invocation(),
        result.isSynthetic(),
        story,
        layout.text("lead", ""),
        Stream.concat(rowsAsFigures(layout.child("headlines")), figures().stream()).toList(),
        result.notes(),
        sections.stream().filter(section -> !section.panels().isEmpty()).toList(),
        "");
  }

  /** A panel may ask for a column with some figure above 0, or stand in for one with none. */
  private static boolean suits(Layout panel, ModelResult.Table table) {
    return (!panel.has("with") || hasFigures(table, panel.text("with")))
        && !(panel.has("without") && hasFigures(table, panel.text("without")));
  }

  private static boolean hasFigures(ModelResult.Table table, String column) {
    int index = table.columns().indexOf(column);
    return table.rows().stream()
        .anyMatch(row -> row.get(index) instanceof Number value && value.doubleValue() > 0);
  }

  /** The first of the figures under {@code subject} that has a value joins the title. */
  private String title() {
    return layout.text("title", Columns.label(result.command()))
        + layout.texts("subject").stream()
            .flatMap(name -> Stream.ofNullable(result.figures().get(name)))
            .findFirst()
            .map(subject -> ": " + subject)
            .orElse("");
  }

  /** A table of questions and sentences opens the page. */
  private static List<Page.Answer> story(ModelResult.@Nullable Table table) {
    Map<String, List<String>> sentences = new LinkedHashMap<>();
    if (table != null) {
      for (List<@Nullable Object> row : table.rows()) {
        sentences
            .computeIfAbsent(String.valueOf(row.get(0)), question -> new ArrayList<>())
            .add(String.valueOf(row.get(1)));
      }
    }
    return sentences.entrySet().stream()
        .map(told -> new Page.Answer(told.getKey(), "", "", "", told.getValue()))
        .toList();
  }

  private List<Page.Figure> figures() {
    List<String> headlines = layout.texts("figures");
    return columns.describe(List.copyOf(result.figures().keySet()), "").stream()
        .sorted(Comparator.comparing(column -> headlines.indexOf(column.name())))
        .map(
            column ->
                new Page.Figure(
                    column, result.figures().get(column.name()), headlines.contains(column.name())))
        .toList();
  }

  /** For a command whose main results are the first rows of a table. */
  private Stream<Page.Figure> rowsAsFigures(Layout headlines) {
    return result.tables().stream()
        .filter(table -> table.name().equals(headlines.text("rows", "")))
        .flatMap(table -> table.rows().stream().map(values -> new Row(table.columns(), values)))
        .map(row -> asFigure(row, headlines))
        .filter(figure -> !figure.column().label().contains(headlines.text("skip")))
        .limit(MOST_HEADLINES);
  }

  private static Page.Figure asFigure(Row row, Layout headlines) {
    String label =
        headlines.texts("label").stream()
            .filter(row.columns()::contains)
            .flatMap(column -> row.optionalText(column).stream())
            .collect(joining(", "));
    String value = headlines.text("value");
    return new Page.Figure(new Columns.Column(value, label, "", ""), row.value(value), true);
  }

  private Page.Panel panel(String id, ModelResult.Table table, Map<?, ?> panel) {
    int kept = Math.min(limit, table.rows().size());
    long rest = table.rows().size() - (long) kept;
    Listing listing =
        new Listing(
            columns.describe(table.columns(), ""),
            table.rows().subList(0, kept),
            rest > 0 ? Map.of(kept - 1, rest) : Map.of(),
            rest > 0,
            result.invocation() + " --table " + table.name() + " --format csv");
    return new Page.Panel("table-" + id, panel, listing, Map.of());
  }

  /** A command names its columns as the views of its topic do. */
  private static Map<String, String> meanings(List<String> topics) {
    Map<String, String> meanings = new HashMap<>();
    for (String topic : topics) {
      Sql.file(topic + "/columns.txt")
          .lines()
          .map(line -> line.split(": ", 2))
          .filter(entry -> entry.length == 2)
          .forEach(entry -> meanings.putIfAbsent(entry[0], entry[1]));
    }
    return meanings;
  }
}
