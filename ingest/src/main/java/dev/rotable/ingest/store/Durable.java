package dev.rotable.ingest.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** File changes that a crash leaves either done or not done. */
public final class Durable {
  private Durable() {}

  public static void replace(Path file, byte[] content) {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try {
        move(Files.write(draft, content), file);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  /** Puts a finished file in the place of another on the same file system. */
  public static void move(Path finished, Path target) throws IOException {
    try (FileChannel file = FileChannel.open(finished, StandardOpenOption.WRITE)) {
      file.force(true);
    }
    Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
    // Windows cannot open a folder, and needs no more than the move.
    if (File.separatorChar == '/') {
      try (FileChannel folder = FileChannel.open(target.toAbsolutePath().getParent())) {
        folder.force(true);
      }
    }
  }
}
