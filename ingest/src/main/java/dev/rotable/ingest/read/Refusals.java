package dev.rotable.ingest.read;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The words for a file whose headers are not recognised, with the settings that would read it. */
final class Refusals {
  private static final int LISTED = 40;

  private Refusals() {}

  static InvalidInputException unrecognised(
      String source, ColumnMapping mapping, ReadSettings settings) {
    String kind = mapping.kind().label();
    boolean isKindKnown = settings.kind().isPresent() || mapping.size() >= 2;
    var message = new StringBuilder(source).append(": ");
    if (isKindKnown) {
      message
          .append(settings.kind().isPresent() ? "read as " : "looks like ")
          .append(kind)
          .append(" records, but has no column for ")
          .append(needs(mapping.missing()));
    } else {
      message.append("the kind of record is not recognised");
    }
    message.append(".\nHeaders found: ").append(listed(mapping.headers())).append(".\n");
    if (!isKindKnown) {
      message.append("Each kind needs these columns:\n").append(everyKindsNeeds());
    }
    message
        .append("Name your headers in rotable.yaml")
        .append(isKindKnown ? "" : ", for example")
        .append(":\n  columns:\n    ")
        .append(kind)
        .append(':');
    for (List<String> choice : mapping.missing()) {
      message.append("\n      ").append(choice.get(choice.size() - 1)).append(": YOUR HEADER");
    }
    if (isKindKnown && settings.kind().isEmpty()) {
      message.append("\nIf it holds another kind of record, give --kind.");
    }
    return new InvalidInputException(message.toString());
  }

  static InvalidInputException nothingIn(Path file) {
    return new InvalidInputException(
        file
            + ": no rows were found. A table needs a header row, and JSON one object on each"
            + " line.");
  }

  static String listed(List<String> headers) {
    List<String> named = headers.stream().filter(header -> !header.isEmpty()).toList();
    return named.stream().limit(LISTED).map(h -> Cell.of(h).quoted()).collect(joining(", "))
        + (named.size() > LISTED ? " and " + (named.size() - LISTED) + " more" : "");
  }

  private static String everyKindsNeeds() {
    return Arrays.stream(RecordKind.values())
        .map(kind -> "  " + kind.label() + ": " + needs(Columns.required(kind)) + "\n")
        .collect(joining());
  }

  private static String needs(List<List<String>> required) {
    return required.stream().map(choice -> String.join(" or ", choice)).collect(joining(", "));
  }
}
