package dev.rotable.ingest.flow;

import org.apache.flink.streaming.api.datastream.DataStream;

/** A changelog whose rows have unique keys, ready to be sent to every task that consults it. */
public final class Lookup {
  static final Codec<Entry> ENTRY = Codec.of(Entry.class);

  private final DataStream<Change<Entry>> entries;

  private Lookup(DataStream<Change<Entry>> entries) {
    this.entries = entries;
  }

  static <V> Lookup of(DataStream<Change<V>> changes, Class<V> type, Key.Of<V> key) {
    return new Lookup(
        changes
            .map(
                change ->
                    change.isEndOfGroup()
                        ? Change.endOfGroup(ENTRY)
                        : Change.of(
                            ENTRY,
                            new Entry(slot(type, key.apply(change.row())), change.bytes()),
                            change.weight()),
                ChangeType.of(ENTRY))
            .name("index " + type.getSimpleName())
            .setParallelism(changes.getParallelism()));
  }

  /** Both tables. */
  public Lookup and(Lookup other) {
    return new Lookup(entries.union(other.entries));
  }

  DataStream<Change<Entry>> entries() {
    return entries;
  }

  /** Where a row stands among all tables. */
  static String slot(Class<?> type, Key key) {
    return key.text() + type.getName();
  }

  /** A packed row of any table. */
  @SuppressWarnings("ArrayRecordComponent") // Entries are compared only in their packed form.
  record Entry(String slot, byte[] row) {}
}
