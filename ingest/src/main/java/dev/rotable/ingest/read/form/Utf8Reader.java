package dev.rotable.ingest.read.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes UTF-8, taking any byte that is not as Windows-1252. That reads a file whose first
 * accented letter comes late, and one that was pasted together from both encodings.
 */
final class Utf8Reader extends Reader {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final InputStream in;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private long strayBytes;
  private long continuationBytes;

  Utf8Reader(InputStream in) {
    this.in = in;
  }

  static String decode(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, WINDOWS_1252);
    }
  }

  boolean metStrayBytes() {
    return strayBytes > 0;
  }

  boolean isMostlyUtf8() {
    return continuationBytes * 10 > strayBytes;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (!decodeMore()) {
        return -1;
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private boolean decodeMore() throws IOException {
    bytes.compact();
    int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
    bytes.position(bytes.position() + Math.max(read, 0)).flip();
    chars.clear();
    // A byte never yields more than one char, so the chars cannot overflow.
    CoderResult result = decoder.reset().decode(bytes, chars, read < 0);
    while (result.isError()) {
      chars.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
      strayBytes++;
      result = decoder.decode(bytes, chars, read < 0);
    }
    continuationBytes += bytes.position() - chars.position();
    chars.flip();
    return read >= 0 || chars.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
