package dev.rotable.ingest.read;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.FormException;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A file or sheet of one kind of record, surveyed and ready to be read in any process. */
public final class Extract implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final Layout layout;
  private final RecordKind kind;
  private final ReadSettings settings;
  private final Map<String, Notation> notations;
  private final boolean isSettled;
  private final ContinuationLines continuationLines;
  private final List<String> notices;

  /**
   * A header of the file.
   *
   * @param column what it is read as; empty if it is ignored
   */
  public record Header(String text, Optional<String> column, Notation notation) {}

  Extract(
      String source,
      Layout layout,
      RecordKind kind,
      ReadSettings settings,
      NotationScan scan,
      ContinuationLines continuationLines,
      List<String> notices) {
    this.source = source;
    this.layout = layout;
    this.kind = kind;
    this.settings = settings;
    this.notations = Map.copyOf(scan.verdict().notations());
    this.isSettled = scan.isWhole();
    this.continuationLines = continuationLines;
    this.notices = List.copyOf(notices);
  }

  public RecordKind kind() {
    return kind;
  }

  /** The name of the sheet in a workbook, or of the file in an archive; otherwise empty. */
  public String sheet() {
    return layout.name();
  }

  /** The path as it was given, followed for a workbook by the sheet: {@code june.xlsx[MAFs]}. */
  public String source() {
    return source;
  }

  /** What the user should be told about the reading, each a sentence that omits the source. */
  public List<String> notices() {
    return notices;
  }

  /** The form in words, such as "text, UTF-8, separated by commas". */
  public String form() {
    return layout.sheet().description();
  }

  /** The row of the header, or 0 in JSON Lines and Avro, whose records name their own fields. */
  public long headerRow() {
    return layout.headerRow();
  }

  public List<Header> headers() {
    ColumnMapping mapping = mappings().ofHeader();
    return IntStream.range(0, layout.headers().size())
        .mapToObj(
            index -> {
              Optional<String> column = mapping.columnAt(index);
              Notation notation = column.map(notations::get).orElse(Notation.UNKNOWN);
              return new Header(layout.headers().get(index), column.map(this::filled), notation);
            })
        .toList();
  }

  /**
   * The headers that are read as no column and still are used, each with its use, such as "key".
   */
  public Map<String, String> otherUses() {
    return OtherUses.of(mappings().ofHeader(), settings.rule());
  }

  private String filled(String column) {
    return settings.rule().units().get(column) == Unit.METER ? Unit.meterOf(column) : column;
  }

  /**
   * Stands for what it is read with beyond the general settings and the first release's headers:
   * its own settings, and what was inferred. It is empty if there is nothing of the sort.
   */
  public String fingerprint() {
    FileRule rule = settings.rule();
    ColumnMapping mapping = mappings().ofHeader();
    return (mapping.usesLaterHeaders() ? "+headers" : "")
        + (layout.folders().isEmpty() ? "" : "+" + ReadSettings.digest(folderColumns()))
        + (layout.hasMergedCells() ? "+merged" : "")
        + (mapping.spareDates().isEmpty() ? "" : "+work date")
        + (rule.equals(FileRule.NONE) ? "" : "+" + ReadSettings.digest(rule.text()));
  }

  /**
   * The folders that give it columns, in the order of their names, as in {@code
   * aircraft=101/site=CV64}; empty if none do. Files of equal bytes hold different records if this
   * differs.
   */
  public String folderColumns() {
    return IntStream.range(0, layout.folders().size())
        .mapToObj(i -> layout.folderHeaders().get(i) + "=" + layout.folders().get(i))
        .map(folder -> folder.replace("%", "%25").replace("/", "%2F"))
        .sorted()
        .collect(joining("/"));
  }

  public ExtractReader open() {
    try {
      return new ExtractReader(this);
    } catch (IOException e) {
      throw FormException.refusal(source, e);
    }
  }

  Layout layout() {
    return layout;
  }

  ReadSettings settings() {
    return settings;
  }

  ContinuationLines continuationLines() {
    return continuationLines;
  }

  Mappings mappings() {
    return new Mappings(kind, layout.headers(), settings);
  }

  Map<String, Notation> notations() {
    return notations;
  }

  /** Whether the notations rest on the whole sheet. */
  boolean isSettled() {
    return isSettled;
  }

  NotationScan scanWhole() throws IOException {
    return NotationScan.whole(layout, kind, settings);
  }
}
