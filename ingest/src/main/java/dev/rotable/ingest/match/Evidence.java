package dev.rotable.ingest.match;

import dev.rotable.ingest.fact.CatalogFact;

/** What matching goes by. */
public sealed interface Evidence {

  /** A line of the catalog. */
  record Line(CatalogFact line) implements Evidence {}

  /** A spelling and how many records use it. Equal spellings may come in several clues. */
  record Clue(Spelling spelling, long records) implements Evidence {}
}
