package dev.rotable.analytics;

import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.internal.RuledLog;
import dev.rotable.ingest.internal.identity.Known;
import dev.rotable.ingest.internal.identity.Ruling;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetOut;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes which rows were taken for one event, what they say together, and what is in doubt. */
final class RulingTables {
  private RulingTables() {}

  static void write(RuledLog log, Results results) {
    results.stage("merged_row", log.rulings().only(Ruling.Merged.class));
    results.stage("overruled", log.rulings().only(Ruling.Overruled.class));
    results.stage("doubt", log.rulings().only(Ruling.Doubt.class));
    results.write("aircraft_spelling", Known.AircraftSpelling.class, log.spellings());
    Changelog<Ruling.Current> amended =
        log.rulings().only(Ruling.Current.class).filter(Ruling.Current::isAmended);
    for (RecordKind kind : RecordKind.values()) {
      results.stage(
          "amended_" + kind.label(),
          amended.filter(record -> record.kind() == kind),
          file -> new ParquetOut<>(file, columns(kind), RulingTables::cells));
    }
  }

  private static List<Column> columns(RecordKind kind) {
    List<Column> columns = new ArrayList<>(Column.of(kind.schema()));
    columns.add(new Column("feed", Column.Type.LONG));
    columns.add(new Column("source_row", Column.Type.LONG));
    return columns;
  }

  private static @Nullable Object[] cells(Ruling.Current record) {
    List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(record.fields()));
    Collections.addAll(cells, record.origin().feed(), record.origin().row());
    return cells.toArray();
  }
}
