package dev.rotable.ingest.read;

import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.Comparator;
import java.util.List;

/**
 * Tells the kind of record from the headers.
 *
 * <p>A part number alone makes a catalog. A file that shows signs of another kind is therefore
 * taken as that kind and refused, rather than loaded as a catalog because one header was not known.
 */
final class Recognition {
  private static final List<String> EVENT_COLUMNS =
      List.of(
          "mcn",
          "jcn",
          "action_taken",
          "document_number",
          "ordered_at",
          "received_at",
          "flight_hours");
  private static final List<String> CATALOG_COLUMNS =
      List.of("nomenclature", "family_niin", "quantity_per_aircraft", "smr");

  /** From the weakest. */
  private enum Claim {
    SHARED_COLUMNS,
    COMPLETE_BY_PLAIN_DATE,
    DESCRIBES_PARTS,
    DESCRIBES_EVENTS,
    COMPLETE
  }

  private Recognition() {}

  /** The mapping for the likeliest kind, which may lack required columns. */
  static ColumnMapping of(List<String> headers, ReadSettings settings) {
    if (settings.kind().isPresent()) {
      return mapping(settings.kind().get(), headers, settings);
    }
    int asMaf = mapping(RecordKind.MAF, headers, settings).size();
    return List.of(RecordKind.values()).stream()
        .map(kind -> mapping(kind, headers, settings))
        .max(
            Comparator.comparing((ColumnMapping mapping) -> claim(mapping, asMaf))
                .thenComparing(ColumnMapping::size)
                .thenComparing(mapping -> -mapping.missing().size()))
        .orElseThrow();
  }

  private static ColumnMapping mapping(
      RecordKind kind, List<String> headers, ReadSettings settings) {
    return new ColumnMapping(kind, headers, settings.aliases(kind));
  }

  /** MAFs share most columns with flights and supply, which must not win by needing fewer. */
  private static Claim claim(ColumnMapping mapping, int asMaf) {
    if (mapping.kind() == RecordKind.CATALOG) {
      return mapping.isComplete() && hasAny(mapping, CATALOG_COLUMNS)
          ? Claim.DESCRIBES_PARTS
          : Claim.SHARED_COLUMNS;
    }
    if (mapping.kind() == RecordKind.ALLOWANCE) {
      return mapping.isComplete() ? Claim.COMPLETE : Claim.SHARED_COLUMNS;
    }
    boolean complete = mapping.isComplete() && mapping.size() >= asMaf;
    if (hasAny(mapping, EVENT_COLUMNS)) {
      return complete ? Claim.COMPLETE : Claim.DESCRIBES_EVENTS;
    }
    return complete ? Claim.COMPLETE_BY_PLAIN_DATE : Claim.SHARED_COLUMNS;
  }

  /** A header that says only "Date" could be on any kind, and so is a sign of none. */
  private static boolean hasAny(ColumnMapping mapping, List<String> columns) {
    return columns.stream()
        .flatMap(column -> mapping.headerOf(column).stream())
        .anyMatch(header -> !HeaderAliases.key(header).equals("date"));
  }
}
