package dev.rotable.cli.read;

import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.cleanse.value.DateOrder;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.ReadSettings;
import java.nio.charset.Charset;
import java.util.Locale;

/** The settings that say how files are read. They stand at the top level of the file. */
public final class ReadingSection {
  private ReadingSection() {}

  public static ReadSettings from(Section root) {
    ReadSettings settings = ReadSettings.defaults();
    if (root.has("date_order")) {
      settings = settings.withDateOrder(dateOrder(root));
    }
    if (root.has("julian_decade")) {
      settings = settings.withJulianDecade(julianDecade(root));
    }
    if (root.has("decimal_mark")) {
      settings = settings.withDecimalMark(decimalMark(root));
    }
    if (root.has("encoding")) {
      settings = settings.withEncoding(encoding(root));
    }
    if (root.has("delimiter")) {
      settings = settings.withDelimiter(delimiter(root));
    }
    return FilesSection.addTo(ColumnsSection.addTo(settings, root.section("columns")), root);
  }

  /** What a section says of dates and numbers. */
  static Notation notation(Section section) {
    return new Notation(
        section.has("date_order") ? dateOrder(section) : null,
        section.has("julian_decade") ? julianDecade(section) : null,
        section.has("decimal_mark") ? decimalMark(section) : null);
  }

  private static int julianDecade(Section root) {
    return root.integer("julian_decade", Range.from(1950, 2100));
  }

  private static DateOrder dateOrder(Section root) {
    return switch (root.text("date_order").toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
      case "monthfirst", "mmddyy", "mmddyyyy", "us" -> DateOrder.MDY;
      case "dayfirst", "ddmmyy", "ddmmyyyy" -> DateOrder.DMY;
      case "yearfirst", "yymmdd" -> DateOrder.YMD;
      default -> root.choice("date_order", DateOrder.MDY);
    };
  }

  private static DecimalMark decimalMark(Section root) {
    return switch (root.text("decimal_mark")) {
      case ".", "dot", "period" -> DecimalMark.POINT;
      case "," -> DecimalMark.COMMA;
      default -> root.choice("decimal_mark", DecimalMark.POINT);
    };
  }

  private static Charset encoding(Section root) {
    String name = root.text("encoding");
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw root.invalid(
          "encoding", "is " + name + " (must be a character set, such as UTF-8 or windows-1250)");
    }
  }

  private static char delimiter(Section root) {
    String text = root.text("delimiter");
    String delimiter =
        switch (text.toLowerCase(Locale.ROOT)) {
          case "tab", "\\t" -> "\t";
          case "comma" -> ",";
          case "semicolon" -> ";";
          case "pipe" -> "|";
          default -> text;
        };
    if (delimiter.length() != 1 || "\"\r\n".contains(delimiter)) {
      throw root.invalid(
          "delimiter", "is " + text + " (must be tab, or one character other than a quote)");
    }
    return delimiter.charAt(0);
  }
}
