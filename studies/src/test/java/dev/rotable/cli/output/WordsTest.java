package dev.rotable.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void onlyOneOfAThingIsSingular() {
    assertThat(LongStream.of(0, 1, 1200).mapToObj(number -> Words.counted(number, "part")))
        .containsExactly("0 parts", "1 part", "1,200 parts");
  }

  @Test
  void namesAreAlikeWhateverTheirCaseAndPunctuation() {
    assertThat(Words.areAlike("Unit Cost", "unit_cost")).isTrue();
    assertThat(Words.areAlike("unit_cost_2", "unit_cost")).isFalse();
  }
}
