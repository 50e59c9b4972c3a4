package dev.rotable.ingest.read.form;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/**
 * The content of a file, unpacked if it is gzip, whatever its name says. It may not grow beyond all
 * proportion to the space that it takes on disk.
 */
final class Bytes extends InputStream {
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private long allowed;

  private Bytes(InputStream in, long allowed) {
    this.in = in;
    this.allowed = allowed;
  }

  static Bytes of(InputStream stored, long bytesOnDisk) throws IOException {
    var buffered = new BufferedInputStream(stored);
    try {
      buffered.mark(2);
      boolean gzip = buffered.read() == 0x1F && buffered.read() == 0x8B;
      buffered.reset();
      return new Bytes(
          gzip ? new GZIPInputStream(buffered, BUFFER) : buffered, Limits.unpacked(bytesOnDisk));
    } catch (IOException e) {
      buffered.close();
      throw e;
    }
  }

  boolean isCompressed() {
    return in instanceof GZIPInputStream;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    allowed -= Math.max(read, 0);
    if (allowed < 0) {
      throw new FormException(
          "the file unpacks to more than the limit of %s times its size. If it is sound, unpack it first"
              .formatted(Limits.MAX_RATIO));
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
