package dev.rotable.studies.pool;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.rotable.models.pool.Removal;
import dev.rotable.models.pool.Removals;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.id.Niin;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The pools that the analysis replayed. */
record StoredPools(Database database) {

  /** Those that one more spare would have helped most come first. */
  List<StoredPool> ranking(Optional<String> site) {
    List<StoredPool> ranking = entries("ranking", site.orElse(null));
    if (ranking.isEmpty() && site.isEmpty()) {
      throw new InvalidInputException(
          "The store has no pool to replay. Load I-level MAFs with a part number, or give a table"
              + " of removals.");
    }
    if (ranking.isEmpty()) {
      throw new InvalidInputException(
          "No part was inducted at site %s. Sites with inductions: %s."
              .formatted(site.get(), sites(entries("ranking", (Object) null))));
    }
    return ranking;
  }

  Records records(Scenario.Source source) {
    StoredPool pool = find(source.part().orElseThrow().strip(), source.site());
    List<Removal> removals =
        database.rows(Sql.file("pool/removals.sql"), pool.site(), pool.partKey()).stream()
            .map(StoredPools::removal)
            .toList();
    List<Row> gaps = database.rows(Sql.file("pool/gaps.sql"), pool.site());
    return Records.of(
            new Removals(removals), source, pool.firstDay(), pool.lastDay(), Optional.of(pool))
        .onRecord(
            day ->
                gaps.stream()
                    .allMatch(
                        gap ->
                            day.isBefore(gap.date("first_day"))
                                || day.isAfter(gap.date("last_day"))));
  }

  private StoredPool find(String part, Optional<String> site) {
    List<StoredPool> pools = entries("find", part, Niin.parse(part).orElse(null));
    if (pools.isEmpty()) {
      throw new InvalidInputException(
          "The store has no induction of part %s. \"rotable pool\" lists the repairables."
              .formatted(part));
    }
    List<StoredPool> here =
        pools.stream()
            .filter(
                p ->
                    site.isEmpty() || site.get().equalsIgnoreCase(requireNonNullElse(p.site(), "")))
            .toList();
    if (here.size() == 1) {
      return here.get(0);
    }
    List<String> keys = here.stream().map(StoredPool::partKey).distinct().toList();
    if (keys.size() > 1) {
      throw new InvalidInputException(
          "Part %s could be %s. Name one with --part.".formatted(part, String.join(" or ", keys)));
    }
    throw new InvalidInputException(
        "Part %s was inducted at %s. Name one of them with --site.".formatted(part, sites(pools)));
  }

  private List<StoredPool> entries(String query, @Nullable Object... parameters) {
    return database.rows(Sql.file("pool/" + query + ".sql"), parameters).stream()
        .map(StoredPools::entry)
        .toList();
  }

  private static String sites(List<StoredPool> pools) {
    return pools.isEmpty()
        ? "none"
        : pools.stream()
            .map(pool -> '"' + requireNonNullElse(pool.site(), "") + '"')
            .distinct()
            .sorted()
            .collect(joining(", "));
  }

  private static StoredPool entry(Row row) {
    boolean isReplayed = row.value("shortage_days") != null;
    return new StoredPool(
        row.optionalText("site").orElse(null),
        row.text("part_key"),
        row.optionalText("nomenclature").orElse(null),
        (int) Math.min(row.whole("stock"), Integer.MAX_VALUE / 2),
        row.text("stock_source"),
        row.whole("demands"),
        isReplayed ? row.whole("shortage_days") : null,
        isReplayed ? row.whole("days_saved_by_next_spare") : null,
        row.optionalNumber("unit_price"),
        row.optionalNumber("cost_per_day_saved"),
        row.date("first_day"),
        row.date("last_day"),
        (int) row.whole("bcm_delay_days"));
  }

  private static Removal removal(Row row) {
    return new Removal(
        row.date("removed_on"),
        (int) row.whole("quantity"),
        Removal.Fate.valueOf(row.text("fate").toUpperCase(Locale.ROOT)),
        row.value("turnaround_days") == null ? null : (int) row.whole("turnaround_days"),
        Records.orNull(row.optionalNumber("processing_days")),
        Records.orNull(row.optionalNumber("awaiting_parts_days")));
  }
}
