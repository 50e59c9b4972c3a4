package dev.rotable.ingest.read;

import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The mapping for each row: the header's, or one for the names that the row gives its cells. */
final class Mappings {
  private static final int REMEMBERED_NAMES = 50_000;

  private final RecordKind kind;
  private final HeaderAliases aliases;
  private final ColumnMapping ofHeader;
  private final Map<List<String>, ColumnMapping> byNames = new HashMap<>();
  private int remembered;

  Mappings(RecordKind kind, List<String> headers, ReadSettings settings) {
    this.kind = kind;
    aliases = settings.aliases(kind);
    ofHeader = new ColumnMapping(kind, headers, aliases);
  }

  RecordKind kind() {
    return kind;
  }

  ColumnMapping ofHeader() {
    return ofHeader;
  }

  ColumnMapping of(RawRow row) {
    if (row.names().isEmpty()) {
      return ofHeader;
    }
    ColumnMapping mapping = byNames.get(row.names());
    if (mapping == null) {
      remembered += row.names().size();
      if (remembered > REMEMBERED_NAMES) {
        byNames.clear();
        remembered = 0;
      }
      mapping = new ColumnMapping(kind, row.names(), aliases);
      byNames.put(row.names(), mapping);
    }
    return mapping;
  }
}
