package dev.rotable.ingest.internal.identity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.internal.identity.Known.AircraftSpelling;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TailsTest {
  private static final String REMOVALS = "Removal Date,P/N,A/C Reg,Fleet";
  private static final String HOURS = "Month,Flight Hours,A/C Reg";

  private static String removalsOf(String... aircraft) {
    return REMOVALS
        + Arrays.stream(aircraft).map(one -> "\n2025-01-13,P-1," + one).collect(joining());
  }

  @Test
  void aircraftGoesByItsSpellingInTheHours() {
    Loads loads =
        Loads.of(
            removalsOf("XX-A,", "xx a,", "7,", "123AB,", "1-23,"),
            HOURS + "\n2025-01,100,XXA\n2025-01,100,007\n2025-01,100,N123AB\n2025-01,100,12-3");

    assertThat(loads.spellings())
        .extracting(spelling -> spelling.written() + " is " + spelling.aircraft())
        .containsExactlyInAnyOrder("XX-A is XXA", "XX A is XXA", "7 is 007", "123AB is N123AB");
  }

  @Test
  void oneFileThatTellsTwoSpellingsApartKeepsThemApart() {
    for (String file :
        List.of(
            removalsOf("T-1,TRUCK", "T1,TRAILER"),
            HOURS + "\n2025-01,100,T-1\n2025-01,120,T1",
            removalsOf("T-01,", "T1,"))) {
      assertThat(Loads.of(file).spellings())
          .as(file)
          .extracting(AircraftSpelling::aircraft, spelling -> spelling.resembles() != null)
          .containsExactly(org.assertj.core.api.Assertions.tuple("T1", true));
    }
  }
}
