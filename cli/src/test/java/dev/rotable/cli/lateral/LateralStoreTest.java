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

class LateralStoreTest {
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

  private void edit(String file, String old, String text) throws IOException {
    write(file, Files.readString(folder.resolve(file)).replace(old, text));
  }

  private void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }
}
