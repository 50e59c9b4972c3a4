package dev.rotable.ingest.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikenessTest {
  @ParameterizedTest
  @CsvSource({
    "P/N 854100-5, 854100-5, SAME",
    "PN854100-5, 854100-5, SAME",
    "PART NO. 854100 5, 854100-5, SAME",
    "P/N PN-1001, PN-1001, SAME",
    "2525104.0, 2525104, SAME",
    "8541005, 854100-5, EQUIVALENT",
    "854IOO-5, 854100-5, EQUIVALENT",
    "854-100-5, 854100-5, EQUIVALENT",
    "50-02960-0000, 050-02960-0000, EQUIVALENT",
    "15AB68, 1.5AB6.8, EQUIVALENT",
    "85410-5, 854100-5, SLIP",
    "845100-5, 854100-5, SLIP",
    "8541000-5, 854100-5, SLIP",
    "874100-5, 854100-5, OTHER_DIGIT",
    "854101-5, 854100-5, NEXT_NUMBER",
    "AN4-13A, AN3-13A, NEXT_NUMBER",
    "854100-6, 854100-5, SIBLING",
    "8541006, 854100-5, SIBLING",
    "854100-15, 854100-5, SIBLING",
    "85410015, 854100-5, SIBLING",
    "854100-05, 854100-5, SIBLING",
    "854100-1003, 854100-5, SIBLING",
    "854100, 854100-5, SIBLING",
    "854100-5, 854100, SIBLING",
    "2525107, 2525104, SIBLING",
    "MS21907W6, MS21907W4, SIBLING",
    "MS20426AD5-6, MS20426AD4-6, SIBLING",
    "6039T58G02, 6039T58G01, SIBLING",
    "M83798/31-2, M83798/3-12, SIBLING",
    "1.5AB68, 1.5AB6.8, SIBLING",
    "1.5AB6.8, 1.5AB68, SIBLING",
    "58410-5, 854100-5, FAINT",
    "MS28775-028, 854100-5, UNLIKE"
  })
  void comparesAWrittenNumberWithAProperOne(String written, String proper, Likeness expected) {
    assertThat(Likeness.of(written, List.of(proper))).isEqualTo(expected);
  }

  @Property(seed = "1", tries = 2000)
  void labelChangesNothingAndAnAddedLetterDoes(
      @ForAll
          @Chars({'0', '1', '7', 'A', 'O', 'P', 'N', '-', '.', ' ', 'É'})
          @StringLength(max = 70)
          String text,
      @ForAll @Chars({'0', '1', '7', 'A', '-'}) @StringLength(max = 3) String extra) {
    assertThat(Likeness.of("P/N 7" + text, List.of("7" + text))).isEqualTo(Likeness.SAME);
    assertThat(Likeness.of(text + extra, List.of(text)).isWithin(Likeness.EQUIVALENT))
        .matches(alike -> !alike || !extra.contains("A"));
  }

  @Property(seed = "2")
  void indexFindsWhatComparingAllPairsFinds(
      @ForAll @Size(max = 60) List<@Chars({'1', '2', '3'}) @StringLength(max = 5) String> texts,
      @ForAll @Chars({'1', '2', '3'}) @StringLength(max = 5) String key) {
    NearIndex<String> index = new NearIndex<>(1, text -> text);
    texts.forEach(index::add);
    Set<String> oneSlipAway = new HashSet<>();
    for (int at = 0; at <= key.length(); at++) {
      String before = key.substring(0, at);
      for (String typed : List.of("", "1", "2", "3")) {
        oneSlipAway.add(before + typed + key.substring(at));
        oneSlipAway.add(before + typed + key.substring(Math.min(at + 1, key.length())));
      }
      if (at + 1 < key.length()) {
        oneSlipAway.add(before + key.charAt(at + 1) + key.charAt(at) + key.substring(at + 2));
      }
    }
    assertThat(index.near(key)).isEqualTo(texts.stream().filter(oneSlipAway::contains).toList());
  }
}
