package dev.rotable.ingest.read;

import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.Comparator;
import java.util.List;

/**
 * The claim that each kind of record has on a list of headers.
 *
 * <p>A part number alone makes a catalog. A file that shows signs of another kind is therefore
 * taken as that kind and refused, rather than loaded as a catalog because one header was not known.
 */
final class KindClaims {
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

  private static final List<String> WORK_COLUMNS =
      List.of("malfunction", "man_hours", "discrepancy", "corrective_action", "received_at");

  /** From the weakest. */
  private enum Claim {
    NONE,
    SHARED_COLUMNS,
    COMPLETE_BY_PLAIN_DATE,
    DESCRIBES_PARTS,
    DESCRIBES_FITTED_UNITS,
    DESCRIBES_EVENTS,
    COMPLETE
  }

  private KindClaims() {}

  /** The mapping for the likeliest kind, which may lack required columns. */
  static ColumnMapping strongest(List<String> headers, ReadSettings settings) {
    ColumnMapping asMaf = mapping(RecordKind.MAF, headers, settings);
    ColumnMapping asCatalog = mapping(RecordKind.CATALOG, headers, settings);
    return List.of(RecordKind.values()).stream()
        .map(kind -> mapping(kind, headers, settings))
        .max(
            Comparator.comparing(
                    (ColumnMapping mapping) ->
                        mapping.kind() == RecordKind.INSTALLATION
                            ? installationClaim(mapping, asMaf, asCatalog)
                            : claim(mapping, asMaf.originalSize()))
                .thenComparing(ColumnMapping::originalSize)
                .thenComparing(mapping -> -mapping.missing().size()))
        .orElseThrow();
  }

  private static ColumnMapping mapping(
      RecordKind kind, List<String> headers, ReadSettings settings) {
    return new ColumnMapping(kind, headers, settings.aliases(kind), settings.rule());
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
    boolean complete =
        mapping.kind() == RecordKind.MAF
            ? mapping.isNavyForm()
            : mapping.isComplete() && mapping.originalSize() >= asMaf;
    if (hasAny(mapping, EVENT_COLUMNS)) {
      return complete ? Claim.COMPLETE : Claim.DESCRIBES_EVENTS;
    }
    return complete ? Claim.COMPLETE_BY_PLAIN_DATE : Claim.SHARED_COLUMNS;
  }

  /**
   * A part number alone would make an installation list too, so the list must show dates or ages,
   * or have no other headers at all. A catalog may give a date of installation, but names no
   * aircraft or unit. A log of removals also says what was wrong or done.
   */
  private static Claim installationClaim(
      ColumnMapping mapping, ColumnMapping asMaf, ColumnMapping asCatalog) {
    boolean namesUnits = hasAny(mapping, List.of("aircraft", "serial_number"));
    boolean describesWork =
        WORK_COLUMNS.stream().anyMatch(column -> asMaf.headerOf(column).isPresent());
    boolean showsFitment =
        hasAny(mapping, List.of("installed_at"))
            || (!describesWork
                && hasAny(
                    mapping, List.of("removed_at", "hours_since_install", "hours_since_new")));
    if (!showsFitment) {
      return namesUnits && mapping.isComplete() && mapping.ignored().isEmpty()
          ? Claim.SHARED_COLUMNS
          : Claim.NONE;
    }
    if (namesUnits && mapping.isComplete()) {
      return Claim.DESCRIBES_FITTED_UNITS;
    }
    return hasAny(asCatalog, List.of("unit_price")) ? Claim.NONE : Claim.SHARED_COLUMNS;
  }

  /** A header that says only "Date" or "Year" could be on any kind, and so is a sign of none. */
  static boolean hasAny(ColumnMapping mapping, List<String> columns) {
    return columns.stream()
        .flatMap(column -> mapping.headerOf(column).stream())
        .anyMatch(header -> !HeaderAliases.key(header).matches("date|year|yr|yyyy"));
  }
}
