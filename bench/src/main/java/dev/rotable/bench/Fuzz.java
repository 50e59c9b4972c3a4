package dev.rotable.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.DateOrder;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.cleanse.value.WrittenNumber;
import dev.rotable.ingest.cleanse.value.WrittenTime;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.ExtractReader;
import dev.rotable.ingest.read.Extracts;
import dev.rotable.ingest.read.MessageCleanser;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.ingest.read.form.Forms;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.ingest.read.form.Sheet;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The targets of {@code bench/fuzz}. A file may be refused with a message, and a value or a message
 * may not even be that: any other exception is a finding, and so is a hang.
 */
public final class Fuzz {
  private static final Path FILE = scratchFile();

  private Fuzz() {}

  /** Delimited text, JSON, and whatever else the bytes turn out to be. */
  public static final class Text {
    private Text() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      read(Files.write(FILE, input));
    }
  }

  /** The same without recognising or cleansing the rows, which tries many more inputs. */
  public static final class Split {
    private Split() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      split(Files.write(FILE, input));
    }
  }

  /** The XML of a sheet, its shared text and its styles, with a form feed between them. */
  public static final class Workbook {
    private static final String RELATION =
        "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final List<String> PARTS =
        List.of("xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml");

    private Workbook() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      String[] parts = new String(input, UTF_8).split("\f", PARTS.size());
      try (var zip = new ZipOutputStream(Files.newOutputStream(FILE))) {
        add(
            zip,
            "[Content_Types].xml",
            """
            <Types>
            <Override PartName="/xl/workbook.xml" ContentType="%1$s.sheet.main+xml"/>
            <Override PartName="/xl/sharedStrings.xml" ContentType="%1$s.sharedStrings+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="%1$s.styles+xml"/>
            </Types>
            """
                .formatted("application/vnd.openxmlformats-officedocument.spreadsheetml"));
        add(
            zip,
            "xl/workbook.xml",
            """
            <workbook xmlns:r="%s"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>
            """
                .formatted(RELATION));
        add(
            zip,
            "xl/_rels/workbook.xml.rels",
            """
            <Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>
            """);
        for (int i = 0; i < parts.length; i++) {
          add(zip, PARTS.get(i), parts[i]);
        }
      }
      split(FILE);
    }

    private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(xml.getBytes(UTF_8));
    }
  }

  /** A JSON message, as each kind of record. */
  public static final class Message {
    private static final List<MessageCleanser> CLEANSERS =
        Arrays.stream(RecordKind.values())
            .map(kind -> new MessageCleanser(kind, ReadSettings.defaults()))
            .toList();

    private Message() {}

    public static void fuzzerTestOneInput(byte[] input) {
      CLEANSERS.forEach(cleanser -> cleanser.fromJson(input));
    }
  }

  /** One cell, as a date, a number and hours, in each notation. */
  public static final class Value {
    private static final List<Notation> NOTATIONS =
        List.of(
            Notation.UNKNOWN,
            new Notation(DateOrder.MDY, 2020, DecimalMark.POINT),
            new Notation(DateOrder.DMY, 1995, DecimalMark.COMMA),
            new Notation(DateOrder.YMD, null, null));

    private Value() {}

    public static void fuzzerTestOneInput(byte[] input) {
      Cell cell = Cell.of(new String(input, UTF_8));
      for (Notation notation : NOTATIONS) {
        WrittenTime.of(cell).resolve(() -> notation);
        for (WrittenNumber written : List.of(WrittenNumber.of(cell), WrittenNumber.ofHours(cell))) {
          Double number = written.resolve(() -> notation).value();
          if (number != null && !Double.isFinite(number)) {
            throw new IllegalStateException(cell.quoted() + " is read as " + number);
          }
        }
      }
    }
  }

  private static void split(Path file) {
    try {
      for (Sheet sheet : Forms.sheets(file, null, null)) {
        for (Sheet reading : sheet.readings()) {
          try (Rows rows = reading.open()) {
            while (rows.next() != null) {}
          }
        }
      }
    } catch (IOException refusal) {
      // The reader words each of these as a refusal.
    }
  }

  private static void read(Path file) {
    try {
      Extracts.draftSettings(List.of(file));
      for (Extract extract : Extracts.survey(file, ReadSettings.defaults())) {
        try (ExtractReader rows = extract.open()) {
          while (rows.next() != null) {}
        }
      }
    } catch (InvalidInputException refusal) {
      if (!String.valueOf(refusal.getMessage()).startsWith(file.toString())) {
        throw new IllegalStateException("The refusal does not name the file", refusal);
      }
    }
  }

  private static Path scratchFile() {
    try {
      Path file = Files.createTempFile("rotable-fuzz", "");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
