package dev.rotable.ingest.match;

import com.google.common.collect.Iterables;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.ingest.match.Evidence.Clue;
import dev.rotable.ingest.match.Evidence.Context;
import dev.rotable.ingest.match.Finding.Reading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part matching within one job. Each list of records is in order of time. */
public final class JobMatcher {
  /** The part of a record, and the part key of its {@code parent_part_number} if it has one. */
  public record Result(Match match, @Nullable String parentKey) {}

  private final List<JobFact> records;
  private final List<Item> items;

  public JobMatcher(List<MafFact> onAircraft, List<MafFact> inShop, List<SupplyFact> requisitions) {
    records = new ArrayList<>(onAircraft);
    records.addAll(inShop);
    records.addAll(requisitions);
    items = Item.allOf(onAircraft, inShop, requisitions);
  }

  /** A clue for every spelling that {@link #match} will look up. */
  public void clues(Consumer<Clue> out) {
    Set<@Nullable String> counted = new HashSet<>();
    for (Item item : items) {
      for (MafFact maf : item.mafs()) {
        Spelling spelling = Spelling.of(maf);
        if (spelling != null) {
          boolean first = counted.add(maf.partNumber());
          out.accept(
              new Clue(
                  (first ? context(spelling, maf, item) : Context.alone(spelling))
                      .named(maf.nomenclature()),
                  1,
                  first ? 1 : 0));
        }
      }
    }
    for (JobFact record : records) {
      Spelling spelling = record instanceof SupplyFact ? Spelling.of(record) : null;
      if (spelling != null) {
        out.accept(new Clue(Context.alone(spelling), 1, counted.add(record.partNumber()) ? 1 : 0));
      }
      String parent = record.parentPartNumber();
      if (parent != null) {
        out.accept(new Clue(Context.alone(Spelling.ofNumber(parent)), 0, 0));
      }
    }
  }

  /**
   * The result for each record: those on the aircraft, then those in the shop, then the
   * requisitions. On a stream the dictionary may lag, and a record that it lacks has no part yet.
   */
  public List<Result> match(Function<Spelling, Optional<Reading>> dictionary) {
    IdentityHashMap<JobFact, Reading> readings = new IdentityHashMap<>(records.size());
    for (JobFact record : records) {
      Optional.ofNullable(Spelling.of(record))
          .flatMap(dictionary)
          .ifPresent(it -> readings.put(record, it));
    }
    IdentityHashMap<JobFact, Match> corrected = new IdentityHashMap<>(0);
    for (Item item : items) {
      Witnesses witnesses = new Witnesses(item, readings::get);
      for (JobFact record : Iterables.<JobFact>concat(item.mafs(), item.requisitions())) {
        witnesses.correction(record).ifPresent(match -> corrected.putIfAbsent(record, match));
      }
    }
    Function<JobFact, Match> matchOf =
        record -> {
          Reading reading = readings.get(record);
          return corrected.getOrDefault(record, reading == null ? Match.NO_PART : reading.match());
        };
    return records.stream()
        .map(record -> new Result(matchOf.apply(record), parentKey(record, matchOf, dictionary)))
        .toList();
  }

  /**
   * A parent that is not plainly a catalog number is taken for the job's item that it resembles.
   */
  private @Nullable String parentKey(
      JobFact record,
      Function<JobFact, Match> matchOf,
      Function<Spelling, Optional<Reading>> dictionary) {
    String parent = record.parentPartNumber();
    if (parent == null) {
      return null;
    }
    Optional<Reading> reading = dictionary.apply(Spelling.ofNumber(parent));
    if (reading.isEmpty()
        || reading.get().method().isFirm()
        || records.size() > Item.MOST_RECORDS) {
      return reading.map(Reading::partKey).orElse(null);
    }
    Likeness limit = reading.get().isEstablished() ? Likeness.EQUIVALENT : Likeness.FAINT;
    String own = matchOf.apply(record).partKey();
    Set<@Nullable String> resembled = new HashSet<>();
    for (Item item : items) {
      List<String> numbers =
          item.mafs().stream().map(MafFact::partNumber).filter(Objects::nonNull).toList();
      String key = matchOf.apply(item.mafs().get(0)).partKey();
      if (!Objects.equals(key, own) && Likeness.of(parent, numbers).isWithin(limit)) {
        resembled.add(key);
      }
    }
    return resembled.size() == 1 ? resembled.iterator().next() : reading.get().partKey();
  }

  private static Context context(Spelling spelling, MafFact maf, Item item) {
    if (spelling.niin() != null) {
      return Context.alone(spelling);
    }
    List<String> ordered =
        item.likeliest().stream()
            .filter(order -> order.quantity() <= maf.quantity())
            .map(SupplyFact::niin)
            .filter(Objects::nonNull)
            .distinct()
            .sorted()
            .toList();
    if (!ordered.isEmpty()) {
      return new Context(spelling, ordered, item.timing(), List.of());
    }
    List<String> others =
        item.mafs().stream()
            .map(MafFact::partNumber)
            .filter(number -> number != null && !number.equals(spelling.partNumber()))
            .distinct()
            .sorted()
            .toList();
    return new Context(spelling, List.of(), Timing.NONE, others);
  }
}
