package dev.rotable.synthetic;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Objects;

/** A kind of thing that a part can be. Only what comes off an aircraft has a WUC system. */
record Item(Category category, Trade trade, String system, String name) {
  static List<Item> all() throws IOException {
    var table = Objects.requireNonNull(Item.class.getResourceAsStream("items.csv"));
    try (var reader = CsvReader.builder().ofNamedCsvRecord(new InputStreamReader(table, UTF_8))) {
      return reader.stream()
          .map(
              row ->
                  new Item(
                      Category.valueOf(row.getField("category")),
                      Trade.valueOf(row.getField("trade")),
                      row.getField("system"),
                      row.getField("name")))
          .toList();
    }
  }
}
