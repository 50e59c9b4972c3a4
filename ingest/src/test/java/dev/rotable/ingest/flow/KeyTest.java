package dev.rotable.ingest.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyTest {
  record Word(String text) {
    Key key() {
      return Key.of(text);
    }
  }

  private static final List<Word> COLLIDING =
      List.of(new Word("Aa"), new Word("BB"), new Word("Aa"));

  @Test
  void keysWithOneHashAreNeverGroupedTogether() {
    assertThat(Key.of("Aa").hash()).isEqualTo(Key.of("BB").hash());
    Codec<Word> codec = Codec.of(Word.class);
    Bytes packed = new Bytes(new byte[0]);
    COLLIDING.forEach(word -> Parcel.write(0, word, codec, packed));
    List<Integer> sizes = new ArrayList<>();

    Parcel.unpack(
        List.of(new Parcel(0, packed.written())),
        codec,
        Word::key,
        group -> sizes.add(group.size()));
    new ByKey<Word, Integer>(Word::key, (group, lookups, out) -> out.accept(group.size()))
        .apply(COLLIDING, null, sizes::add);

    assertThat(sizes).containsExactly(2, 1, 2, 1);
  }

  @Test
  void differentValuesHaveDifferentSlots() {
    assertThat(
            Stream.of(
                    Key.of("Aa"),
                    Key.of("BB"),
                    Key.of("a", "b"),
                    Key.of("a;\"1:b"),
                    Key.of("null"),
                    Key.of((Object) null),
                    Key.of(),
                    Key.of(1),
                    Key.of("1"),
                    Key.of("2024-01-01"),
                    Key.of(LocalDate.of(2024, 1, 1)))
                .map(key -> Lookup.slot(Word.class, key)))
        .doesNotHaveDuplicates();
    assertThat(Key.of(1)).isEqualTo(Key.of(1L));
  }
}
