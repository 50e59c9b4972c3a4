package dev.rotable.analytics.avcal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.models.avcal.AircraftType;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class TempoTest {
  private static final AircraftType TEN = new AircraftType("F-14", OptionalInt.of(10), 4);
  private static final AircraftType UNCOUNTED = new AircraftType("F-14", OptionalInt.empty(), 4);

  @Test
  void moreAircraftFlyAtTheRateOnRecord() {
    Tempo tempo = new Tempo(null, List.of(new Tempo.OfType("f-14", 25, null)));
    assertThat(tempo.applyTo(TEN)).isEqualTo(new AircraftType("F-14", OptionalInt.of(25), 10));
    assertThat(tempo.applyTo(UNCOUNTED).sortiesPerDay()).isEqualTo(4);
  }

  @Test
  void rateOfATypeWinsOverTheGeneralOne() {
    Tempo own = new Tempo(1.0, List.of(new Tempo.OfType("F-14", null, 2.0)));
    assertThat(own.applyTo(TEN).sortiesPerDay()).isEqualTo(20);
    assertThat(new Tempo(1.0, List.of()).applyTo(TEN).sortiesPerDay()).isEqualTo(10);
  }

  @Test
  void rateWithoutANumberOfAircraftIsFlaggedAndChangesNothing() {
    Tempo tempo = new Tempo(1.0, List.of());
    assertThat(tempo.lacksAircraft(UNCOUNTED)).isTrue();
    assertThat(tempo.applyTo(UNCOUNTED)).isEqualTo(UNCOUNTED);
  }
}
