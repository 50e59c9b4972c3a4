package dev.rotable.analytics.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointsTest {
  @TempDir Path stream;

  private Path write(String file, String text) throws IOException {
    Path path = stream.resolve("checkpoints").resolve(file);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, text);
  }

  @Test
  void filesThatTheLatestCheckpointSharesWithEarlierJobsAreKept() throws IOException {
    Path stale = write("job0/chk-2/_metadata", "");
    Path shared = write("job1/shared/sst", "state");
    Path latest = write("job2/chk-10/_metadata", "\0\1file:" + shared + "\0");

    assertThat(new Checkpoints(stream).keepLatest()).contains(latest.getParent());
    assertThat(shared).exists();
    assertThat(stale).doesNotExist();
  }
}
