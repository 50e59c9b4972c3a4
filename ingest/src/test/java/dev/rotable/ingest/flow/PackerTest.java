package dev.rotable.ingest.flow;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.flink.streaming.util.OneInputStreamOperatorTestHarness;
import org.junit.jupiter.api.Test;

class PackerTest {
  record Note(int group, String text) {}

  private static final Codec<Note> CODEC = Codec.of(Note.class);

  @Property(seed = "1", tries = 20)
  void parcelsGiveTheGroupsThatTheContinuousJobWouldSee(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    List<Note> notes =
        Stream.generate(
                () ->
                    new Note(
                        random.nextInt(900), "é".repeat(random.nextInt(3) * random.nextInt(900))))
            .limit(3000)
            .toList();

    Map<Integer, List<Note>> unpacked = new HashMap<>();
    for (List<Parcel> bucket : pack(notes).stream().collect(groupingBy(Parcel::key)).values()) {
      Collections.shuffle(bucket, random);
      Parcel.unpack(
          bucket,
          CODEC,
          note -> Key.of(note.group()),
          group -> assertThat(unpacked.put(group.get(0).group(), group)).isNull());
    }

    Map<Integer, List<Note>> expected = new HashMap<>();
    notes.stream()
        .collect(groupingBy(Note::group))
        .forEach((key, group) -> expected.put(key, netted(group)));
    assertThat(unpacked).isEqualTo(expected);
  }

  @Test
  void busyKeyIsSentInParcelsOfBoundedSize() throws Exception {
    assertThat(pack(Collections.nCopies(300_000, new Note(1, "busy"))))
        .hasSizeGreaterThan(2)
        .allSatisfy(parcel -> assertThat(parcel.rows().length).isLessThan(2_100_000));
  }

  private static List<Parcel> pack(List<Note> notes) throws Exception {
    try (var harness =
        new OneInputStreamOperatorTestHarness<>(
            new Packer<>(CODEC, note -> Key.of(note.group())))) {
      harness.setup(new ChangeSerializer<>(Codec.of(Parcel.class)));
      harness.open();
      for (Note note : notes) {
        harness.processElement(Change.of(CODEC, note, 1), 0);
      }
      harness.endInput();
      return harness.extractOutputValues().stream().map(Change::row).toList();
    }
  }

  private static List<Note> netted(List<Note> group) {
    return Change.net(
            new ArrayList<>(group.stream().map(note -> Change.of(CODEC, note, 1)).toList()))
        .stream()
        .flatMap(change -> Collections.nCopies(change.weight(), change.row()).stream())
        .toList();
  }
}
