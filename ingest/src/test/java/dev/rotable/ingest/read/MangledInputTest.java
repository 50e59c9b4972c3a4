package dev.rotable.ingest.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The quick counterpart of {@code bench/fuzz}. */
class MangledInputTest {
  private static final MessageCleanser MAFS =
      new MessageCleanser(RecordKind.MAF, ReadSettings.defaults());

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            ",",
            ",",
            ";",
            "\"",
            "\n",
            "\r",
            " ",
            "-",
            "/",
            ":",
            ".",
            "+",
            "T",
            "Z",
            "e",
            "0",
            "1",
            "12",
            "31",
            "2024",
            "99999999999",
            "2024-01-05",
            "JAN",
            "NFF",
            "replace",
            "Total",
            "\0",
            "٣",
            "[",
            "{")
        .list()
        .ofMaxSize(16)
        .map(scraps -> String.join("", scraps));
  }

  @Property(tries = 150, seed = "16")
  void fileIsReadOrRefusedByName(@ForAll("scraps") String one, @ForAll("scraps") String other)
      throws IOException {
    Path file = Files.createTempFile("mangled", ".csv");
    try {
      for (String header : List.of("Removal date,Reason,ATA,TSI", "year,month,day,tail,hours")) {
        Files.writeString(file, header + "\n" + one + "\n2024," + other);
        try {
          assertThat(Reading.of(file).rows()).extracting(ExtractReader.Row::number).isSorted();
        } catch (InvalidInputException refusal) {
          assertThat(refusal).hasMessageStartingWith(file.toString());
        }
      }
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = 500, seed = "16")
  void messageThatIsAcceptedIsUnchangedByASecondCleansing(@ForAll("scraps") String value) {
    String text = value.replaceAll("[\"\\p{Cntrl}]", "");
    String message =
        """
        {"date": "2024-01-05", "action": "replace", "reason": "%1$s", "ata": "%1$s", "tsi": "%1$s",
         "comp date": "%1$s"}\
        """
            .formatted(text);
    var first = (Outcome.Accepted) MAFS.fromJson(message.getBytes(UTF_8));
    assertThat(((Outcome.Accepted) MAFS.fromAvro(first.record())).record().toString())
        .isEqualTo(first.record().toString());
  }
}
