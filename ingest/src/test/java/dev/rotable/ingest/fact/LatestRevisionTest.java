package dev.rotable.ingest.fact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.schemas.avro.Flight;
import dev.rotable.schemas.avro.Installation;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.avro.specific.SpecificRecordBase;
import org.junit.jupiter.api.Test;

class LatestRevisionTest {
  private static final LocalDateTime NOON = LocalDateTime.of(2024, 1, 5, 12, 0);

  private static Revision flight(
      String id, double hours, LocalDateTime updatedAt, int load, int row) {
    Flight flight = new Flight(id, NOON, null, null, null, hours, 1, updatedAt);
    int fieldsSet = 3 + (id == null ? 0 : 1) + (updatedAt == null ? 0 : 1);
    return Revision.of(
        new SegmentReader.Logged(
            flight, new Origin(load, row, load), load, Fingerprint.ofRecord(flight), fieldsSet));
  }

  private static List<Double> hours(List<Revision> revisions) {
    List<Double> hours = new ArrayList<>();
    new LatestRevision().apply(revisions, fact -> hours.add(((FlightFact) fact).flightHours()));
    return hours;
  }

  @Test
  void differentRecordsWithOneFingerprintKeepTheirOwnIdentities() {
    assertThat(
            IntStream.of(1, 2)
                .mapToObj(
                    hours -> new Flight(null, NOON, null, null, null, (double) hours, 1, null))
                .map(flight -> new SegmentReader.Logged(flight, new Origin(1, 1, 1), 1, 42, 3))
                .map(logged -> Revision.of(logged).identity()))
        .doesNotHaveDuplicates();
  }

  @Test
  void latestUpdateWinsOverALaterLoad() {
    assertThat(hours(List.of(flight("F", 2, NOON.plusDays(1), 1, 2), flight("F", 1, NOON, 2, 2))))
        .containsExactly(2.0);
  }

  @Test
  void withoutUpdatesTheLaterLoadWinsEvenIfItGoesBack() {
    assertThat(
            hours(
                List.of(
                    flight("F", 1, null, 1, 2),
                    flight("F", 2, null, 2, 2),
                    flight("F", 1, null, 3, 2))))
        .containsExactly(1.0);
  }

  @Test
  void equalRowsOfOneFileAreTwoAndTheSameTwoInAnother() {
    assertThat(
            hours(
                List.of(
                    flight(null, 1.5, null, 1, 2),
                    flight(null, 1.5, null, 1, 3),
                    flight(null, 1.5, null, 2, 7),
                    flight(null, 1.5, null, 2, 8),
                    flight(null, 1.5, null, 3, 2))))
        .containsExactly(1.5, 1.5);
  }

  @Test
  void rowWithoutAnIdIsTheSameRowWithAColumnThatWasAddedLater() {
    Flight plain = new Flight(null, NOON, null, null, null, 1.5, 1, null);
    Flight fuller = new Flight(null, NOON, null, null, null, 1.5, 1, null);
    fuller.setCycles(2.0);
    for (int load : new int[] {1, 3}) {
      List<Revision> both = List.of(logged(plain, 3, 2), logged(fuller, 4, load));
      assertThat(both.get(0).identity()).isEqualTo(both.get(1).identity());
      List<Long> feeds = new ArrayList<>();
      new LatestRevision().apply(both, fact -> feeds.add(fact.origin().feed()));
      assertThat(feeds).containsExactly((long) load);
    }
  }

  @Test
  void installationWithASerialIsClosedByALaterExtractAndOneWithoutGoesByContent() {
    Installation open =
        new Installation(
            null, "POD", null, "101", null, "S1", 1, NOON, null, null, null, null, null);
    Installation closed =
        new Installation(
            null,
            "POD",
            null,
            "101",
            null,
            "S1",
            1,
            NOON,
            NOON.plusDays(9),
            null,
            null,
            null,
            null);
    assertThat(logged(open, 5, 1).identity()).isEqualTo(logged(closed, 6, 2).identity());
    open.setSerialNumber(null);
    closed.setSerialNumber(null);
    assertThat(logged(open, 4, 1).identity()).isNotEqualTo(logged(closed, 5, 2).identity());
  }

  private static Revision logged(SpecificRecordBase record, int fieldsSet, int load) {
    return Revision.of(
        new SegmentReader.Logged(
            record, new Origin(load, 2, load), load, Fingerprint.ofRecord(record), fieldsSet));
  }

  @Property(seed = "1")
  void datedRevisionsGiveTheSameRecordInAnyOrderOfLoading(@ForAll long seed) {
    List<Integer> loads = new ArrayList<>(List.of(1, 2, 3, 4));
    Function<List<Integer>, List<Double>> current =
        order ->
            hours(
                IntStream.range(0, 4)
                    .mapToObj(
                        i -> flight("F", i, i == 0 ? null : NOON.plusDays(i / 2), order.get(i), 2))
                    .toList());
    List<Double> expected = current.apply(loads);
    Collections.shuffle(loads, new Random(seed));
    assertThat(current.apply(loads)).isEqualTo(expected).containsAnyOf(2.0, 3.0);
  }
}
