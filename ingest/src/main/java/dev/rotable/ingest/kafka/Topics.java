package dev.rotable.ingest.kafka;

import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.SchemaVersions;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The names of Rotable's topics, which share a prefix. */
public record Topics(String prefix) implements Serializable {

  public Topics {
    if (!prefix.matches("[A-Za-z0-9._-]{1,200}")) {
      throw new InvalidInputException(
          "The topic prefix is \""
              + prefix
              + "\" (must be letters, digits, dots, dashes or underscores)");
    }
  }

  public String of(RecordKind kind) {
    return prefix + "." + kind.label();
  }

  String deadLetters() {
    return prefix + ".dead-letter";
  }

  public String reliability() {
    return prefix + ".reliability";
  }

  public String alerts() {
    return prefix + ".alerts";
  }

  /** The topics of records that every deployment has. */
  List<String> requiredInputs() {
    return SchemaVersions.FIRST_KINDS.stream().map(this::of).toList();
  }

  /** Those of later kinds, which a deployment that was set up earlier may not be allowed to add. */
  List<String> optionalInputs() {
    return Arrays.stream(RecordKind.values())
        .filter(kind -> !SchemaVersions.FIRST_KINDS.contains(kind))
        .map(this::of)
        .toList();
  }

  RecordKind kindOf(String topic) {
    return RecordKind.labelled(topic.substring(prefix.length() + 1)).orElseThrow();
  }
}
