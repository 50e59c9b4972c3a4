package dev.rotable.synthetic;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** One carrier: its identifiers, its clock and its luck. */
final class Site {
  final int index;
  final String name;
  final Cruise cruise;
  final Chance chance;
  final Agenda agenda = new Agenda();

  private final String code;
  private final boolean isSecondPass;
  private final Map<AircraftType, Integer> jobsToday = new EnumMap<>(AircraftType.class);
  private int today;
  private int documentsToday;
  private int forms;
  private int flights;
  private int serials;

  Site(int index, long seed, Cruise cruise) {
    this(index, cruise, new Chance(seed, name(index)), false);
  }

  private Site(int index, Cruise cruise, Chance chance, boolean isSecondPass) {
    this.isSecondPass = isSecondPass;
    this.index = index;
    this.cruise = cruise;
    name = name(index);
    this.chance = chance;
    code = (char) ('A' + index / 26) + Character.toString('A' + index % 26);
  }

  /** The same carrier from its first day again, with other luck and identifiers not yet used. */
  Site again(long seed) {
    Site again = new Site(index, cruise, new Chance(seed, name + " again"), true);
    again.forms = forms;
    again.serials = serials;
    return again;
  }

  static String name(int index) {
    return "CV-" + (101 + index);
  }

  /** Squadron, day of year and serial: as in the fleet, it recurs a year later. */
  String nextJcn(AircraftType squadron) {
    turnPage();
    int day = cruise.date(today).getDayOfYear();
    return code
        + (isSecondPass ? '9' : squadron.organization)
        + padded(day, 3)
        + serial(jobsToday.merge(squadron, 1, Integer::sum), 3);
  }

  String nextDocumentNumber() {
    turnPage();
    var date = cruise.date(today);
    int julian = date.getYear() % 10 * 1000 + date.getDayOfYear();
    return (isSecondPass ? "V" : "R") + (90_101 + index) + julian + serial(++documentsToday, 4);
  }

  String nextMcn() {
    return code + padded(++forms, 7);
  }

  String nextFlightId() {
    return code + "F" + padded(++flights, 6);
  }

  String nextSerialNumber() {
    return code + padded(++serials, 5);
  }

  private void turnPage() {
    int day = agenda.now() / Cruise.DAY;
    if (day != today) {
      today = day;
      documentsToday = 0;
      jobsToday.clear();
    }
  }

  /** Digits while they last, then codes that start with a letter. */
  private static String serial(int number, int width) {
    int numeric = (int) Math.pow(10, width);
    int firstLettered = 10 * (int) Math.pow(36, width - 1);
    return number < numeric
        ? padded(number, width)
        : Integer.toString(firstLettered + number - numeric, 36).toUpperCase(Locale.ROOT);
  }

  private static String padded(int number, int width) {
    String digits = Integer.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
