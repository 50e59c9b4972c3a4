package dev.rotable.ingest.cleanse;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.ingest.cleanse.Outcome.FieldNote;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.WorkWords;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a MAF the codes that its action and reason stand for, where those are words. */
final class WorkInWords {
  static final String UNKNOWN_ACTION =
      "is not an action code of one character, nor a known word. " + remedy("action_taken");

  private static final String UNKNOWN_REASON = "is not a known word. " + remedy("reason");
  private static final String TAKEN_AS_UNSCHEDULED =
      "is not a known reason, so the removal counts as unscheduled";

  private static final Set<String> REMOVALS = Set.of("R", "P");
  private static final Set<String> REPAIRS = Set.of("B", "C", "Z");
  private static final int REMEMBERED = 2048;

  private static final List<String> COLUMNS = Columns.of(RecordKind.MAF);
  private static final int ACTION = COLUMNS.indexOf("action_taken");
  private static final int REASON = COLUMNS.indexOf("reason");
  private static final int MALFUNCTION = COLUMNS.indexOf("malfunction");
  private static final int PART_NUMBER = COLUMNS.indexOf("part_number");
  private static final int NIIN = COLUMNS.indexOf("niin");

  private final Map<String, Optional<WorkWords.Meaning>> actions = new HashMap<>();
  private final Map<String, Optional<WorkWords.Meaning>> reasons = new HashMap<>();

  private static String remedy(String column) {
    return "Say what it means in rotable.yaml, as in values: {%s: {YOUR VALUE: repair}}"
            .formatted(column)
        + " (or replace, inspect, scheduled, unscheduled)";
  }

  /**
   * Fills in the action and the malfunction.
   *
   * @return why nothing tells what was done, or null if something does or the row is silent
   */
  @Nullable FieldNote translate(@Nullable Object[] values, Cell action, List<FieldNote> notes) {
    if (values[ACTION] == null && !action.isAbsent()) {
      WorkWords.Meaning deed = meaning(action.text(), actions, WorkWords::ofAction);
      FieldNote problem =
          notes.stream().filter(n -> n.field().equals("action_taken")).findFirst().orElse(null);
      if (deed == null) {
        return problem;
      }
      notes.remove(problem);
      apply(deed, values);
    }
    if (values[REASON] instanceof String reason && !Cell.of(reason).isAbsent()) {
      WorkWords.Meaning cause = meaning(reason, reasons, WorkWords::ofReason);
      if (cause != null) {
        apply(cause, values);
      } else if (values[ACTION] == null) {
        return new FieldNote("reason", reason, UNKNOWN_REASON);
      } else if (REMOVALS.contains(values[ACTION]) && values[MALFUNCTION] == null) {
        notes.add(new FieldNote("reason", reason, TAKEN_AS_UNSCHEDULED));
      }
    } else {
      values[REASON] = null;
    }
    return null;
  }

  private static void apply(WorkWords.Meaning meaning, @Nullable Object[] values) {
    boolean namesPart = values[PART_NUMBER] != null || values[NIIN] != null;
    Object action =
        requireNonNullElse(
            values[ACTION], namesPart ? meaning.actionOnPart() : meaning.actionOtherwise());
    values[ACTION] = action;
    if (values[MALFUNCTION] == null && (REMOVALS.contains(action) || REPAIRS.contains(action))) {
      values[MALFUNCTION] = meaning.malfunction();
    }
  }

  private static WorkWords.@Nullable Meaning meaning(
      String text,
      Map<String, Optional<WorkWords.Meaning>> remembered,
      Function<String, Optional<WorkWords.Meaning>> lookUp) {
    if (remembered.size() == REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(text, lookUp).orElse(null);
  }
}
