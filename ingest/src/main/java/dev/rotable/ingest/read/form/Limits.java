package dev.rotable.ingest.read.form;

import java.util.Locale;

/** The sizes past which input is refused, so that reading needs little memory. */
final class Limits {
  static final int FIELD_CHARS = 65_536;
  static final int ROW_CHARS = 1_048_576;
  static final int COLUMNS = 16_384;

  static final long WORKBOOK_BYTES = 2048L << 20;
  static final long WORKBOOK_TEXT_BYTES = 256L << 20;
  static final long AVRO_BLOCK_BYTES = 64L << 20;
  static final long OLD_WORKBOOK_BYTES = 64L << 20;
  static final int ARCHIVE_MEMBERS = 1000;

  static final int MAX_RATIO = 200;
  private static final long RATIO_APPLIES_FROM = 16 << 20;

  static final String FIELD_TOO_LONG =
      "a field is longer than the limit of " + grouped(FIELD_CHARS) + " characters";
  static final String ROW_TOO_LONG =
      "the row is longer than the limit of " + grouped(ROW_CHARS) + " characters";
  static final String TOO_MANY_COLUMNS =
      "the row has more than the limit of " + grouped(COLUMNS) + " columns";

  private Limits() {}

  /** The most that so many packed bytes may unpack to. */
  static long unpacked(long packedBytes) {
    return Math.max(RATIO_APPLIES_FROM, packedBytes * MAX_RATIO);
  }

  /** The most bytes of one file that may be held in memory. */
  static long heldInMemory() {
    return Math.min(WORKBOOK_TEXT_BYTES, Runtime.getRuntime().maxMemory() / 6);
  }

  static String mebibytes(long bytes) {
    return grouped(bytes >> 20) + " MiB";
  }

  static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
