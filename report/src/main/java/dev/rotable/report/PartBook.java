package dev.rotable.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotable.sql.Row;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * What the search box and the part dialog know of every part. It is most of a large report, so
 * DuckDB writes its JSON, and the page holds it compressed until a part is first sought.
 */
record PartBook(Lister lister) {
  private static final int MOST_PARTS = 60_000;
  private static final int QUICK_COMPRESSION = 4;

  /**
   * The book as zlib in Base64, or empty text if no record names a part. The database is free again
   * when this returns, while the compression goes on.
   */
  CompletableFuture<String> packed() {
    String budget = Integer.toString(MOST_PARTS / lister.thinning());
    Row index = only(Resources.text("parts/index.sql").replace("$budget", budget));
    if (index.whole("parts") == 0) {
      return CompletableFuture.completedFuture("");
    }
    List<Object> panels = new ArrayList<>();
    for (Layout panel : Layout.read("parts/layout.yaml").children("panels")) {
      panels.add(panel(panel));
    }
    Json.Verbatim parts = new Json.Verbatim("[" + index.text("members") + "]");
    Book book = new Book(index.whole("parts"), parts, panels);
    return CompletableFuture.supplyAsync(() -> compressed(Json.of(book)));
  }

  record Book(long total, Json.Verbatim parts, List<Object> panels) {}

  record Pages(
      Map<?, ?> layout, List<Columns.Column> columns, Query origin, Json.Verbatim byPart) {}

  private Pages panel(Layout panel) {
    Query query = Query.read("parts/" + panel.text("rows"));
    Map<String, Object> sizes =
        Map.of(
            "limit",
            panel.integer("limit", 0),
            "budget",
            panel.integer("budget", 0) / lister.thinning());
    String pack = panel.has("limit") ? "parts/pack.sql" : "parts/pack_whole.sql";
    String members = only(query.within(pack, sizes)).text("members");
    return new Pages(
        panel.entries(),
        lister.columns().describe(lister.names(query), query.body()),
        query,
        new Json.Verbatim("{" + members + "}"));
  }

  private Row only(String sql) {
    return lister.database().rows(sql).get(0);
  }

  private static String compressed(String json) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(QUICK_COMPRESSION);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      out.write(json.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
