package dev.rotable.ingest.read.form;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Where some bytes are: in a file, or in one member of a zip archive.
 *
 * @param member its name in the archive; empty for the file itself
 */
record Content(String path, String member) implements Serializable {

  static Content of(Path file) {
    return new Content(file.toAbsolutePath().toString(), "");
  }

  Bytes open() throws IOException {
    if (member.isEmpty()) {
      return Bytes.of(Files.newInputStream(Path.of(path)), Files.size(Path.of(path)));
    }
    ZipFile zip = ZipFile.builder().setFile(path).get();
    try {
      ZipArchiveEntry entry = requireNonNull(zip.getEntry(member));
      if (!zip.canReadEntryData(entry)) {
        throw new FormException(member + " is encrypted or packed in an unusual way. Unpack it");
      }
      long packed = Math.min(entry.getCompressedSize(), Files.size(Path.of(path)));
      return Bytes.of(new Member(zip, entry), packed);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** Whether the bytes are those of the file on disk, with nothing to unpack. */
  boolean isPlainFile() throws IOException {
    try (Bytes bytes = open()) {
      return member.isEmpty() && !bytes.isCompressed();
    }
  }

  /** For forms that are not read from start to end. What must be unpacked is held in memory. */
  SeekableByteChannel channel() throws IOException {
    return isPlainFile()
        ? Files.newByteChannel(Path.of(path))
        : new SeekableInMemoryByteChannel(whole(Limits.heldInMemory(), "Unpack it first"));
  }

  byte[] whole(long limit, String remedy) throws IOException {
    try (Bytes bytes = open()) {
      byte[] whole = bytes.readNBytes((int) limit + 1);
      if (whole.length > limit) {
        throw new FormException(
            "it must be held in memory, and is larger than the limit of %s. %s"
                .formatted(Limits.mebibytes(limit), remedy));
      }
      return whole;
    }
  }

  /** The bytes of a member, held to its checksum, which the library leaves unchecked. */
  private static final class Member extends CheckedInputStream {
    private final ZipFile zip;
    private final ZipArchiveEntry entry;

    Member(ZipFile zip, ZipArchiveEntry entry) throws IOException {
      super(zip.getInputStream(entry), new CRC32());
      this.zip = zip;
      this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
        throw new FormException(entry.getName() + " is damaged. Copy the archive again");
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      super.close();
      zip.close();
    }
  }
}
