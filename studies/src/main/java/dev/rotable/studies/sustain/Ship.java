package dev.rotable.studies.sustain;

import dev.rotable.models.avcal.AircraftType;
import dev.rotable.models.avcal.Indenture;
import dev.rotable.models.avcal.Scenario;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One site's aircraft, parts and stocks.
 *
 * @param scenarios those evaluated unless others are asked for
 * @param unitPrices by part, for those that have one; likewise the nomenclature
 */
public record Ship(
    @Nullable String site,
    Indenture indenture,
    List<AircraftType> airWing,
    List<Scenario> scenarios,
    Map<String, Double> unitPrices,
    Map<String, String> nomenclature) {

  PartNames partNames() {
    PartNames names = new PartNames();
    indenture.parts().forEach(part -> names.add(part.key(), part.key(), 1));
    return names;
  }

  public @Nullable Double costOf(@Nullable String part, @Nullable Long units) {
    Double price = part == null ? null : unitPrices.get(part);
    return price == null || units == null ? null : price * units;
  }
}
