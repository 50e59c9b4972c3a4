package dev.rotable.ingest.engine;

import dev.rotable.ingest.store.Lock;
import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * This process's folder for Flink's temporary files. It goes when the process ends, or, if that is
 * killed, when the next one starts.
 */
final class TempFolder {
  private static final String PREFIX = "rotable-flink-";
  private static final String LOCK = "owner.lock";
  private static final int TRIES_AT_EXIT = 10;

  /** The lock is kept so that it lasts as long as the process. */
  private record Owned(Path folder, Lock lock) {}

  private static @Nullable Owned own;

  private TempFolder() {}

  /** A new, empty folder inside it. */
  static synchronized Path newFolder() {
    try {
      // A system's own cleaner may remove what a long-lived process has not touched for days.
      if (own == null || !Files.exists(own.folder)) {
        own = claim(Files.createTempDirectory(PREFIX));
        clearAbandoned(own.folder);
      }
      return Files.createTempDirectory(own.folder, "engine-");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a temporary folder: " + e, e);
    }
  }

  /** Whatever cannot be deleted now is left to the next process. */
  static void delete(Path folder) {
    try {
      Store.delete(folder);
    } catch (UncheckedIOException stillInUse) {
      // Windows keeps a file that is open.
    }
  }

  private static Owned claim(Path folder) {
    Owned owned = new Owned(folder, Lock.await(folder.resolve(LOCK), () -> {}));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> deleteAtExit(folder)));
    return owned;
  }

  /** Flink's own shutdown hooks are changing the folder meanwhile, so one try may not do. */
  private static void deleteAtExit(Path folder) {
    for (int tries = 0; tries < TRIES_AT_EXIT && Files.exists(folder); tries++) {
      delete(folder);
    }
  }

  /** A folder that holds nothing but its lock may be one whose owner is just taking that. */
  private static void clearAbandoned(Path mine) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(mine.getParent(), PREFIX + "*")) {
      for (Path other : folders) {
        try {
          String[] files = other.toFile().list();
          if (files != null
              && files.length > 1
              && Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
              && Files.getOwner(other).equals(Files.getOwner(mine))) {
            Lock.attempt(other.resolve(LOCK))
                .ifPresent(
                    abandoned -> {
                      abandoned.close();
                      delete(other);
                    });
          }
        } catch (IOException | UncheckedIOException goneMeanwhile) {
          // Another process that starts now is clearing it too.
        }
      }
    }
  }
}
