package dev.rotable.ingest.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TempFolderTest {
  @Test
  void closedEngineLeavesNoLibrariesBehind(@TempDir Path folder) throws IOException {
    Path jobJar = folder.resolve("job.jar");
    try (FileSystem jar = FileSystems.newFileSystem(jobJar, Map.of("create", "true"))) {
      Files.writeString(Files.createDirectory(jar.getPath("lib")).resolve("a.jar"), "library");
    }
    Path own = TempFolder.newFolder().getParent();

    try (ServerSocket cluster = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Engine unused = Engine.remote("127.0.0.1:" + cluster.getLocalPort(), jobJar, 1)) {
      assertThat(own).isDirectoryRecursivelyContaining("glob:**/a.jar");
    }

    try (Stream<Path> left = Files.walk(own)) {
      assertThat(left).noneMatch(file -> file.endsWith("a.jar"));
    }
  }
}
