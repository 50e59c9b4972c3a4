package dev.rotable.cli.generate;

import dev.rotable.cli.read.OwnTable;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.ingest.read.Table;
import dev.rotable.schemas.id.Cage;
import dev.rotable.schemas.id.PartNumber;
import dev.rotable.synthetic.ListedPart;
import java.nio.file.Path;
import java.util.List;

/** Reads real part numbers for the generator to use. */
final class PartList {
  private PartList() {}

  /** Numbers that a spreadsheet has damaged are left out, as their truth is unknown. */
  static List<ListedPart> read(Path file) {
    Table table = OwnTable.read(file);
    List<String> headers = table.headers();
    boolean named = table.has("part_number") || headers.isEmpty();
    String numberColumn = named ? "part_number" : headers.get(0);
    String cageColumn = named || headers.size() < 2 ? "cage" : headers.get(1);
    table.require(numberColumn);
    return table.rows().stream()
        .map(
            row ->
                new ListedPart(
                    row.optionalText(numberColumn).map(Spelling::identifier).orElse(""),
                    row.optionalText(cageColumn)
                        .map(Spelling::identifier)
                        .flatMap(Cage::parse)
                        .orElse("")))
        .filter(part -> !PartNumber.isDamaged(part.partNumber()))
        .toList();
  }
}
