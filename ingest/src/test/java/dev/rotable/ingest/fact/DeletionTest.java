package dev.rotable.ingest.fact;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.internal.identity.Loads;
import dev.rotable.ingest.internal.identity.Row;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.avro.Flight;
import dev.rotable.schemas.avro.Supply;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DeletionTest {
  private static final Deletion.Item WHOLE = new Deletion.Item(null, null, null);
  private static final LocalDateTime NOON = LocalDateTime.of(2024, 1, 5, 12, 0);

  private static Row flight(
      String id, String key, double hours, LocalDateTime updatedAt, int offset) {
    Flight flight = new Flight(id, NOON, null, null, null, hours, 1, updatedAt);
    return Row.of(
        RecordKind.FLIGHT,
        new SegmentReader.Logged(
            flight, new Origin(1, offset, 0), 1, Fingerprint.ofRecord(flight), 4, key, null));
  }

  private static Deletion deletion(String id, String key, LocalDateTime updatedAt, int offset) {
    return new Deletion(RecordKind.FLIGHT, id, key, updatedAt, new Origin(1, offset, 0), WHOLE);
  }

  private static List<Double> hours(List<Row> revisions, List<Deletion> deletions) {
    List<Double> hours = new ArrayList<>();
    for (List<Row> group : revisions.stream().collect(groupingBy(Row::key)).values()) {
      Loads.current(
              Deletion.survivors(
                  group, name -> deletions.stream().filter(d -> d.names().anyMatch(name::equals))))
          .forEach(one -> hours.add(((FlightFact) Facts.of(one)).flightHours()));
    }
    return hours;
  }

  /** The oracle is what compaction leaves of a topic: each key's last value. */
  @Property(seed = "1")
  void keyedMessagesGiveWhatAMapOfThemHoldsThoughAllHaveOneTime(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, Double> compacted = new HashMap<>();
    List<Row> revisions = new ArrayList<>();
    List<Deletion> deletions = new ArrayList<>();
    LocalDateTime updatedAt = random.nextBoolean() ? NOON : null;
    for (int offset = 0; offset < 12; offset++) {
      String id = "F" + random.nextInt(3);
      if (random.nextInt(3) == 0) {
        compacted.remove(id);
        deletions.add(deletion(id, "t " + id, null, offset));
      } else {
        compacted.put(id, (double) random.nextInt(3));
        revisions.add(flight(id, "", compacted.get(id), updatedAt, offset));
      }
    }
    Collections.shuffle(revisions, random);

    assertThat(hours(revisions, deletions)).containsExactlyInAnyOrderElementsOf(compacted.values());
  }

  @Test
  void datedDeletionSparesOnlyLaterUpdatesInAnyOrderOfLoading() {
    List<Row> revisions =
        List.of(flight("A", null, 1, NOON.plusDays(1), 1), flight("B", null, 2, NOON, 9));

    assertThat(
            hours(revisions, List.of(deletion("A", null, NOON, 5), deletion("B", null, NOON, 5))))
        .containsExactly(1.0);
  }

  @Test
  void rowNumberAsAKeyTakesItsRecordsEarlierRevisionsButNoRecordWithThatId() {
    List<Row> revisions =
        List.of(
            flight("F", null, 1, null, 1),
            flight("F", "t 17", 2, null, 2),
            flight("17", "t 18", 3, null, 3));

    assertThat(hours(revisions, List.of(deletion("17", "t 17", null, 4)))).containsExactly(3.0);
  }

  @Test
  void deletionOfOneLineSparesTheRestOfItsOrder() {
    List<Row> order = new ArrayList<>();
    for (String part : List.of("P-1", "P-2")) {
      Supply line =
          Supply.newBuilder()
              .setDocumentNumber("PO-1")
              .setPartNumber(part)
              .setOrderedAt(NOON)
              .build();
      order.add(
          Row.of(
              RecordKind.SUPPLY,
              new SegmentReader.Logged(line, new Origin(1, order.size(), 0), 1, 0, 4)));
    }
    Function<Deletion.Item, List<Row>> after =
        item ->
            Deletion.survivors(
                order,
                name ->
                    Stream.of(
                        new Deletion(
                            RecordKind.SUPPLY, "PO-1", null, null, new Origin(1, 9, 0), item)));

    assertThat(after.apply(new Deletion.Item(null, "P1", null))).containsExactly(order.get(1));
    assertThat(after.apply(WHOLE)).isEmpty();
  }

  @Test
  void meterReadingIsDeletedLikeAnyFlight() {
    Flight reading = new Flight("M", NOON, null, "101", null, 0.0, 1, null);
    reading.setFlightHoursMeter(900.0);
    Row logged =
        Row.of(RecordKind.FLIGHT, new SegmentReader.Logged(reading, new Origin(1, 1, 0), 1, 0, 4));

    assertThat(Deletion.survivors(List.of(logged), name -> Stream.of(deletion("M", null, null, 2))))
        .isEmpty();
  }
}
