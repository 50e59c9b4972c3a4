package dev.rotable.ingest.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.flink.api.common.functions.util.ListCollector;
import org.apache.flink.util.InstantiationUtil;

class BatchTest {
  record Note(int number, String text) {}

  /** A cluster that does not chain its steps sends batches over the network. */
  @Property(seed = "1", tries = 30)
  void everyRowArrivesOnceAndInOrderThoughSerialized(@ForAll @IntRange(max = 1000) int count)
      throws IOException {
    List<Note> notes = IntStream.range(0, count).mapToObj(i -> new Note(i, "é" + i)).toList();
    List<Change<Note>> sent = new ArrayList<>();
    Batch<Note> batch = new Batch<>(Codec.of(Note.class), new ListCollector<>(sent));
    notes.forEach(batch);
    batch.send();

    var serializer = new ChangeSerializer<>(Codec.of(Note.class));
    List<Note> arrived = new ArrayList<>();
    for (Change<Note> change : sent) {
      byte[] bytes = InstantiationUtil.serializeToByteArray(serializer, change);
      arrived.addAll(InstantiationUtil.deserializeFromByteArray(serializer, bytes).rows());
    }
    assertThat(arrived).isEqualTo(notes);
  }
}
