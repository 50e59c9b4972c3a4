package dev.rotable.ingest.kafka;

import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The topics of records, and how to read their messages. */
public record KafkaInput(KafkaAccess kafka, WriterSchemas schemas, ReadSettings reading)
    implements Serializable {
  /** The topics that the settings add to Rotable's own, which must exist. */
  List<String> otherTopics() {
    return reading.kindsOfTopics().keySet().stream()
        .filter(topic -> RecordKind.labelled(topic).isEmpty())
        .filter(
            topic ->
                Arrays.stream(RecordKind.values()).map(kafka.topics()::of).noneMatch(topic::equals))
        .toList();
  }

  RecordKind kindOf(String topic) {
    RecordKind stated = reading.kindsOfTopics().get(topic);
    return stated != null ? stated : kafka.topics().kindOf(topic);
  }
}
