package dev.rotable.models.cost;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One line of the component data base. An input that is absent means "no such events" or "no such
 * cost"; only the quantity per aircraft defaults to 1.
 *
 * @param asn the assigned number or work unit code, which places the component in the hierarchy
 * @param partKey tells apart the parts that share an ASN; empty where the ASN is enough
 */
public record Component(
    String asn,
    String partKey,
    String nomenclature,
    Map<Input, Double> inputs,
    MaterialBasis materialBasis,
    Recovery recovery,
    SparesDemand sparesDemand,
    MelCode melCode) {

  /** The event on which shop material is charged. */
  public enum MaterialBasis {
    /** Equation 5: the shop's average over all unscheduled removals. */
    REMOVAL,
    /** Equation 6: the actual cost of repairing a failure. */
    FAILURE
  }

  /** What becomes of a removed unit. */
  public enum Recovery {
    REPAIRABLE,
    EXPENDABLE
  }

  /** The removals that draw a spare. */
  public enum SparesDemand {
    /** Equation 9. */
    ALL_REMOVALS,
    /** Meadows's variant, for data whose MTBO counts shop work that removes nothing. */
    UNSCHEDULED_REMOVALS
  }

  public Component {
    var copy = new EnumMap<Input, Double>(Input.class);
    inputs.forEach((input, value) -> copy.put(input, input.domain().check(input.key(), value)));
    inputs = Collections.unmodifiableMap(copy);
  }

  /** A repairable component with no events yet, its material charged per removal. */
  public static Component of(String asn, String nomenclature) {
    return new Component(
        asn,
        "",
        nomenclature,
        Map.of(),
        MaterialBasis.REMOVAL,
        Recovery.REPAIRABLE,
        SparesDemand.ALL_REMOVALS,
        MelCode.GO);
  }

  public OptionalDouble input(Input input) {
    Double value = inputs.get(input);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public Component with(Input input, double value) {
    var changed = new EnumMap<Input, Double>(Input.class);
    changed.putAll(inputs);
    changed.put(input, value);
    return withInputs(changed);
  }

  public Component with(MaterialBasis basis) {
    return new Component(
        asn, partKey, nomenclature, inputs, basis, recovery, sparesDemand, melCode);
  }

  public Component with(Recovery changed) {
    return new Component(
        asn, partKey, nomenclature, inputs, materialBasis, changed, sparesDemand, melCode);
  }

  public Component with(SparesDemand demand) {
    return new Component(
        asn, partKey, nomenclature, inputs, materialBasis, recovery, demand, melCode);
  }

  public Component with(MelCode code) {
    return new Component(
        asn, partKey, nomenclature, inputs, materialBasis, recovery, sparesDemand, code);
  }

  public Component without(Input input) {
    var changed = new EnumMap<Input, Double>(Input.class);
    changed.putAll(inputs);
    changed.remove(input);
    return withInputs(changed);
  }

  /**
   * Scales a mean time by the ratio of a changed service life to the original one (Meadows 1994,
   * chapter V). The two lives may be in any one unit, such as cycles.
   */
  public Component withServiceLife(Input meanTime, double originalLife, double changedLife) {
    Domain.POSITIVE.check("original life", originalLife);
    Domain.POSITIVE.check("changed life", changedLife);
    if (meanTime.domain() != Domain.INTERVAL || !inputs.containsKey(meanTime)) {
      throw new IllegalArgumentException(
          "Invalid service-life change: "
              + label()
              + " has no mean time "
              + meanTime.key()
              + " to scale");
    }
    return with(meanTime, amount(meanTime) * changedLife / originalLife);
  }

  /** The ASN, and the part where there is one. */
  public String label() {
    return (asn + " " + partKey).strip();
  }

  double quantityPerAircraft() {
    return inputs.getOrDefault(Input.QUANTITY_PER_AIRCRAFT, 1.0);
  }

  double amount(Input input) {
    return inputs.getOrDefault(input, 0.0);
  }

  /** Events per unit hour from a mean time, of which a blank one stands for none. */
  double perUnitHour(Input meanTime) {
    Double hours = inputs.get(meanTime);
    return hours == null ? 0 : 1 / hours;
  }

  /** Equation 9. */
  double removalsPerUnitHour() {
    double scheduled = sparesDemand == SparesDemand.ALL_REMOVALS ? perUnitHour(Input.MTBO) : 0;
    return scheduled + perUnitHour(Input.MTBUR);
  }

  Component withInputs(Map<Input, Double> changed) {
    return new Component(
        asn, partKey, nomenclature, changed, materialBasis, recovery, sparesDemand, melCode);
  }
}
