package dev.rotable.ingest.store;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A lock on a file, between processes and threads, that ends with its process. */
public final class Lock implements AutoCloseable {
  /** Closing any channel to a file drops the process's lock on it, so threads queue here first. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private Lock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** The lock, unless someone holds it. */
  public static Optional<Lock> attempt(Path file) {
    try {
      Path real =
          Files.createDirectories(file.toAbsolutePath().getParent())
              .toRealPath()
              .resolve(file.getFileName());
      return HELD.add(real) ? Optional.ofNullable(lock(real)) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the lock, and says so once if there is a wait. */
  public static Lock await(Path file, Runnable onWait) {
    Optional<Lock> lock = attempt(file);
    if (lock.isEmpty()) {
      onWait.run();
    }
    while (lock.isEmpty()) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(50));
      lock = attempt(file);
    }
    return lock.get();
  }

  private static @Nullable Lock lock(Path file) throws IOException {
    Lock lock = null;
    try {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
      } else {
        lock = new Lock(file, channel);
      }
      return lock;
    } finally {
      if (lock == null) {
        HELD.remove(file);
      }
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(file);
    }
  }
}
