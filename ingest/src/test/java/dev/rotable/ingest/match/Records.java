package dev.rotable.ingest.match;

import dev.rotable.ingest.fact.CatalogFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.match.Finding.Reading;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A small set of records, written tersely, and matched without an engine. Times are in hours. */
final class Records {
  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);
  private static final Origin ORIGIN = new Origin(0, 0, 0);

  private final List<Evidence> lines = new ArrayList<>();
  private final List<Job> jobs = new ArrayList<>();
  private final List<Decision> decisions = new ArrayList<>();
  private final Map<Spelling, Reading> dictionary = new HashMap<>();

  /** A part as a form or line gives it, written "number cage=... wuc=... niin=...". */
  private record Fields(String text) {
    String number() {
      String number = text.replaceAll(" ?\\b[a-z]+=\\S*", "");
      return number.isEmpty() ? null : number;
    }

    String of(String name) {
      int at = text.indexOf(name + "=");
      String value = at < 0 ? "" : text.substring(at + name.length() + 1).split(" ", -1)[0];
      return value.isEmpty() ? null : value;
    }

    String jcn() {
      return "AB1061001" + Objects.requireNonNullElse(of("suffix"), "");
    }
  }

  final class Job {
    private final List<MafFact> onAircraft = new ArrayList<>();
    private final List<MafFact> inShop = new ArrayList<>();
    private final List<SupplyFact> requisitions = new ArrayList<>();

    Job onAircraft(double hour, String action, String part) {
      onAircraft.add(maf(hour, "O", action, new Fields(part)));
      return this;
    }

    Job inShop(double hour, String part) {
      inShop.add(maf(hour, "I", "C", new Fields(part)));
      return this;
    }

    Job ordered(double hour, String part) {
      Fields it = new Fields(part);
      requisitions.add(
          new SupplyFact(
              it.jcn(),
              time(hour),
              null,
              it.of("niin"),
              it.number(),
              it.of("cage"),
              it.of("parent"),
              1,
              null,
              null,
              ORIGIN));
      requisitions.sort(Comparator.comparing(SupplyFact::orderedAt));
      return this;
    }

    /** The result for each record: on the aircraft, in the shop, then the requisitions. */
    List<JobMatcher.Result> results() {
      if (dictionary.isEmpty()) {
        for (Finding finding : findings(evidence())) {
          if (finding instanceof Reading reading) {
            dictionary.put(reading.spelling(), reading);
          }
        }
      }
      return matcher().match(spelling -> Optional.of(dictionary.get(spelling)));
    }

    /** Each record's "part key, method". */
    List<String> outcomes() {
      return results().stream()
          .map(it -> it.match().partKey() + " " + it.match().method())
          .toList();
    }

    String outcome() {
      return outcomes().get(0);
    }

    private JobMatcher matcher() {
      return new JobMatcher(onAircraft, inShop, requisitions);
    }
  }

  Records catalog(String... parts) {
    for (String part : parts) {
      Fields it = new Fields(part);
      lines.add(
          new Evidence.Line(
              new CatalogFact(
                  it.of("niin"),
                  it.number(),
                  it.of("cage"),
                  it.of("name"),
                  it.of("family"),
                  null,
                  it.of("wuc"),
                  null,
                  1,
                  null,
                  ORIGIN)));
    }
    return this;
  }

  Records decide(String number, String niin, String sameAs) {
    decisions.add(new Decision(number, null, niin, sameAs, "decided"));
    return this;
  }

  Job job() {
    dictionary.clear();
    jobs.add(new Job());
    return jobs.get(jobs.size() - 1);
  }

  /** A job that begins with a removal at 08:00. */
  Job removal(String part) {
    return job().onAircraft(8, "R", part);
  }

  Records removals(int count, String part) {
    IntStream.range(0, count).forEach(i -> removal(part));
    return this;
  }

  List<Evidence> evidence() {
    List<Evidence> evidence = new ArrayList<>(lines);
    jobs.forEach(job -> job.matcher().clues(evidence::add));
    return evidence;
  }

  List<Finding> findings(List<Evidence> evidence) {
    List<Finding> findings = new ArrayList<>();
    new PartMatcher(decisions).apply(evidence, findings::add);
    return findings;
  }

  private static MafFact maf(double hour, String level, String action, Fields it) {
    return new MafFact(
        it.jcn(),
        time(hour),
        null,
        null,
        null,
        level,
        it.of("wuc"),
        it.number(),
        it.of("cage"),
        it.of("serial"),
        it.of("niin"),
        it.of("parent"),
        1,
        action,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        ORIGIN,
        it.of("name"));
  }

  private static LocalDateTime time(double hour) {
    return START.plusMinutes(Math.round(hour * 60));
  }
}
