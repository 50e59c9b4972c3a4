package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir Path folder;

  private Table table(String text) throws IOException {
    return Table.read(Files.writeString(folder.resolve("items.csv"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "item,unit_cost,repair_rate\n007,1234.5,0.07\nB,2,0.5\n",
        """
        Items, as of June

        Item;Unit Cost;REPAIR-RATE
        007;1.234,50;7%
        ;;
        B;2;0,5
        Total;1236,5;
        """,
        "Source:,supply\n,item,unit cost,repair rate\n0,007,\"$1,234.50\",.07\n1,B,2,0:30\n",
        "Source:,supply\nitem,unit cost,repair rate\n007,1234.5,.07\nB,2,.5\n",
        """
        {"item":"007","unit_cost":1234.5,"repair_rate":0.07}
        {"repair_rate":0.5,"item":"B","unit_cost":2}
        """
      })
  void everyFormGivesTheSameRows(String text) throws IOException {
    Table table = table(text);
    table.require("item", "unit_cost", "repair_rate");

    assertThat(table.rows())
        .extracting(
            row ->
                row.text("item") + " " + row.number("unit_cost") + " " + row.number("repair_rate"))
        .containsExactly("007 1234.5 0.07", "B 2.0 0.5");
  }

  @Test
  void valuesHaveTypesAndMayBeAbsent() throws IOException {
    Table.Row row = table("Part No,stock,vital,due,spare\nA,3.0,Yes,25JAN24,\n").rows().get(0);

    assertThat(row.text("part_number")).isEqualTo("A");
    assertThat(row.integer("stock")).isEqualTo(3);
    assertThat(row.bool("vital")).isTrue();
    assertThat(row.dateTime("due")).isEqualTo(LocalDateTime.of(2024, 1, 25, 0, 0));
    assertThat(row.optionalNumber("spare")).isEmpty();
    assertThat(row.optionalInteger("elsewhere")).isEmpty();
  }

  @Test
  void singleColumnWithDecimalCommasIsNotSplit() throws IOException {
    assertThat(table("days\n1,5\n2,25\n3\n").rows())
        .extracting(row -> row.number("days"))
        .containsExactly(1.5, 2.25, 3.0);
  }

  @Test
  void errorsNameTheFileRowAndColumn() throws IOException {
    Table table = table("item,stock,cost,a b,A_B\nA,1.5,,1,2\n");
    Table.Row row = table.rows().get(0);

    assertThatThrownBy(() -> row.integer("stock"))
        .hasMessageEndingWith("items.csv row 2: stock \"1.5\" is not a whole number.");
    assertThatThrownBy(() -> row.number("cost")).hasMessageEndingWith("row 2: cost is missing.");
    assertThatThrownBy(() -> row.text("a_b")).hasMessageContaining("more than one column could be");
    assertThatThrownBy(() -> table.require("item", "rate"))
        .hasMessageContaining("no column for rate. Headers found: \"item\", \"stock\"");
  }

  @Test
  void brokenRowRefusesTheTable() {
    assertThatThrownBy(() -> table("item,stock\nA,1\nB,2,5\nC,3\n"))
        .hasMessageContaining("row 3: the row has 3 fields");
  }
}
