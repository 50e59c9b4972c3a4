package dev.rotable.report;

import dev.rotable.report.templates.JteanswerGenerated;
import dev.rotable.report.templates.JtepageGenerated;
import dev.rotable.report.templates.JtesectionGenerated;
import gg.jte.Content;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Everything on a page. The templates write the opening answers, so that they can be read where
 * scripts do not run, as in a mail preview; the script draws the tables and charts.
 *
 * @param partBook empty if the page has no part to open
 */
record Page(
    String title,
    String subtitle,
    boolean isSynthetic,
    List<Answer> answers,
    String lead,
    List<Figure> figures,
    List<String> notes,
    List<Section> sections,
    String partBook) {

  /** One of the opening questions. Without a figure, the sentences say what would give one. */
  record Answer(
      String question, String section, String figure, String caption, List<String> sentences) {}

  /** A single value of a model's result. */
  record Figure(Columns.Column column, @Nullable Object value, boolean isHeadline) {}

  /**
   * @param wants a sentence for each input that would fill the section, or add to it
   * @param isFiltered whether the filters are meant to apply
   */
  record Section(
      String id, String title, List<Panel> panels, List<String> wants, boolean isFiltered) {}

  /**
   * A table, perhaps with a chart.
   *
   * @param variants by the name of a filter, the listing to use while that filter is set
   */
  record Panel(String id, Map<?, ?> layout, Listing listing, Map<String, Listing> variants) {}

  record Data(List<Section> sections, List<Figure> figures, Map<String, String> terms) {}

  String html() {
    Map<String, String> titles = new LinkedHashMap<>();
    sections.forEach(section -> titles.put(section.id(), section.title()));
    String data = Json.forScript(new Data(sections, figures, Layout.read("terms.yaml").asTexts()));
    StringOutput html = new StringOutput();
    JtepageGenerated.render(
        new OwaspHtmlTemplateOutput(html),
        null,
        title,
        subtitle,
        isSynthetic,
        lead,
        notes,
        titles,
        each(answers, Page::write),
        each(sections, Page::write),
        Assets.style(),
        Assets.scripts(),
        Assets.policy(),
        data,
        partBook);
    return html.toString();
  }

  private static void write(Answer answer, HtmlTemplateOutput out) {
    JteanswerGenerated.render(
        out,
        null,
        answer.question,
        answer.section,
        answer.figure,
        answer.caption,
        answer.sentences);
  }

  private static void write(Section section, HtmlTemplateOutput out) {
    JtesectionGenerated.render(
        out, null, section.id, section.title, section.panels.isEmpty(), section.wants);
  }

  private static <T> Content each(List<T> items, BiConsumer<T, HtmlTemplateOutput> template) {
    return out -> items.forEach(item -> template.accept(item, (HtmlTemplateOutput) out));
  }
}
