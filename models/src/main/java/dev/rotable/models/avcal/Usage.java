package dev.rotable.models.avcal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the records show of one part inside one parent.
 *
 * @param actions the parent's maintenance actions that asked for the part
 * @param repairs those actions that ended in a successful repair of a parent part
 * @param untraced those actions for which no induction of the parent is on record
 */
public record Usage(
    String child,
    Parent parent,
    Evidence evidence,
    long units,
    long actions,
    long repairs,
    long untraced) {

  /** The kind of record that ties the part to the parent. */
  public enum Evidence {
    DEMANDS,
    INDUCTIONS
  }

  private record Application(String child, Parent parent) {}

  private record Request(Application application, @Nullable String job, int units) {}

  private record ShopWork(long inducted, long repaired) {
    ShopWork plus(ShopWork other) {
      return new ShopWork(inducted + other.inducted, repaired + other.repaired);
    }
  }

  static List<Usage> ofNeeds(Parent parent, List<Need> needs, List<Induction> parentInductions) {
    Map<String, ShopWork> work = new HashMap<>();
    for (Induction induction : parentInductions) {
      if (induction.job() != null && induction.units() > 0) {
        long repaired = induction.outcome() == Induction.Outcome.REPAIRED ? induction.units() : 0;
        work.merge(induction.job(), new ShopWork(induction.units(), repaired), ShopWork::plus);
      }
    }
    List<Request> requests =
        needs.stream()
            .map(n -> new Request(new Application(n.subPart(), parent), n.job(), n.units()))
            .toList();
    return tally(requests, Evidence.DEMANDS, work);
  }

  static List<Usage> ofDemands(List<Demand> demands) {
    List<Request> requests =
        demands.stream()
            .map(d -> new Request(new Application(d.part(), d.parent()), d.job(), d.units()))
            .toList();
    return tally(requests, Evidence.DEMANDS, Map.of());
  }

  static List<Usage> ofInductions(String part, List<Induction> inductions) {
    List<Request> requests =
        inductions.stream()
            .map(i -> new Request(new Application(part, i.parent()), i.job(), i.units()))
            .toList();
    return tally(requests, Evidence.INDUCTIONS, Map.of());
  }

  private static List<Usage> tally(
      List<Request> requests, Evidence evidence, Map<String, ShopWork> work) {
    List<Usage> usages = new ArrayList<>();
    requests.stream()
        .filter(r -> r.units() > 0 && !r.application().parent().equals(Parent.UNKNOWN))
        .collect(Collectors.groupingBy(Request::application))
        .forEach((application, own) -> usages.add(tally(application, own, evidence, work)));
    return usages;
  }

  private static Usage tally(
      Application application,
      List<Request> requests,
      Evidence evidence,
      Map<String, ShopWork> work) {
    Map<String, Long> unitsByJob = new HashMap<>();
    long units = 0;
    long untraced = 0;
    for (Request request : requests) {
      units += request.units();
      if (request.job() == null) {
        untraced++;
      } else {
        unitsByJob.merge(request.job(), (long) request.units(), Long::sum);
      }
    }
    long traced = 0;
    long repairs = 0;
    for (Map.Entry<String, Long> job : unitsByJob.entrySet()) {
      ShopWork shop = work.get(job.getKey());
      if (shop == null) {
        untraced++;
      } else {
        traced += Math.min(shop.inducted(), job.getValue());
        repairs += Math.min(shop.repaired(), job.getValue());
      }
    }
    return new Usage(
        application.child(),
        application.parent(),
        evidence,
        units,
        traced + untraced,
        repairs,
        untraced);
  }
}
