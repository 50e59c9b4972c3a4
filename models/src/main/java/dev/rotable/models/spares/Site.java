package dev.rotable.models.spares;

import dev.rotable.models.Require;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One kind of place in the tree of supply and repair.
 *
 * @param parent the site that resupplies it; null at the top
 * @param locations how many such places each location of the parent serves
 * @param systems operated at each location; a user site has at least one
 * @param operatingLevel multiplies every replacement rate
 * @param resupplyDays from a parent that has the item, else from outside. For a depot at the top,
 *     the procurement lead time
 * @param shop null if the site repairs nothing
 */
public record Site(
    String name,
    @Nullable String parent,
    Echelon echelon,
    int locations,
    double systems,
    double operatingLevel,
    double resupplyDays,
    @Nullable Shop shop,
    Mode mode,
    @Nullable Policy comparison) {

  public Site {
    Require.positive("locations", locations);
    Require.nonNegative("systems", systems);
    Require.nonNegative("operating level", operatingLevel);
    Require.nonNegative("resupply days", resupplyDays);
    if (comparison == null && (mode == Mode.ENHANCED || mode == Mode.FIXED)) {
      throw new IllegalArgumentException(
          "The "
              + mode.name().toLowerCase(Locale.ROOT)
              + " mode starts from the levels of a comparison policy, and "
              + name
              + " has none");
    }
  }

  /** A site alone, with one system and no shop. */
  public static Site of(String name, double resupplyDays) {
    return new Site(
        name, null, Echelon.ORGANIZATIONAL, 1, 1, 1, resupplyDays, null, Mode.PURE, null);
  }

  /** This site, at so many locations below each of a supplier's. */
  public Site under(String supplier, int count) {
    return new Site(
        name,
        supplier,
        echelon,
        count,
        systems,
        operatingLevel,
        resupplyDays,
        shop,
        mode,
        comparison);
  }

  /** With so many systems at each location, at this operating level. */
  public Site operating(double count, double level) {
    return new Site(
        name, parent, echelon, locations, count, level, resupplyDays, shop, mode, comparison);
  }

  public Site resuppliedIn(double days) {
    return new Site(
        name, parent, echelon, locations, systems, operatingLevel, days, shop, mode, comparison);
  }

  public Site repairing(Echelon level, @Nullable Shop repairs) {
    return new Site(
        name,
        parent,
        level,
        locations,
        systems,
        operatingLevel,
        resupplyDays,
        repairs,
        mode,
        comparison);
  }

  /** With a mode, and the comparison policy that the enhanced and fixed modes start from. */
  public Site stocked(Mode how, @Nullable Policy policy) {
    return new Site(
        name, parent, echelon, locations, systems, operatingLevel, resupplyDays, shop, how, policy);
  }

  public boolean isUser() {
    return systems > 0;
  }

  /**
   * A site's means of repair.
   *
   * @param unrepairedShare of the units it is allowed to repair: the BCM rate, or a depot's scrap
   *     rate
   */
  public record Shop(double repairDays, double unrepairedShare) {
    public Shop {
      Require.nonNegative("repair days", repairDays);
      Require.probability("unrepaired share", unrepairedShare);
    }
  }

  /** How much the optimizer may decide at a site. */
  public enum Mode {
    /** It starts from an empty shelf. */
    PURE,
    /** It may only add to the comparison policy's levels. */
    ENHANCED,
    /** The comparison policy's levels stand. */
    FIXED,
    /** The site holds no stock. */
    EMPTY
  }
}
