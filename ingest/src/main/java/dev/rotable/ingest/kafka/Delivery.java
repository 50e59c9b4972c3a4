package dev.rotable.ingest.kafka;

/** What reading a partition yields, in the order of its offsets. */
sealed interface Delivery permits Message, Delivery.Skip {
  String topic();

  int partition();

  /**
   * Offsets that gave no message.
   *
   * @param isLoss whether Kafka had deleted them. If not, they hold no message for a reader: a
   *     transaction's marker, an aborted transaction, or what compaction has superseded
   */
  record Skip(String topic, int partition, long nextOffset, boolean isLoss) implements Delivery {}
}
