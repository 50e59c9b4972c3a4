package dev.rotable.ingest.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.schemas.avro.Flight;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;

/** Stores hold these values. If one changes, a file that is loaded again would count twice. */
class FingerprintTest {
  @Test
  void recordKeepsItsFingerprint() {
    Flight flight =
        new Flight("F1", LocalDateTime.of(2024, 1, 5, 12, 0), null, "900026", null, 1.5, 1, null);
    assertThat(Fingerprint.ofRecord(flight)).isEqualTo(-4269939128042901687L);
  }

  @Test
  void extractKeepsItsFingerprint() {
    assertThat(Fingerprint.of("topic", null, 7L)).isEqualTo(-2911183964559016808L);
  }
}
