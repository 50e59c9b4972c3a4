package dev.rotable.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Carries rows to their files, and on the way loses, ruins, repeats and delays some. */
final class Post {
  private static final int MOST_DELAYED = 200;

  enum Fate {
    WRITTEN,
    LOST,
    CUT,
    UNUSABLE;

    private final String label = name().toLowerCase(Locale.ROOT);

    String label() {
      return label;
    }
  }

  private final Spec spec;
  private final Chance chance;
  private final List<Runnable> delayed = new ArrayList<>();
  long lost;
  long unusable;
  long repeats;
  long corrections;

  Post(Spec spec) {
    this.spec = spec;
    chance = new Chance(spec.seed, "post");
  }

  /** As {@link #deliver}, for a kind of form that can go missing. */
  Fate deliverOrLose(Sheet sheet, String[] row, String dateColumn, Supplier<String[]> draft) {
    if (chance.of(spec.lostForms)) {
      lost += counted(sheet);
      return Fate.LOST;
    }
    return deliver(sheet, row, dateColumn, draft);
  }

  /**
   * Writes a row. {@code draft} gives its earlier, wrong revision, which may arrive before or after
   * it; {@code dateColumn} is a required column that can be ruined.
   */
  Fate deliver(Sheet sheet, String[] row, String dateColumn, Supplier<String[]> draft) {
    if (chance.of(spec.unusableRows)) {
      unusable += counted(sheet);
      sheet.add(sheet.with(row, dateColumn, chance.among(List.of("", "SEE LOG", "########"))));
      return Fate.UNUSABLE;
    }
    if (chance.of(spec.corrections)) {
      corrections += counted(sheet);
      boolean inOrder = chance.of(0.8);
      sheet.add(inOrder ? draft.get() : row);
      delay(sheet, inOrder ? row : draft.get());
    } else {
      sheet.add(row);
    }
    if (chance.of(spec.repeats)) {
      repeats += counted(sheet);
      delay(sheet, row);
    }
    return Fate.WRITTEN;
  }

  void flush() {
    delayed.forEach(Runnable::run);
    delayed.clear();
  }

  /** Dirt on a row that was cut is in no file, and so in no count. */
  private static int counted(Sheet sheet) {
    return sheet.keepsRows() ? 1 : 0;
  }

  private void delay(Sheet sheet, String[] row) {
    delayed.add(() -> sheet.add(row));
    if (delayed.size() == MOST_DELAYED) {
      flush();
    }
  }
}
