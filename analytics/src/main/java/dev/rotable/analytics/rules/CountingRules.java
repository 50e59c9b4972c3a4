package dev.rotable.analytics.rules;

import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.fact.MafFact;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules that say what a MAF counts as. Immutable. */
public final class CountingRules implements Serializable {
  private static final long serialVersionUID = 1L;

  private final EnumMap<CodeList, String> texts;
  private final EnumMap<CodeList, Set<String>> codes = new EnumMap<>(CodeList.class);
  private final int jobDays;
  private final double stockoutDays;

  private CountingRules(EnumMap<CodeList, String> texts, int jobDays, double stockoutDays) {
    this.texts = texts;
    this.jobDays = jobDays;
    this.stockoutDays = stockoutDays;
    texts.forEach((list, text) -> codes.put(list, list.parse(text)));
  }

  public static CountingRules defaults() {
    Properties data = new Properties();
    try (InputStream in = CountingRules.class.getResourceAsStream("counting-rules.properties")) {
      data.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    EnumMap<CodeList, String> texts = new EnumMap<>(CodeList.class);
    for (CodeList list : CodeList.values()) {
      texts.put(list, data.getProperty(list.key()));
    }
    return new CountingRules(
        texts,
        Integer.parseInt(data.getProperty("job_days")),
        Double.parseDouble(data.getProperty("stockout_days")));
  }

  /**
   * These rules with one list replaced by codes and ranges, such as {@code 70, 812-818}.
   *
   * @throws IllegalArgumentException if the text holds something else
   */
  public CountingRules with(CodeList list, String text) {
    EnumMap<CodeList, String> changed = new EnumMap<>(texts);
    changed.put(list, text);
    return new CountingRules(changed, jobDays, stockoutDays);
  }

  public CountingRules withJobDays(int days) {
    return new CountingRules(texts, days, stockoutDays);
  }

  public CountingRules withStockoutDays(double days) {
    return new CountingRules(texts, jobDays, days);
  }

  /** A list as it was written. */
  public String text(CodeList list) {
    return requireNonNull(texts.get(list));
  }

  /** How long after an O-level MAF a shop MAF or requisition with its JCN still belongs to it. */
  public int jobDays() {
    return jobDays;
  }

  /** The wait from which a demand is a stockout. */
  public double stockoutDays() {
    return stockoutDays;
  }

  public Level level(MafFact maf) {
    if (maf.level() != null) {
      return Level.valueOf(maf.level());
    }
    // On a directive the action code is a status, and says nothing of the level.
    boolean shopAction = !isDirective(maf) && holds(CodeList.SHOP_LEVEL_ACTIONS, maf.actionTaken());
    return shopAction || holds(CodeList.SHOP_LEVEL_TRANSACTIONS, maf.transaction())
        ? Level.I
        : Level.O;
  }

  public Work work(MafFact maf) {
    if (isDirective(maf)) {
      return Work.DIRECTIVE;
    }
    if (holds(CodeList.CANNIBALIZATION_ACTIONS, maf.actionTaken())
        || holds(CodeList.CANNIBALIZATION_MALFUNCTIONS, maf.malfunction())) {
      return Work.CANNIBALIZATION;
    }
    if (level(maf) != Level.O) {
      return Work.OTHER;
    }
    if (holds(CodeList.REMOVAL_ACTIONS, maf.actionTaken())) {
      return removal(maf);
    }
    return holds(CodeList.AIRCRAFT_REPAIR_ACTIONS, maf.actionTaken())
            && !holds(CodeList.NON_FAILURE_MALFUNCTIONS, maf.malfunction())
        ? Work.AIRCRAFT_REPAIR
        : Work.OTHER;
  }

  /** Whether the form reports a failure. The shop can still overrule that of a removal. */
  public boolean reportsFailure(MafFact maf) {
    Work work = work(maf);
    return work == Work.AIRCRAFT_REPAIR
        || (work == Work.UNSCHEDULED_REMOVAL
            && !holds(CodeList.NO_DEFECT_MALFUNCTIONS, maf.malfunction()));
  }

  public boolean findsNoFault(MafFact shopMaf) {
    return !isDirective(shopMaf) && holds(CodeList.NO_FAULT_SHOP_ACTIONS, shopMaf.actionTaken());
  }

  public boolean reportsAbort(MafFact maf) {
    return level(maf) == Level.O
        && !isDirective(maf)
        && holds(CodeList.ABORT_CODES, maf.whenDiscovered());
  }

  /** Null if the MAF is no induction. */
  public @Nullable Disposition disposition(MafFact maf) {
    if (level(maf) != Level.I || isDirective(maf)) {
      return null;
    }
    if (holds(CodeList.REPAIR_ACTIONS, maf.actionTaken())) {
      return Disposition.REPAIRED;
    }
    return holds(CodeList.BCM_ACTIONS, maf.actionTaken()) ? Disposition.BCM : Disposition.OPEN;
  }

  @Override
  public String toString() {
    return List.of(texts, jobDays, stockoutDays).toString();
  }

  private Work removal(MafFact maf) {
    if (holds(CodeList.SCHEDULED_MALFUNCTIONS, maf.malfunction())) {
      return Work.SCHEDULED_REMOVAL;
    }
    return holds(CodeList.OTHER_WORK_MALFUNCTIONS, maf.malfunction())
        ? Work.REMOVAL_FOR_OTHER_WORK
        : Work.UNSCHEDULED_REMOVAL;
  }

  private boolean isDirective(MafFact maf) {
    return holds(CodeList.DIRECTIVE_TRANSACTIONS, maf.transaction());
  }

  private boolean holds(CodeList list, @Nullable String code) {
    return code != null && requireNonNull(codes.get(list)).contains(code);
  }
}
