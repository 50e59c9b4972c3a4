package dev.rotable.synthetic;

import java.util.List;

/** The kind of work that a part takes, which decides how it fails and what is inside it. */
enum Trade {
  MECHANICAL(
      0.08,
      List.of(
          new Fault("020", "WORN BEYOND LIMITS"),
          new Fault("070", "BROKEN"),
          new Fault("135", "BINDING"),
          new Fault("190", "CRACKED"),
          new Fault("381", "LEAKING"))),
  AVIONICS(
      0.22,
      List.of(
          new Fault("127", "OUT OF ADJUSTMENT"),
          new Fault("160", "INTERMITTENT"),
          new Fault("255", "HAS NO OUTPUT"),
          new Fault("290", "FAILS SELF TEST"),
          new Fault("374", "INOPERATIVE")));

  record Fault(String malfunction, String words) {}

  final double meanNoFaultShare;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Fault> faults;

  Trade(double meanNoFaultShare, List<Fault> faults) {
    this.meanNoFaultShare = meanNoFaultShare;
    this.faults = faults;
  }
}
