package dev.rotable.ingest.match;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.ingest.fact.CatalogFact;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part that the catalog or some record names, with what the catalog says of it.
 *
 * @param isCatalogued whether the catalog has a line for it
 * @param isOnRecord whether a MAF, a requisition, an allowance list or an installation names it
 */
public record Part(
    String partKey,
    @Nullable String niin,
    @Nullable String partNumber,
    @Nullable String nomenclature,
    @Nullable Double unitPrice,
    @Nullable String wuc,
    @Nullable String smr,
    boolean isCatalogued,
    boolean isOnRecord,
    List<Installation> installations,
    @Nullable Double leadTimeDays,
    @Nullable Double essentiality)
    implements Finding {

  /** One without a lead time or an essentiality. */
  public Part(
      String partKey,
      @Nullable String niin,
      @Nullable String partNumber,
      @Nullable String nomenclature,
      @Nullable Double unitPrice,
      @Nullable String wuc,
      @Nullable String smr,
      boolean isCatalogued,
      boolean isOnRecord,
      List<Installation> installations) {
    this(
        partKey,
        niin,
        partNumber,
        nomenclature,
        unitPrice,
        wuc,
        smr,
        isCatalogued,
        isOnRecord,
        installations,
        null,
        null);
  }

  /** What the catalog gives for this type, else for no type in particular, else 1. */
  public int quantityPerAircraft(@Nullable String aircraftType) {
    int quantity = 1;
    for (Installation installation : installations) {
      if (Objects.equals(installation.aircraftType, aircraftType)) {
        return installation.quantity;
      }
      quantity = installation.aircraftType == null ? installation.quantity : quantity;
    }
    return quantity;
  }

  /** Gathers a part's catalog lines. Where they differ, the latest load holds. */
  static Part of(String partKey, List<CatalogFact> catalog, Finding.@Nullable Reading onRecord) {
    List<CatalogFact> lines =
        catalog.stream()
            .sorted(
                Comparator.<CatalogFact>comparingLong(line -> -line.origin().loadedAt())
                    .thenComparing(line -> !partKey.equals(line.niin())))
            .toList();
    String partNumber = first(lines, CatalogFact::partNumber);
    boolean hasNiin =
        first(lines, CatalogFact::niin) != null
            || (onRecord != null && onRecord.match().niin() != null);
    return new Part(
        partKey,
        hasNiin ? partKey : null,
        partNumber != null || onRecord == null ? partNumber : properNumber(onRecord),
        first(lines, CatalogFact::nomenclature),
        first(lines, CatalogFact::unitPrice),
        first(lines, CatalogFact::wuc),
        first(lines, CatalogFact::smr),
        !lines.isEmpty(),
        onRecord != null,
        installations(lines),
        first(lines, CatalogFact::leadTimeDays),
        first(lines, CatalogFact::essentiality));
  }

  /**
   * Lines for different WUCs add up. A line that says nothing of where the part sits, as in a price
   * list, leaves quantities be.
   */
  private static List<Installation> installations(List<CatalogFact> latestFirst) {
    Map<String, Map<String, CatalogFact>> byTypeAndWuc = new TreeMap<>();
    for (CatalogFact line : latestFirst) {
      if (line.aircraftType() != null || line.wuc() != null || line.quantityPerAircraft() != 1) {
        byTypeAndWuc
            .computeIfAbsent(requireNonNullElse(line.aircraftType(), ""), unused -> new TreeMap<>())
            .merge(requireNonNullElse(line.wuc(), ""), line, Part::holding);
      }
    }
    return byTypeAndWuc.values().stream().map(Part::installation).toList();
  }

  /** Members of a family, or makers, that are listed for one place stand in for each other. */
  private static CatalogFact holding(CatalogFact held, CatalogFact earlier) {
    return earlier.origin().loadedAt() == held.origin().loadedAt()
            && earlier.quantityPerAircraft() > held.quantityPerAircraft()
        ? earlier
        : held;
  }

  /** A line without a WUC is for the whole aircraft, and a WUC that begins another is its place. */
  private static Installation installation(Map<String, CatalogFact> byWuc) {
    List<CatalogFact> places =
        byWuc.entrySet().stream()
            .filter(
                place ->
                    byWuc.keySet().stream().filter(wuc -> wuc.startsWith(place.getKey())).count()
                        == 1)
            .map(Map.Entry::getValue)
            .toList();
    int quantity = places.stream().mapToInt(CatalogFact::quantityPerAircraft).sum();
    long loadedAt = places.stream().mapToLong(line -> line.origin().loadedAt()).max().orElseThrow();
    CatalogFact whole = byWuc.get("");
    if (whole != null && whole.origin().loadedAt() >= loadedAt) {
      boolean isLater = whole.origin().loadedAt() > loadedAt;
      quantity = Math.max(isLater ? 0 : quantity, whole.quantityPerAircraft());
    }
    return new Installation(places.get(0).aircraftType(), quantity);
  }

  private static @Nullable String properNumber(Finding.Reading reading) {
    if (!reading.numbers().isEmpty()) {
      return reading.numbers().get(0);
    }
    return reading.niin() == null ? reading.partKey() : null;
  }

  private static <T> @Nullable T first(List<CatalogFact> lines, Function<CatalogFact, T> field) {
    return lines.stream().map(field).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** Units on one aircraft of a type, or of any type if that is null. */
  public record Installation(@Nullable String aircraftType, int quantity) {}
}
