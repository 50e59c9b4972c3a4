package dev.rotable.ingest.kafka;

import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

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

  /** The topics of records, with the kind that each holds. */
  Map<String, RecordKind> inputs() {
    Map<String, RecordKind> inputs = new TreeMap<>();
    Arrays.stream(RecordKind.values()).forEach(kind -> inputs.put(of(kind), kind));
    return inputs;
  }
}
