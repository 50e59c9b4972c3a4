package dev.rotable.ingest.read.form;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The content of a file, unpacked if it is gzip, whatever its name says. */
final class Bytes extends FilterInputStream {
  private static final int BUFFER = 1 << 16;

  private Bytes(InputStream content) {
    super(content);
  }

  static Bytes open(String file) throws IOException {
    var buffered = new BufferedInputStream(Files.newInputStream(Path.of(file)));
    try {
      buffered.mark(2);
      boolean gzip = buffered.read() == 0x1F && buffered.read() == 0x8B;
      buffered.reset();
      return new Bytes(gzip ? new GZIPInputStream(buffered, BUFFER) : buffered);
    } catch (IOException e) {
      buffered.close();
      throw e;
    }
  }

  boolean isCompressed() {
    return in instanceof GZIPInputStream;
  }
}
