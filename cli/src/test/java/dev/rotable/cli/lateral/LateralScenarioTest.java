package dev.rotable.cli.lateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import dev.rotable.sql.Row;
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
  void matrixRowsAreWhereThePartComesFrom() throws IOException {
    assertThat(answer().get("mean_aircraft_nmcs").asDouble()).isEqualTo((4 + 6) / 100.0);
  }

  @Test
  void coordinatesServeWithoutAMatrix() throws IOException {
    edit("scenario.yaml", "transit_hours: transit.csv", "courier: {speed_knots: 300}");

    assertThat(100 * answer().get("mean_aircraft_nmcs").asDouble())
        .isCloseTo(4 + 600.4 / 300, within(0.001));
  }

  @Test
  void stockTableSetsSingleShelves() throws IOException {
    write("stock.csv", "base,part,quantity\nAWAY,PUMP,1\n");
    edit("scenario.yaml", "horizon", "stock: stock.csv\nhorizon");

    assertThat(answer().get("mission_capable_rate").asDouble()).isEqualTo(1);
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

  @Test
  void partRatesComeFromTheStore() throws IOException {
    Row worst =
        Cli.rows(
                DemoStore.folder(),
                """
                SELECT *, unscheduled_removals / flight_hours AS rate FROM part_reliability_overall
                WHERE flight_hours > 0 AND unit_hours = flight_hours AND aircraft_type IS NOT NULL
                  AND part_key IN (SELECT part_key FROM part_repair WHERE repairs > 0)
                ORDER BY unscheduled_removals DESC, part_key, aircraft_type LIMIT 1
                """)
            .get(0);
    write("parts.csv", "part,kit\n" + worst.text("part_key") + ",1\n");
    String store = "--store=" + DemoStore.folder();
    String type = "--aircraft-type=" + worst.text("aircraft_type");

    assertThat(answer(store, type, "--replications=20000").get("failures").asDouble())
        .isCloseTo(1 - Math.exp(-10 * worst.number("rate")), within(0.008));

    String site = Cli.lines(DemoStore.folder(), "SELECT min(site) FROM allowance").get(0);
    edit("scenario.yaml", "parts: parts.csv", "");
    edit("bases.csv", "kit", "allowance:" + site);
    JsonNode everyRepairable = answer(store, type, "--replications=200");
    assertThat(everyRepairable.get("by_part").size()).isGreaterThan(20);
    assertThat(everyRepairable.get("lateral_shipments").asDouble()).isPositive();
  }

  private JsonNode answer(String... flags) throws IOException {
    Object[] command = new Object[flags.length + 3];
    command[0] = "lateral";
    command[1] = folder.resolve("scenario.yaml");
    command[2] = "--format=json";
    System.arraycopy(flags, 0, command, 3, flags.length);
    return Cli.ok(command).json();
  }

  private void refused(String file, String good, String bad, String message) throws IOException {
    String before = Files.readString(folder.resolve(file));
    edit(file, good, bad);
    Cli result = Cli.run("lateral", folder.resolve("scenario.yaml"));
    assertThat(result.err()).contains(message);
    assertThat(result.exit()).isEqualTo(2);
    write(file, before);
  }

  private void edit(String file, String old, String text) throws IOException {
    write(file, Files.readString(folder.resolve(file)).replace(old, text));
  }

  private void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }
}
