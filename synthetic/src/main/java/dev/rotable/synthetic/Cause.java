package dev.rotable.synthetic;

import java.util.List;
import java.util.Locale;

/** A reason why a part comes off more than it should. Each is planted in a part of its own. */
enum Cause {
  WEAR_OUT("PUMP,FUEL BOOST", "4691100", 3.5, 1),
  INFANT_MORTALITY("CARD,FLIGHT CONTROL", "5791100", 0.5, 1),
  /** One aircraft removes it this many times as often as the others. */
  BAD_AIRCRAFT("VALVE,BLEED AIR", "4191100", 1, 12),
  /** One serial number does. */
  BAD_UNIT("GYRO,RATE", "5691100", 1, 25),
  /** Its rate grows steadily, by this factor over the whole deployment. */
  SLOW_TREND("ACTUATOR,TRIM TAB", "1491100", 1, 4),
  /** In the last quarter its rate is multiplied by this, and the excess has a new malfunction. */
  NEW_MALFUNCTION("TRANSMITTER,RADAR", "7491100", 1, 3.5),
  /** A directive, done aircraft by aircraft in the middle third, multiplies its rate by this. */
  MODIFICATION("GENERATOR,MAIN", "4291100", 1, 1 / 3.0),
  /** Only this share of the aircraft carry it. */
  FEW_AIRCRAFT("POD,TARGETING", "7591100", 1, 0.125);

  private static final double PRICE = 2400;

  final double shape;
  final double factor;
  private final String nomenclature;
  private final String wuc;

  Cause(String nomenclature, String wuc, double shape, double factor) {
    this.nomenclature = nomenclature;
    this.wuc = wuc;
    this.shape = shape;
    this.factor = factor;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Always catalogued, and with a number and a system that no other part has.
   *
   * @param planted how many parts have been planted before it
   */
  Part part(Design design, int planted) {
    boolean isFirst = planted < values().length;
    String system =
        isFirst ? wuc.substring(0, 2) : "%c%c".formatted('A' + planted / 26, 'A' + planted % 26);
    String number = name().substring(0, 5).replace("_", "") + "-" + system + wuc.charAt(2) + "7";
    return new Part(
        design.parts().size() + planted,
        new Item(Category.AIRCRAFT_REPAIRABLE, Trade.MECHANICAL, system, nomenclature),
        List.of(new Part.Variant("0" + (19_999_001 + planted), number, "9ZZ99")),
        system + wuc.substring(2),
        PRICE,
        new Part.Repair(0, 0, 6, 4),
        -1,
        1);
  }
}
