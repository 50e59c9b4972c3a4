package dev.rotable.ingest.read.form;

import com.google.common.io.CountingInputStream;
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

  private final CountingInputStream stored;
  private final long size;

  private Bytes(InputStream content, CountingInputStream stored, long size) {
    super(content);
    this.stored = stored;
    this.size = size;
  }

  static Bytes open(String file) throws IOException {
    Path path = Path.of(file);
    long size = Files.size(path);
    var buffered = new BufferedInputStream(Files.newInputStream(path));
    try {
      buffered.mark(2);
      boolean gzip = buffered.read() == 0x1F && buffered.read() == 0x8B;
      buffered.reset();
      var stored = new CountingInputStream(buffered);
      return new Bytes(gzip ? new GZIPInputStream(stored, BUFFER) : stored, stored, size);
    } catch (IOException e) {
      buffered.close();
      throw e;
    }
  }

  boolean isCompressed() {
    return in instanceof GZIPInputStream;
  }

  double progress() {
    return size == 0 ? 1 : Math.min(1, (double) stored.getCount() / size);
  }
}
