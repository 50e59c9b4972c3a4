package dev.rotable.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ModelPageTest {

  @Provide
  Arbitrary<String> markup() {
    return Arbitraries.of(
            "</script>", "<!--", "<script>", "\"", "\\", "\\u003c", "\n", "&", "é", "a")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "9")
  void anyTextCrossesAScriptElementUnchanged(@ForAll("markup") String text) throws IOException {
    String json = Json.forScript(text);

    assertThat(json).doesNotContain("<");
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      assertThat(parser.getText()).isEqualTo(text);
    }
  }

  @Test
  void markupInAResultIsNowhereInThePageAsMarkup() {
    String text = "<marquee>";
    ModelResult.Table table = new ModelResult.Table("rows", List.of(text), List.of(List.of(text)));

    String html =
        Report.html(
            new ModelResult(
                "cost", text, false, Map.of(text, text), List.of(table), List.of(text)));

    assertThat(html.contains(text)).isFalse();
    assertThat(html.contains("&lt;marquee&gt;")).isTrue();
  }

  @Test
  void longTablesAreCutUntilThePageFitsAndTheRestIsCounted() {
    List<List<Object>> rows = Collections.nCopies(30_000, List.of("x".repeat(1000)));
    ModelResult.Table table = new ModelResult.Table("rows", List.of("text"), rows);

    String html =
        Report.html(new ModelResult("cost", "", false, Map.of(), List.of(table), List.of()));

    assertThat(html.getBytes(UTF_8).length).isLessThan(10_000_000);
    assertThat(html.contains("\"rest\":{\"4999\":25000}")).isTrue();
  }
}
