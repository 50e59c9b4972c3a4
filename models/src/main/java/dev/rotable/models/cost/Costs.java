package dev.rotable.models.cost;

import java.util.function.Predicate;

/** Dollars and man-hours by {@link Term}, for anything from one component to all fleets. */
@SuppressWarnings("EnumOrdinal") // Ordinals index private arrays and are never stored.
public final class Costs {
  private static final Term[] TERMS = Term.values();
  private static final Costs NONE = new Builder().build();

  private final double[] dollars;
  private final double[] hours;

  private Costs(double[] dollars, double[] hours) {
    this.dollars = dollars;
    this.hours = hours;
  }

  static Costs none() {
    return NONE;
  }

  Costs plus(Costs other) {
    var sum = new Builder();
    for (Term term : TERMS) {
      int i = term.ordinal();
      sum.add(term, dollars[i] + other.dollars[i], hours[i] + other.hours[i]);
    }
    return sum.build();
  }

  /** The part of these costs that belongs to one element. */
  public Costs of(Element element) {
    var part = new Builder();
    for (Term term : TERMS) {
      if (term.element() == element) {
        part.add(term, dollars[term.ordinal()], hours[term.ordinal()]);
      }
    }
    return part.build();
  }

  public double of(Term term) {
    return dollars[term.ordinal()];
  }

  public double total() {
    return sum(dollars, term -> true);
  }

  /** Burdened labour at all three levels. */
  public double labor() {
    return sum(dollars, term -> term.kind() == Term.Kind.LABOR);
  }

  public double material() {
    return sum(dollars, term -> term.kind() == Term.Kind.MATERIAL);
  }

  /** Outside work, holding spares and schedule interruptions. */
  public double other() {
    return sum(dollars, term -> term.kind() == Term.Kind.OTHER);
  }

  public double laborHours() {
    return sum(hours, term -> true);
  }

  private static double sum(double[] values, Predicate<Term> wanted) {
    double sum = 0;
    for (Term term : TERMS) {
      if (wanted.test(term)) {
        sum += values[term.ordinal()];
      }
    }
    return sum;
  }

  static final class Builder {
    private final double[] dollars = new double[TERMS.length];
    private final double[] hours = new double[TERMS.length];

    void add(Term term, double cost, double laborHours) {
      dollars[term.ordinal()] += cost;
      hours[term.ordinal()] += laborHours;
    }

    Costs build() {
      return new Costs(dollars.clone(), hours.clone());
    }
  }
}
