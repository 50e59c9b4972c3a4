package dev.rotable.studies.lateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.lateral.Readiness;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LateralScenarioTest {
  @TempDir Path folder;

  @BeforeEach
  void writeOneCertainFailureAtAnEmptyBase() throws IOException {
    write(
        "scenario.yaml",
        """
        parts: parts.csv
        bases: bases.csv
        transit_hours: transit.csv
        aircraft: aircraft.csv
        sorties: sorties.csv
        horizon_hours: 100
        lateral_delay_hours: 4
        order_ship_days: 7
        """);
    write(
        "parts.csv",
        "part,demands_per_flight_hour,base_repair_probability,repair_hours,kit\nPUMP,10,0,24,1\n");
    write(
        "bases.csv", "base,stock,can_repair,latitude,longitude\nHOME,kit,yes,0,0\nAWAY,,no,0,10\n");
    write("transit.csv", "from,HOME,AWAY\nHOME,0,6\nAWAY,7,0\n");
    write("aircraft.csv", "aircraft,first_takeoff_hour\nA1,0\n");
    write("sorties.csv", "aircraft,arrival_base,flight_hours,ground_hours\nA1,away,10,0\n");
  }

  @Test
  void matrixRowsAreWhereThePartComesFrom() {
    assertThat(answer().aircraftNmcs().mean()).isEqualTo((4 + 6) / 100.0);
  }

  @Test
  void coordinatesServeWithoutAMatrix() throws IOException {
    edit("scenario.yaml", "transit_hours: transit.csv", "courier: {speed_knots: 300}");

    assertThat(100 * answer().aircraftNmcs().mean()).isCloseTo(4 + 600.4 / 300, within(0.001));
  }

  @Test
  void stockTableSetsSingleShelves() throws IOException {
    write("stock.csv", "base,part,quantity\nAWAY,PUMP,1\n");
    edit("scenario.yaml", "horizon", "stock: stock.csv\nhorizon");

    assertThat(answer().missionCapableRate().mean()).isEqualTo(1);
  }

  @Test
  void inconsistenciesAreRefusedWithTheirFileAndRow() throws IOException {
    refused(
        "sorties.csv", "away", "MARS", "sorties.csv row 2: arrival_base is MARS, which is not in");
    refused("sorties.csv", "A1", "A2", "sorties.csv row 2: aircraft is A2");
    refused("sorties.csv", ",10,", ",-1,", "sorties.csv row 2: flight_hours is -1");
    refused(
        "transit.csv",
        "7,0",
        ",0",
        "transit.csv row 3: the transit time from AWAY to HOME is missing");
    refused(
        "transit.csv",
        "7,0",
        "0,7",
        "transit.csv row 3: the transit time from AWAY to AWAY is not 0");
    refused("transit.csv", "AWAY,7,0\n", "", "bases.csv row 3: AWAY has no row in");
    refused("transit.csv", "AWAY,7", "MARS,7", "transit.csv row 3: from is MARS");
    refused("bases.csv", "AWAY", "home", "bases.csv row 3: base home is also in row 2");
    refused("bases.csv", "kit", "kat", "bases.csv row 2: stock is kat");
    refused("parts.csv", ",0,24", ",1.5,24", "parts.csv row 2: base_repair_probability is 1.5");
    refused("scenario.yaml", ": 4", ": soon", "scenario.yaml line 7: lateral_delay_hours is soon");
    refused("scenario.yaml", "horizon", "taxi: 1\nhorizon", "line 6: taxi is not a known key");
    refused("scenario.yaml", "horizon", "central_repair: {base: AWAY}\nhorizon", "cannot repair");
  }

  private Readiness answer() {
    return new LateralQuestion(folder.resolve("scenario.yaml")).ask().readiness();
  }

  private void refused(String file, String good, String bad, String message) throws IOException {
    String before = Files.readString(folder.resolve(file));
    edit(file, good, bad);
    assertThatThrownBy(this::answer)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
    write(file, before);
  }

  private void edit(String file, String old, String text) throws IOException {
    write(file, Files.readString(folder.resolve(file)).replace(old, text));
  }

  private void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }
}
