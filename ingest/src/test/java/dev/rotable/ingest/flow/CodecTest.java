package dev.rotable.ingest.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.parquet.Micros;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CodecTest {
  sealed interface Shape {}

  record Dot() implements Shape {}

  record Label(String text, Dot inner) implements Shape {}

  record Everything(
      int whole,
      Long big,
      double real,
      boolean flag,
      LocalDateTime time,
      LocalDate day,
      TimeUnit choice,
      List<Shape> shapes) {}

  @Property(seed = "1")
  void everyRowComesBackEqual(
      @ForAll int whole,
      @ForAll long big,
      @ForAll double real,
      @ForAll boolean flag,
      @ForAll String text,
      @ForAll TimeUnit choice) {
    Everything row =
        new Everything(
            whole,
            flag ? null : big,
            real,
            flag,
            Micros.toLocalDateTime(big / 100),
            LocalDate.ofEpochDay(whole),
            choice,
            List.of(new Dot(), new Label(text, null), new Label(null, new Dot())));
    Codec<Everything> codec = Codec.of(Everything.class);
    assertThat(codec.decode(codec.encode(row))).isEqualTo(row);
  }

  @Property(seed = "1", tries = 5)
  void shortWordsThatCrowdEachOtherOutComeBackEqual(@ForAll long seed) {
    Random random = new Random(seed);
    Codec<Label> codec = Codec.of(Label.class);
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(10), 0, 4).forEach(letter -> text.append("\0a1é".charAt(letter)));
      Label label = new Label(text.toString(), null);
      assertThat(codec.decode(codec.encode(label))).isEqualTo(label);
    }
  }

  @Test
  void keysTellNullFromEmptyAndOneSplitFromAnother() {
    assertThat(List.of(Key.of("a", null), Key.of("a", ""), Key.of("", "a"), Key.of("a", "null")))
        .doesNotHaveDuplicates();
  }

  @Test
  void componentOfAnotherTypeIsRefusedByName() {
    record Odd(Map<String, String> map) {}
    assertThatThrownBy(() -> Codec.of(Odd.class))
        .hasMessageContaining("cannot hold a java.util.Map");
  }
}
