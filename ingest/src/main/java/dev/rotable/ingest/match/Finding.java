package dev.rotable.ingest.match;

/** What matching gives: the meaning of each spelling, and each part that a record names. */
public sealed interface Finding permits Finding.Reading, Part {

  /** The meaning of one spelling. */
  record Reading(Spelling spelling, Match match) implements Finding {}
}
