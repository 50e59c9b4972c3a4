package dev.rotable.studies;

import dev.rotable.schemas.InvalidInputException;

/**
 * A question to one of the models. Bad input is refused with an {@link InvalidInputException},
 * whose message is the one that the command would print.
 *
 * <p>A question's setters are named for the flags of its command. Like a flag, each overrides the
 * scenario file. Null, or an empty list, leaves the choice to the file or the default.
 */
public interface Question<A> {
  A ask(StoredResults store, Progress progress);

  /** Asks about a scenario or tables. What they leave to a store is sought in the default one. */
  default A ask() {
    return Studies.of(Studies.DEFAULT_FOLDER).ask(this);
  }
}
