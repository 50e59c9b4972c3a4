package dev.rotable.synthetic;

/** The air wing of Parsons (1989, table 4). The sortie lengths are assumptions. */
enum AircraftType {
  F14("F-14", '1', 24, 1.7),
  F18("F-18", '2', 24, 1.5),
  A6("A-6", '3', 10, 1.9),
  KA6("KA-6", '4', 4, 1.7),
  E2("E-2", '5', 4, 3.6),
  EA6("EA-6", '6', 4, 2.0),
  S3("S-3", '7', 10, 3.0),
  SH3("SH-3", '8', 6, 2.8);

  /** Sorties scheduled for each aircraft each day, about half of Parsons's wartime rate. */
  static final double SORTIE_RATE = 0.5;

  final String label;

  /** The last character of the squadron's organization code. */
  final char organization;

  final int population;
  final double sortieHours;

  AircraftType(String label, char organization, int population, double sortieHours) {
    this.label = label;
    this.organization = organization;
    this.population = population;
    this.sortieHours = sortieHours;
  }

  double dailySorties() {
    return population * SORTIE_RATE;
  }

  double dailyHours() {
    return dailySorties() * sortieHours;
  }
}
