package dev.rotable.examples;

import dev.rotable.analytics.avcal.SiteRow.AwpRow;
import dev.rotable.studies.Replication;
import dev.rotable.studies.Studies;
import dev.rotable.studies.cost.CostQuestion;
import dev.rotable.studies.cost.CostStudy;
import dev.rotable.studies.lateral.LateralQuestion;
import dev.rotable.studies.lateral.LateralStudy;
import dev.rotable.studies.pool.PoolQuestion;
import dev.rotable.studies.pool.PoolStudy;
import dev.rotable.studies.pool.StoredPool;
import dev.rotable.studies.spares.SparesQuestion;
import dev.rotable.studies.spares.SparesStudy;
import dev.rotable.studies.sustain.SustainQuestion;
import dev.rotable.studies.sustain.SustainStudy;
import java.nio.file.Path;
import java.util.List;

/** Loads a folder of extracts into a store, analyses it, and asks each model its question. */
public final class AskEveryQuestion {

  private AskEveryQuestion() {}

  /** The five typed answers. */
  record Answers(
      CostStudy cost,
      SustainStudy sustain,
      SparesStudy spares,
      PoolStudy pool,
      LateralStudy lateral) {}

  /** Takes the folder of extracts, the store's folder, and a scenario of bases and sorties. */
  public static void main(String[] arguments) {
    Answers answers = ask(Path.of(arguments[0]), Path.of(arguments[1]), Path.of(arguments[2]));
    System.out.println("Dollars a year: " + answers.cost.outcome().annual().total());
    System.out.println(
        "Without resupply: " + answers.sustain.sites().get(0).rows(AwpRow.class).get(0));
    System.out.println("Availability for $2 million: " + answers.spares.kit().availability());
    System.out.println(
        "Shortage of the neediest pool: " + answers.pool.replay().orElseThrow().shortage());
    System.out.println("Mission capable: " + answers.lateral.readiness().missionCapableRate());
  }

  static Answers ask(Path extracts, Path folder, Path airlift) {
    Studies store = Studies.of(folder);
    store.load(extracts);
    store.analyze();
    CostStudy cost = store.ask(new CostQuestion().flightHours(20_000));
    SustainStudy sustain = store.ask(new SustainQuestion().horizonDays(List.of(90)));
    SparesStudy spares = store.ask(new SparesQuestion().budget(2_000_000.0));
    StoredPool neediest = store.ask(PoolQuestion.ranking(null)).get(0);
    PoolStudy pool = store.ask(new PoolQuestion().part(neediest.partKey()).site(neediest.site()));
    LateralStudy lateral = new LateralQuestion(airlift).replication(Replication.times(30)).ask();
    return new Answers(cost, sustain, spares, pool, lateral);
  }
}
