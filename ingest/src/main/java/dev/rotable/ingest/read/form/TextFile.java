package dev.rotable.ingest.read.form;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file of text whose encoding is settled. */
record TextFile(Content content, String encoding, boolean isCompressed, List<String> notices)
    implements Serializable {
  private static final int SNIFFED_BYTES = 8 << 20;

  /**
   * Settles the encoding: by a byte order mark, else the setting, else the zero bytes of UTF-16,
   * else UTF-8 if the text is valid as that, else Windows-1252.
   */
  static TextFile of(Content content, byte[] head, @Nullable String setting) throws IOException {
    try (Bytes bytes = content.open()) {
      String declared = marked(head);
      if (declared == null) {
        declared = setting != null ? setting : wide(head);
      }
      if (declared != null) {
        return new TextFile(content, declared, bytes.isCompressed(), List.of());
      }
      var text = new Utf8Reader(bytes);
      text.skip(SNIFFED_BYTES);
      if (!text.metStrayBytes()) {
        return new TextFile(content, UTF_8.name(), bytes.isCompressed(), List.of());
      }
      String notice =
          "Text that is not UTF-8 is read as Windows-1252. Set encoding in rotable.yaml if it is in"
              + " another code page.";
      Charset charset = text.isMostlyUtf8() ? UTF_8 : Utf8Reader.WINDOWS_1252;
      return new TextFile(content, charset.name(), bytes.isCompressed(), List.of(notice));
    }
  }

  Reader decode(InputStream bytes) {
    return encoding.equals(UTF_8.name())
        ? new Utf8Reader(bytes)
        : new InputStreamReader(bytes, Charset.forName(encoding));
  }

  String description() {
    return (isCompressed ? "gzip, " : "") + encoding;
  }

  private static @Nullable String marked(byte[] head) {
    if (Forms.startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return UTF_8.name();
    }
    if (Forms.startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return "UTF-32LE";
    }
    if (Forms.startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return "UTF-32BE";
    }
    if (Forms.startsWith(head, 0xFF, 0xFE)) {
      return UTF_16LE.name();
    }
    return Forms.startsWith(head, 0xFE, 0xFF) ? UTF_16BE.name() : null;
  }

  /** Latin text in UTF-16 has a zero in every other byte. */
  private static @Nullable String wide(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = head.length / 3;
    if (zeros[0] > most == zeros[1] > most) {
      return null;
    }
    return zeros[1] > most ? UTF_16LE.name() : UTF_16BE.name();
  }
}
