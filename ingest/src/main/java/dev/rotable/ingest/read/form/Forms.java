package dev.rotable.ingest.read.form;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the form of a file from its content, since names often mislead. */
public final class Forms {
  private static final int HEAD_BYTES = 4096;
  private static final String DELIMITERS = ",;\t|";
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("\"?sep=(.)\"?[,;\\s]*", Pattern.CASE_INSENSITIVE);
  private static final Pattern JSON_ARRAY = Pattern.compile("\\[\\s*(\\{|]?$)");
  private static final String SAVE_AS = ". Save it as XLSX or CSV";

  private static final Pattern DATA =
      Pattern.compile(
          ".+\\.(csv|tsv|tab|psv|txt|xlsx|xlsm|xls|jsonl|ndjson|json|avro|parquet|zip)(\\.gz)?");
  private static final Pattern NOT_DATA =
      Pattern.compile(
          "(readme|licen[cs]e|notice|changelog)\\b.*|notes?\\.txt|match-decisions\\.csv");

  private Forms() {}

  /** The sheets of a file. The encoding and delimiter are detected where they are null. */
  public static List<Sheet> sheets(
      Path file, @Nullable String encoding, @Nullable Character delimiter) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FormException(
          Files.isDirectory(file)
              ? "this is a folder, not a file"
              : "a pipe or device cannot be read twice. Save its content to a file");
    }
    return sheets(Content.of(file), encoding, delimiter);
  }

  /** Whether a file in a folder or an archive is named like one that holds records. */
  public static boolean isNamedLikeData(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return !name.startsWith(".")
        && !name.startsWith("~$")
        && DATA.matcher(name).matches()
        && !NOT_DATA.matcher(name).matches();
  }

  private static List<Sheet> sheets(
      Content content, @Nullable String encoding, @Nullable Character delimiter)
      throws IOException {
    byte[] head;
    try (Bytes bytes = content.open()) {
      head = bytes.readNBytes(HEAD_BYTES);
      if (!content.isPlainFile()) {
        // Unpacking is much faster than splitting rows, so what is past the limit is found first.
        bytes.transferTo(OutputStream.nullOutputStream());
      }
    }
    if (startsWith(head, 'P', 'K', 3, 4)) {
      List<String> names = WorkbookScan.names(content);
      return names.stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).endsWith("workbook.xml"))
          ? WorkbookSheet.all(content)
          : members(content, names, encoding, delimiter);
    }
    if (startsWith(head, 'O', 'b', 'j', 1)) {
      return List.of(AvroSheet.verified(content));
    }
    if (startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      return OldWorkbookSheet.all(content);
    }
    if (startsWith(head, 'P', 'A', 'R', '1', 0x15)) {
      return List.of(new ParquetSheet(content));
    }
    if (startsWith(head, '%', 'P', 'D', 'F')) {
      throw new FormException("this is a PDF. Export the data as XLSX or CSV");
    }
    return List.of(text(TextFile.of(content, head, encoding), delimiter));
  }

  private static List<Sheet> members(
      Content archive, List<String> names, @Nullable String encoding, @Nullable Character delimiter)
      throws IOException {
    if (!archive.isPlainFile()) {
      throw new FormException("an archive cannot be read inside another. Unpack it first");
    }
    List<String> wanted =
        names.stream()
            .filter(name -> isNamedLikeData(name.substring(name.lastIndexOf('/') + 1)))
            .filter(name -> !name.toLowerCase(Locale.ROOT).matches("(.*/)?(truth|__macosx)/.*"))
            .sorted()
            .toList();
    if (wanted.isEmpty()) {
      throw new FormException(FormException.NO_RECORDS_IN_ARCHIVE);
    }
    if (wanted.size() > Limits.ARCHIVE_MEMBERS) {
      throw new FormException(
          "the archive holds more than the limit of %s files. Unpack it first"
              .formatted(Limits.grouped(Limits.ARCHIVE_MEMBERS)));
    }
    if (Set.copyOf(wanted).size() < wanted.size()) {
      throw new FormException("the archive holds two files of one name. Unpack it first");
    }
    List<Sheet> sheets = new ArrayList<>();
    for (String name : wanted) {
      try {
        sheets.addAll(sheets(new Content(archive.path(), name), encoding, delimiter));
      } catch (FormException e) {
        throw new FormException("in " + name + ", " + e.getMessage());
      }
    }
    return sheets;
  }

  private static Sheet text(TextFile file, @Nullable Character delimiter) throws IOException {
    if (JSON_ARRAY.matcher(openingText(file)).lookingAt()) {
      return new JsonArraySheet(file);
    }
    List<String> opening = openingLines(file);
    String first = opening.get(0);
    if (first.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count() * 20
        > first.length()) {
      throw new FormException(
          "this is not CSV, TSV, XLSX, XLS, JSON, Avro or Parquet, plain or packed with gzip or"
              + " zip");
    }
    if (first.startsWith("<") && first.matches("(?is)<(\\?xml|!doctype|html|table).*")) {
      throw new FormException("this is HTML or XML. Open it in a spreadsheet" + SAVE_AS);
    }
    if (first.startsWith("{") || opening.stream().anyMatch(Forms::isJsonObject)) {
      return new JsonLinesSheet(file);
    }
    Matcher declared = SEPARATOR_LINE.matcher(first);
    if (declared.matches()) {
      return new DelimitedSheet(file, declared.group(1));
    }
    return new DelimitedSheet(file, delimiter == null ? DELIMITERS : delimiter + DELIMITERS);
  }

  /** An array is often one line, longer than any row may be. */
  private static String openingText(TextFile file) throws IOException {
    try (Reader text = file.decode(file.content().open())) {
      char[] opening = new char[HEAD_BYTES];
      int read = Math.max(0, text.read(opening));
      return Lines.withoutByteOrderMark(new String(opening, 0, read)).strip();
    }
  }

  private static boolean isJsonObject(String line) {
    return line.startsWith("{") && JsonRow.of(0, line).fault() == null;
  }

  /** The first two lines that are not blank, since the first may be a comment or cut short. */
  private static List<String> openingLines(TextFile file) throws IOException {
    List<String> opening = new ArrayList<>();
    try (var lines = new Lines(file)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (!line.isBlank()) {
          opening.add(line.stripLeading());
        }
        if (opening.size() == 2) {
          break;
        }
      }
    }
    if (opening.isEmpty()) {
      throw new FormException("the file is empty");
    }
    return opening;
  }

  static boolean startsWith(byte[] head, int... magic) {
    for (int i = 0; i < magic.length; i++) {
      if (i >= head.length || head[i] != (byte) magic[i]) {
        return false;
      }
    }
    return true;
  }
}
