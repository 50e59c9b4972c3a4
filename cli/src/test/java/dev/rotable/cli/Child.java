package dev.rotable.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that a test starts, with its output in a file. Closing it is {@code kill -9}. */
public record Child(Process process, Path log) implements AutoCloseable {
  public static final Path TARGET = Path.of("target").toAbsolutePath();

  /** For what the tests of one process share. Two such processes run at once. */
  public static final Path SHARED =
      TARGET.resolve("tests-" + System.getProperty("rotable.fork", "1"));

  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** The packaged product. Quick compilation only shortens its start. */
  public static Child rotable(Object... arguments) throws IOException {
    return rotableWithTemp(temp(), arguments);
  }

  /** The same, with a folder of its own for temporary files. */
  public static Child rotableWithTemp(Path temp, Object... arguments) throws IOException {
    return start(
        Stream.concat(
                Stream.of(
                    JAVA,
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-XX:SharedArchiveFile=" + TARGET.resolve("rotable.jsa"),
                    "-Xlog:disable",
                    "-Djava.io.tmpdir=" + temp,
                    "-jar",
                    TARGET.resolve("rotable.jar")),
                Stream.of(arguments))
            .toArray());
  }

  public static Child start(Object... command) throws IOException {
    Path log = Files.createTempFile(temp(), "process", ".log");
    return new Child(
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start(),
        log);
  }

  /** Killed processes leave their temporary files, so those go under the build's folder. */
  public static Path temp() throws IOException {
    return Files.createDirectories(TARGET.resolve("processes"));
  }

  public String output() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Child awaitOutput(String text) {
    await()
        .atMost(Duration.ofMinutes(3))
        .pollInterval(Duration.ofMillis(20))
        .until(() -> !process.isAlive() || output().contains(text));
    assertThat(output()).contains(text);
    return this;
  }

  public int exit() {
    return process.onExit().orTimeout(6, TimeUnit.MINUTES).join().exitValue();
  }

  public void succeeds() {
    assertThat(exit()).as(this::output).isZero();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
