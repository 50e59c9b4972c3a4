package dev.rotable.ingest.read.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Holds a workbook to the limits before its XML is parsed. The sizes that the archive declares are
 * checked first, which is instant; the parts are then unpacked and counted, since a declaration can
 * be false and the parser would hold a whole cell or row in memory however large.
 */
final class WorkbookScan {
  /** A row's limit in characters, with room for markup and for characters of several bytes. */
  private static final long ROW_BYTES = 4L * Limits.ROW_CHARS;

  private static final int ROW_TAG = 'r' << 16 | 'o' << 8 | 'w';
  private static final int STRING_TAG = 's' << 16 | 'i' << 8 | '>';

  private static final Pattern ID = Pattern.compile("\\sId\\s*=\\s*[\"']([^\"']*)");
  private static final Pattern TARGET = Pattern.compile("\\sTarget\\s*=\\s*[\"']([^\"']*)");

  private WorkbookScan() {}

  /** Checks the workbook, and gives the merged ranges of its sheets by the ids of these. */
  static Map<String, MergedRanges> check(Content content) throws IOException {
    Map<String, MergedRanges> byPart = new HashMap<>();
    try (ZipFile zip = open(content)) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      checkDeclaredSizes(parts);
      for (ZipArchiveEntry part : parts) {
        if (name(part).endsWith(".xml") || isHeldInMemory(part)) {
          try (InputStream xml = zip.getInputStream(part)) {
            byPart.put("/" + name(part), checkContent(part, xml));
          }
        }
      }
      byPart.values().removeIf(ranges -> ranges.size() == 0);
      return byPart.isEmpty() ? Map.of() : byId(zip, byPart);
    }
  }

  private static Map<String, MergedRanges> byId(ZipFile zip, Map<String, MergedRanges> byPart)
      throws IOException {
    Map<String, MergedRanges> byId = new HashMap<>();
    for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
      if (name(part).endsWith("_rels/workbook.xml.rels")) {
        String folder = "/" + name(part).substring(0, name(part).lastIndexOf("_rels/"));
        try (InputStream xml = zip.getInputStream(part)) {
          for (String link : Splitter.on('<').split(new String(xml.readAllBytes(), UTF_8))) {
            Matcher id = ID.matcher(link);
            Matcher target = TARGET.matcher(link);
            if (id.find() && target.find()) {
              String path = target.group(1).toLowerCase(Locale.ROOT);
              byId.put(
                  id.group(1),
                  byPart.getOrDefault(
                      path.startsWith("/") ? path : folder + path, MergedRanges.NONE));
            }
          }
        }
      }
    }
    return byId;
  }

  /** The names in a zip archive, which may be a workbook. */
  static List<String> names(Content content) throws IOException {
    try (ZipFile zip = open(content)) {
      return Collections.list(zip.getEntries()).stream().map(ZipArchiveEntry::getName).toList();
    }
  }

  private static ZipFile open(Content content) throws IOException {
    SeekableByteChannel channel = content.channel();
    try {
      return ZipFile.builder().setSeekableByteChannel(channel).get();
    } catch (IOException e) {
      channel.close();
      throw new FormException(
          "the archive or workbook is damaged or cut short. Copy or export it again");
    }
  }

  private static void checkDeclaredSizes(List<ZipArchiveEntry> parts) throws FormException {
    long heldLimit = Limits.heldInMemory();
    long total = 0;
    for (ZipArchiveEntry part : parts) {
      total += Math.min(part.getSize(), Limits.WORKBOOK_BYTES + 1);
      if (total > Limits.WORKBOOK_BYTES) {
        throw tooLarge(
            "the workbook unpacks to more than", Limits.mebibytes(Limits.WORKBOOK_BYTES));
      }
      if (part.getSize() > Limits.unpacked(part.getCompressedSize())) {
        throw tooLarge("the workbook unpacks to more than", Limits.MAX_RATIO + " times its size");
      }
      if (isHeldInMemory(part) && part.getSize() > heldLimit) {
        throw tooLarge("the workbook's shared text or styles exceed", Limits.mebibytes(heldLimit));
      }
    }
  }

  private static FormException tooLarge(String what, String limit) {
    return new FormException(what + " the limit of " + limit + ". Save it as CSV");
  }

  private static boolean isHeldInMemory(ZipArchiveEntry part) {
    return List.of("sharedstrings.xml", "styles.xml", "workbook.xml", ".rels", "types].xml")
        .stream()
        .anyMatch(name(part)::endsWith);
  }

  private static String name(ZipArchiveEntry part) {
    return part.getName().toLowerCase(Locale.ROOT);
  }

  private static MergedRanges checkContent(ZipArchiveEntry part, InputStream xml)
      throws IOException {
    boolean holdsCells = name(part).contains("worksheets/") || name(part).contains("sharedstrings");
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    long rowStart = 0;
    int recent = 0;
    var merges = new MergeScan();
    for (int read = xml.read(buffer); read >= 0; read = xml.read(buffer)) {
      for (int i = 0; holdsCells && i < read; i++) {
        recent = recent << 8 | (buffer[i] & 0xFF);
        merges.accept(buffer[i]);
        int tag = recent & 0xFF_FFFF;
        int before = recent >>> 24;
        if ((tag == ROW_TAG || tag == STRING_TAG) && (before == '<' || before == ':')) {
          rowStart = size + i;
        }
      }
      size += read;
      if (size > part.getSize()) {
        throw new FormException("the workbook is damaged: it unpacks to more than it declares");
      }
      if (holdsCells && size - rowStart > ROW_BYTES) {
        throw new FormException(
            "a row or cell is longer than the limit of "
                + Limits.grouped(Limits.ROW_CHARS)
                + " characters");
      }
    }
    return merges.ranges();
  }
}
