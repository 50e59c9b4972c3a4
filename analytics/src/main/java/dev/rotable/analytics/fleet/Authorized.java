package dev.rotable.analytics.fleet;

import static java.util.stream.Collectors.groupingBy;

import dev.rotable.analytics.match.PartMatching;
import dev.rotable.ingest.fact.AllowanceFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Lookups;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A site's allowance of a part.
 *
 * @param site null if the list names none
 */
public record Authorized(@Nullable String site, String partKey, int allowance) {

  /** Of a site and part, the latest list holds; its lines for members of one family add up. */
  public static Changelog<Authorized> of(Changelog<AllowanceFact> lines, Lookup dictionary) {
    return lines
        .regroup(
            "match allowances",
            line -> Key.of(line.niin(), line.partNumber()),
            dictionary,
            Line.class,
            Authorized::matched)
        .regroup(
            "latest allowances",
            line -> Key.of(line.fact.site(), line.partKey),
            Authorized.class,
            Authorized::latest);
  }

  private static void matched(List<AllowanceFact> lines, Lookups lookups, Consumer<Line> out) {
    String partKey = PartMatching.match(lines.get(0), lookups).partKey();
    if (partKey != null) {
      lines.forEach(line -> out.accept(new Line(partKey, line)));
    }
  }

  private static void latest(List<Line> lines, Consumer<Authorized> out) {
    Map<Optional<String>, List<AllowanceFact>> byNiin =
        lines.stream()
            .map(Line::fact)
            .collect(groupingBy(line -> Optional.ofNullable(line.niin())));
    // Lines without a NIIN cannot be told from restatements of the others, unless loaded with them.
    long latestLoad = latestLoad(lines.stream().map(Line::fact).toList());
    boolean restatedByNumber =
        byNiin.getOrDefault(Optional.empty(), List.of()).stream()
            .anyMatch(line -> line.origin().loadedAt() == latestLoad);
    int total = 0;
    for (var member : byNiin.entrySet()) {
      long current =
          restatedByNumber || member.getKey().isEmpty()
              ? latestLoad
              : latestLoad(member.getValue());
      total +=
          member.getValue().stream()
              .filter(line -> line.origin().loadedAt() == current)
              .mapToInt(AllowanceFact::allowance)
              .sum();
    }
    out.accept(new Authorized(lines.get(0).fact.site(), lines.get(0).partKey, total));
  }

  private static long latestLoad(List<AllowanceFact> lines) {
    return lines.stream().mapToLong(line -> line.origin().loadedAt()).max().orElseThrow();
  }

  private record Line(String partKey, AllowanceFact fact) {}
}
