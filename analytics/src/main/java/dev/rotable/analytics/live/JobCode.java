package dev.rotable.analytics.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotable.ingest.fact.Fact;
import dev.rotable.models.reliability.RateRise;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** The classes and resources of the modules that the continuous job runs. */
final class JobCode {
  private static final List<Class<?>> ONE_OF_EACH_MODULE =
      List.of(RecordKind.class, RateRise.class, Fact.class, StreamJob.class);

  private JobCode() {}

  /** Changes with any of them, and not with the jar or folder that they are in. */
  static long fingerprint() {
    Checksum sum = new CRC32C();
    try {
      for (Class<?> member : ONE_OF_EACH_MODULE) {
        Path home = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
        String module = member.getName().replaceFirst("dev\\.rotable\\.(\\w+).*", "dev/rotable/$1");
        if (Files.isDirectory(home)) {
          add(home.resolve(module), sum);
        } else {
          try (FileSystem jar = FileSystems.newFileSystem(home)) {
            add(jar.getPath(module), sum);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return sum.getValue();
  }

  private static void add(Path folder, Checksum sum) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        sum.update(file.getFileName().toString().getBytes(UTF_8));
        sum.update(Files.readAllBytes(file));
      }
    }
  }
}
