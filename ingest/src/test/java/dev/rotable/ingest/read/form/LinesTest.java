package dev.rotable.ingest.read.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class LinesTest {
  private static final int CHUNK_CHARS = 1 << 15;

  @Property(seed = "7", tries = 200)
  void splitsAsJavaDoesWhereverAChunkEnds(
      @ForAll @Chars({'a', '\r', '\n'}) @StringLength(max = 12) String middle,
      @ForAll @IntRange(max = 12) int beforeTheEnd)
      throws IOException {
    String text = "x".repeat(CHUNK_CHARS - beforeTheEnd) + middle + middle;
    Path file = Files.writeString(Files.createTempFile("lines", ".txt"), text);
    List<String> read = new ArrayList<>();
    try (var lines = new Lines(new TextFile(Content.of(file), "UTF-8", false, List.of()))) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        read.add(line);
      }
    } finally {
      Files.delete(file);
    }
    assertThat(read).isEqualTo(text.lines().toList());
  }
}
