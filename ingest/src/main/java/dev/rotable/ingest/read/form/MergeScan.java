package dev.rotable.ingest.read.form;

import dev.rotable.ingest.read.form.MergedRanges.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Picks the merged ranges out of the bytes of a sheet's XML. They stand after the rows, where the
 * parser that streams those would come to them too late.
 */
final class MergeScan {
  /** The last eight letters of "mergeCell". */
  private static final long TAG = 0x6572_6765_4365_6C6CL;

  private static final int LONGEST_TAG = 200;
  private static final int BYTES_PER_RANGE = 64;
  private static final Pattern REFERENCE =
      Pattern.compile(
          "\\sref\\s*=\\s*[\"']\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?([A-Z]{1,3})\\$?(\\d{1,7})[\"']");

  private final List<Range> ranges = new ArrayList<>();
  private final long limit = Limits.heldInMemory() / BYTES_PER_RANGE;
  private long recent;
  private @Nullable StringBuilder attributes;

  void accept(byte next) throws FormException {
    recent = recent << 8 | (next & 0xFF);
    if (attributes == null) {
      attributes = recent == TAG ? new StringBuilder() : null;
    } else if (next == '>') {
      add(REFERENCE.matcher(attributes));
      attributes = null;
    } else if (next == '<' || attributes.length() == LONGEST_TAG) {
      attributes = null;
    } else {
      attributes.append((char) next);
    }
  }

  MergedRanges ranges() {
    return new MergedRanges(ranges);
  }

  private void add(Matcher reference) throws FormException {
    if (!reference.find()) {
      return;
    }
    if (ranges.size() == limit) {
      throw new FormException(
          "a sheet has more than the limit of %s merged ranges. Unmerge and fill them, or split the sheet"
              .formatted(Limits.grouped(limit)));
    }
    ranges.add(
        new Range(
            Integer.parseInt(reference.group(2)),
            Integer.parseInt(reference.group(4)),
            column(reference.group(1)),
            column(reference.group(3))));
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (number, letter) -> number * 26 + letter - 'A' + 1) - 1;
  }
}
