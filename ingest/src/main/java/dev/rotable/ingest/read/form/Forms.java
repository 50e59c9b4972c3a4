package dev.rotable.ingest.read.form;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    String path = file.toAbsolutePath().toString();
    byte[] head;
    try (Bytes bytes = Bytes.open(path)) {
      head = bytes.readNBytes(HEAD_BYTES);
      if (bytes.isCompressed() && startsWith(head, 'P', 'K', 3, 4)) {
        throw new FormException("a workbook cannot be read inside gzip. Unpack it first");
      }
    }
    if (startsWith(head, 'P', 'K', 3, 4)) {
      return WorkbookSheet.all(path);
    }
    if (startsWith(head, 'O', 'b', 'j', 1)) {
      return List.of(AvroSheet.verified(path));
    }
    refuseOtherForms(head);
    return List.of(text(TextFile.of(path, head, encoding), delimiter));
  }

  private static void refuseOtherForms(byte[] head) throws FormException {
    if (startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new FormException("this is an old (.xls) or password-protected workbook" + SAVE_AS);
    }
    if (startsWith(head, '%', 'P', 'D', 'F')) {
      throw new FormException("this is a PDF. Export the data as XLSX or CSV");
    }
    if (startsWith(head, 'P', 'A', 'R', '1', 0x15)) {
      throw new FormException("this is a Parquet file. Export it as CSV, JSON Lines or Avro");
    }
  }

  private static Sheet text(TextFile file, @Nullable Character delimiter) throws IOException {
    List<String> opening = openingLines(file);
    String first = opening.get(0);
    if (first.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count() * 20
        > first.length()) {
      throw new FormException(
          "this is not CSV, TSV, XLSX, JSON Lines or Avro, plain or packed with gzip");
    }
    if (first.startsWith("<") && first.matches("(?is)<(\\?xml|!doctype|html|table).*")) {
      throw new FormException("this is HTML or XML. Open it in a spreadsheet" + SAVE_AS);
    }
    if (JSON_ARRAY.matcher(first).lookingAt()) {
      throw new FormException(
          "this is a JSON array. Write it as JSON Lines, one object on each line");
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
