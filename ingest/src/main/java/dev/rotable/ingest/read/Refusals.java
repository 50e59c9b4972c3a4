package dev.rotable.ingest.read;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The words for a file whose headers are not recognised, with the settings that would read it. */
final class Refusals {
  private static final int LISTED = 40;

  private static final String INIT = "The command rotable init drafts such a file for you.";

  private Refusals() {}

  static InvalidInputException doubtful(SheetSurvey sheet, Doubt doubt) {
    String problem = doubt.problem();
    String place = sheet.source() + (problem.startsWith("row ") ? " " : ": ");
    return new InvalidInputException(
        doubt.likeliest().equals(FileRule.NONE)
            ? place + problem
            : place + problem + "\n" + entry(sheet, doubt.likeliest()));
  }

  static InvalidInputException absentHeader(SheetSurvey sheet, String header) {
    return new InvalidInputException(
        "%s: the settings name the header %s, which is not there. Correct it, or narrow the entry with match and sheet.\nHeaders found: %s."
            .formatted(sheet.source(), Cell.of(header).quoted(), listed(sheet.layout().headers())));
  }

  /** The name by which the settings know a sheet's file. */
  static String fileName(SheetSurvey sheet) {
    String member = sheet.layout().sheet().member();
    return member.isEmpty() ? sheet.file().getFileName().toString() : member;
  }

  private static String entry(SheetSurvey sheet, FileRule rule) {
    return Stream.concat(
            RuleText.opening(fileName(sheet), sheet.layout().sheet().name()).stream(),
            RuleText.body(rule).stream())
        .collect(joining("\n", "In rotable.yaml:\nfiles:\n", "\n" + INIT));
  }

  static InvalidInputException unrecognised(SheetSurvey sheet) {
    String source = sheet.source();
    ColumnMapping mapping = sheet.mapping();
    ReadSettings settings = sheet.given();
    String kind = mapping.kind().label();
    boolean isKindKnown = settings.kind().isPresent() || mapping.showsKind();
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
      message.append("\n      ").append(likeliest(choice)).append(": YOUR HEADER");
    }
    if (!mapping.has("jcn")) {
      if (mapping.missing().stream().anyMatch(choice -> choice.contains("action_taken"))) {
        message.append(
            "\nIf no column says what was done, give the file constants: {action_taken: replace}"
                + " (or repair) under files.");
      }
      message.append('\n').append(INIT);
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
            + " line, or one array of objects.");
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

  static String likeliest(List<String> choice) {
    return choice.contains("part_number") ? "part_number" : choice.get(0);
  }

  /** A reason in words may stand under action_taken too, so that one name does for both. */
  static String needs(List<List<String>> required) {
    return required.stream()
        .map(choice -> choice.contains("reason") ? choice.get(0) : String.join(" or ", choice))
        .collect(joining(", "));
  }
}
