package dev.rotable.cli.spares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparesInputTest {
  private static final Path SCENARIO = Path.of("..", "examples", "three-echelons", "scenario.yaml");

  @TempDir private Path folder;

  @Test
  void printedLevelsCanBeGivenBackAndEvaluated() throws IOException {
    JsonNode chosen = Cli.ok("spares", SCENARIO, "--method", "marginal", "--format", "json").json();
    Path levels =
        Files.writeString(
            folder.resolve("levels.csv"),
            Cli.ok("spares", SCENARIO, "--method", "marginal", "--format", "csv").out());
    JsonNode given =
        Cli.ok("spares", SCENARIO, "--levels", levels, "--mode", "fixed", "--format", "json")
            .json();
    assertThat(given.get("cost")).isEqualTo(chosen.get("cost"));
    assertThat(given.get("sites")).hasSize(4).isEqualTo(chosen.get("sites"));
  }

  @Test
  void threeColumnsAreEnoughAndOthersAreNamed() throws IOException {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"),
            "Reference,Unit Cost,Replacement Rate,quantitty\nA,$100,1,2\n");
    JsonNode answer =
        Cli.ok(
                "spares",
                "--items",
                items,
                "--resupply-days",
                36.5,
                "--budget",
                99,
                "--format",
                "json")
            .json();
    assertThat(answer.get("expected_backorders").asDouble()).isCloseTo(0.1, within(1e-12));
    assertThat(answer.get("notes").toString()).contains("not used: quantitty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "B,-5,1,,,|row 3: Invalid unit cost: -5.0",
        "A,5,1,,,|row 3: the reference A is also in row 2",
        "B,5,1,C,,|row 3: the parent C is not in the table",
        "B,5,1,B,,|the item B form a loop",
        "B,5,1,,OQ,|row 3: Invalid SM&R code: OQ",
        "B,5,1,,,Z|row 3: override Z needs an override_amount",
        "B,5,1e12,,,|Over 1,000,000 of the item B"
      })
  void aBadItemIsRefusedByName(String row, String message) throws IOException {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"),
            "reference,unit_cost,brf,parent,smr,override\nA,1,1,,,\n" + row + "\n");
    Cli refused = Cli.run("spares", "--items", items, "--resupply-days", 9, "--target", 0.9);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("items.csv", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--target|82.4|--target is 82.4 (must be more than 0 and at most 1",
        "--compare|cna|cna is not offered",
        "--compare|given|needs its table",
        "--sweep|weight=1|must be one of cost, failure-rate",
        "--sweep|cost=a|must be a name and numbers",
        "--split|2024-01-01|apply to the store"
      })
  void aBadFlagIsRefused(String flag, String value, String message) {
    Cli refused = Cli.run("spares", SCENARIO, flag, value);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
  }

  @Test
  void aMisspeltKeyOfASiteIsRefused() throws IOException {
    Files.copy(SCENARIO.resolveSibling("items.csv"), folder.resolve("items.csv"));
    Path scenario =
        Files.writeString(
            folder.resolve("s.yaml"), Files.readString(SCENARIO).replace("locations", "location"));
    assertThat(Cli.run("spares", scenario).err()).contains("sites[4].location is not a known key");
  }

  @Test
  void targetOfOneIsOnlyApproached() throws IOException {
    assertThat(Cli.run("spares", "--items", oneItem(), "--resupply-days=9", "--target=1").err())
        .contains("availability of 1: even stock without limit only approaches it");
    assertThat(
            Cli.ok("spares", "--items", oneItem(), "--resupply-days=9", "--target=1", "--budget=2")
                .out())
        .contains("not below the ceiling. The budget decides");
  }

  @Test
  void compareChoosesBetweenAProtectionLevelAndATable() throws IOException {
    Files.writeString(folder.resolve("levels.csv"), "reference,units\nA,7\n");
    Path scenario =
        Files.writeString(
            folder.resolve("s.yaml"), "{resupply_days: 9, protection: 0.9, levels: levels.csv}");
    assertThat(Cli.run("spares", scenario, "--items", oneItem()).err())
        .contains("Choose one with --compare");
    Cli chosen =
        Cli.ok("spares", scenario, "--items", oneItem(), "--compare=given", "--format=json");
    assertThat(chosen.json().get("comparison_cost").asDouble()).isEqualTo(7);
    assertThat(chosen.err()).contains("Working out the kit");
  }

  private Path oneItem() throws IOException {
    return Files.writeString(folder.resolve("items.csv"), "reference,unit_cost,brf\nA,1,1\n");
  }
}
