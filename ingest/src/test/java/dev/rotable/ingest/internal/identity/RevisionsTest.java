package dev.rotable.ingest.internal.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.schemas.RecordKind;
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

class RevisionsTest {
  private static final LocalDateTime NOON = LocalDateTime.of(2024, 1, 5, 12, 0);

  private static Row flight(String id, double hours, LocalDateTime updatedAt, int load, int row) {
    Flight flight = new Flight(id, NOON, null, null, null, hours, 1, updatedAt);
    int fieldsSet = 3 + (id == null ? 0 : 1) + (updatedAt == null ? 0 : 1);
    return Row.of(
        RecordKind.FLIGHT,
        new SegmentReader.Logged(
            flight, new Origin(load, row, load), load, Fingerprint.ofRecord(flight), fieldsSet));
  }

  private static List<Double> hours(List<Row> revisions) {
    int position = RecordKind.FLIGHT.schema().getField("flight_hours").pos();
    return Loads.current(revisions).stream().map(one -> (Double) one.fields()[position]).toList();
  }

  @Test
  void differentRecordsWithOneFingerprintKeepTheirOwnIdentities() {
    assertThat(
            hours(
                IntStream.of(1, 2)
                    .mapToObj(
                        load ->
                            new SegmentReader.Logged(
                                new Flight(null, NOON, null, null, null, (double) load, 1, null),
                                new Origin(load, 1, load),
                                load,
                                42,
                                3))
                    .map(logged -> Row.of(RecordKind.FLIGHT, logged))
                    .toList()))
        .containsExactlyInAnyOrder(1.0, 2.0);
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
      List<Row> both = List.of(logged(plain, 3, 2), logged(fuller, 4, load));
      assertThat(Loads.current(both))
          .extracting(one -> one.origin().feed())
          .containsExactly((long) load);
    }
  }

  @Test
  void installationIsClosedByALaterExtractUnlessNothingShowsItToBeTheSame() {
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
    assertThat(feeds(open, closed)).containsExactly(2L);
    open.setSerialNumber(null);
    closed.setSerialNumber(null);
    assertThat(feeds(open, closed)).containsExactly(2L);
    open.setAircraft(null);
    closed.setAircraft(null);
    assertThat(feeds(open, closed)).containsExactlyInAnyOrder(1L, 2L);
  }

  private static List<Long> feeds(Installation first, Installation second) {
    return Loads.current(List.of(logged(first, 5, 1), logged(second, 6, 2))).stream()
        .map(one -> one.origin().feed())
        .toList();
  }

  private static Row logged(SpecificRecordBase record, int fieldsSet, int load) {
    return Row.of(
        record instanceof Flight ? RecordKind.FLIGHT : RecordKind.INSTALLATION,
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
