package dev.rotable.report;

import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Gathers the report on a store. Each section is a folder of queries with a layout.yaml. */
final class StorePage {
  private static final Layout OVERVIEW = Layout.read("overview/layout.yaml");

  private final Database database;
  private final Lister lister;
  private final Row about;
  private final List<Row> findings;
  private final List<Row> missing;

  StorePage(Database database, int thinning) {
    this.database = database;
    this.lister = new Lister(database, Columns.of(database), thinning);
    this.about = overview("about").get(0);
    this.findings = new ArrayList<>(overview("findings"));
    this.missing = overview("missing");
  }

  Page page() {
    CompletableFuture<String> partBook = new PartBook(lister).packed();
    return new Page(
        OVERVIEW.text("title"),
        about.text("period"),
        Report.isSynthetic(database),
        OVERVIEW.children("answers").stream().map(this::answer).toList(),
        "",
        List.of(),
        List.of(),
        OVERVIEW.texts("sections").stream().map(this::section).toList(),
        partBook.join());
  }

  private Page.Answer answer(Layout layout) {
    List<Row> rows = overview(layout.text("rows"));
    List<String> sentences = new ArrayList<>(takeFindings(layout.texts("leading")));
    rows.stream()
        .filter(row -> row.columns().contains("sentence"))
        .forEach(row -> row.optionalText("sentence").ifPresent(sentences::add));
    List<String> found = takeFindings(layout.texts("topics"));
    sentences.addAll(found.isEmpty() ? takeFindings(layout.texts("fallback")) : found);
    String section = layout.text("section");
    if (rows.isEmpty() && sentences.isEmpty()) {
      sentences.add(
          about(layout.texts("topics"), missing).stream()
              .map(row -> "Not known. " + row.text("advice"))
              .findFirst()
              .orElse(layout.text("otherwise")));
    }
    return new Page.Answer(
        layout.text("question"),
        section,
        rows.isEmpty() ? "" : rows.get(0).text("figure"),
        rows.isEmpty() ? "" : rows.get(0).text("caption"),
        sentences);
  }

  /** The findings on these topics that no answer has given yet. */
  private List<String> takeFindings(List<String> topics) {
    List<Row> found = about(topics, findings);
    findings.removeAll(found);
    return found.stream().map(row -> row.text("finding")).toList();
  }

  private Page.Section section(String id) {
    Layout layout =
        Layout.parse(
            Resources.text(id + "/layout.yaml").replace("$confidence", about.text("confidence")));
    List<Page.Panel> panels = new ArrayList<>();
    for (Layout panel : layout.children("panels")) {
      Listing listing = lister.list(Query.read(id + "/" + panel.text("rows")), panel);
      if (!listing.rows().isEmpty()) {
        Map<String, Listing> variants = new LinkedHashMap<>();
        panel
            .child("variants")
            .asTexts()
            .forEach(
                (filter, rows) ->
                    variants.put(filter, lister.list(Query.read(id + "/" + rows), panel)));
        String name = panel.text("id", panel.text("rows"));
        panels.add(new Page.Panel(id + "-" + name, panel.entries(), listing, variants));
      }
    }
    List<String> wants = wants(layout);
    if (panels.isEmpty() && wants.isEmpty()) {
      wants = List.of("This section needs " + layout.text("needs") + ".");
    }
    return new Page.Section(id, layout.text("title"), panels, wants, !layout.has("unfiltered"));
  }

  private List<String> wants(Layout section) {
    return about(section.texts("topics"), missing).stream().map(row -> row.text("advice")).toList();
  }

  private static List<Row> about(List<String> topics, List<Row> rows) {
    return topics.stream()
        .flatMap(topic -> rows.stream().filter(row -> row.text("topic").equals(topic)))
        .toList();
  }

  private List<Row> overview(String name) {
    return database.rows(Query.text("overview/" + name));
  }
}
