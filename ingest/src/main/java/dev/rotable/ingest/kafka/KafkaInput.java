package dev.rotable.ingest.kafka;

import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import java.io.Serializable;
import java.util.Map;

/** The topics of records, and how to read their messages. */
public record KafkaInput(KafkaAccess kafka, WriterSchemas schemas, ReadSettings reading)
    implements Serializable {
  /** The kind of each topic: Rotable's own, and any other that the settings give a kind. */
  Map<String, RecordKind> kinds() {
    Map<String, RecordKind> kinds = kafka.topics().inputs();
    kinds.putAll(reading.kindsOfTopics());
    kinds.keySet().removeIf(topic -> RecordKind.labelled(topic).isPresent());
    return kinds;
  }
}
