package dev.rotable.ingest.internal;

import dev.rotable.ingest.fact.Fact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.internal.identity.Known;
import dev.rotable.ingest.internal.identity.Ruling;
import java.util.List;

/**
 * The log's current records, and how they came about.
 *
 * @param rulings those on the rows that needed one; any other row is a record as it stands
 */
public record RuledLog(
    Changelog<Fact> records, Changelog<Ruling> rulings, List<Known.AircraftSpelling> spellings) {}
