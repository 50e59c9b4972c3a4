package dev.rotable.synthetic;

import dev.rotable.synthetic.Form.Flight;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds flights up to one total for each aircraft and month, dated the first of that month. */
final class MonthlyHours {
  private record Key(String aircraft, int monthStartsAt) {}

  private final Cruise cruise;
  private final Map<Key, Flight> totals = new LinkedHashMap<>();

  MonthlyHours(Cruise cruise) {
    this.cruise = cruise;
  }

  void add(Flight flight) {
    int day = flight.departedAt() / Cruise.DAY;
    int monthStartsAt = (day - cruise.date(day).getDayOfMonth() + 1) * Cruise.DAY;
    Key key = new Key(flight.aircraft().bureauNumber, monthStartsAt);
    Flight earlier = totals.get(key);
    totals.put(
        key,
        new Flight(
            earlier == null ? flight.id() : earlier.id(),
            flight.aircraft(),
            monthStartsAt,
            flight.tenths() + (earlier == null ? 0 : earlier.tenths()),
            flight.sorties() + (earlier == null ? 0 : earlier.sorties()),
            flight.filedAt()));
  }

  /** The totals so far, which it then forgets. */
  List<Flight> drain() {
    List<Flight> drained = List.copyOf(totals.values());
    totals.clear();
    return drained;
  }
}
