package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.read.internal.FileRule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CancelledWorkTest {
  @TempDir Path folder;

  private static String orders(Stream<String> states) {
    return states
        .map(state -> "CM,2024-01-15," + state)
        .collect(Collectors.joining("\n", "WORKTYPE,REPORTDATE,STATUS\n", "\n"));
  }

  private List<String> advice(Stream<String> states) throws IOException {
    return Reading.ofText(folder, orders(states)).notices().stream()
        .filter(notice -> notice.contains("only:"))
        .toList();
  }

  private List<String> leftOut(List<String> filter, String... states) throws IOException {
    return Reading.ofText(
            folder,
            orders(Stream.of(states)),
            Reading.settings(FileRule.NONE.withOnly("STATUS", filter)))
        .rejections();
  }

  @Test
  void adviceNamesStatusesFromBeyondTheFirstRows() throws IOException {
    Stream<String> late = Stream.of("A B C D E F G H I CAN Void".split(" "));

    assertThat(advice(Stream.concat(Collections.nCopies(2100, "COMP").stream(), late)))
        .singleElement()
        .asString()
        .contains("only: {STATUS: [A, B, C, COMP, D, E, F, G, H, I, \"<>CAN\", \"<>Void\"]}");
  }

  @Test
  void flagIsLeftOutAmongAnyOtherCodes() throws IOException {
    assertThat(advice(Stream.of("REL", "CRTD DLFL", "DLFL TECO")))
        .singleElement()
        .asString()
        .contains("only: {STATUS: [REL, \"<>*DLFL*\"]}");
    assertThat(leftOut(List.of("REL", "<>*DLFL*"), "TECO", "REL DLFL PRT"))
        .containsExactly("3: left out: STATUS is \"REL DLFL PRT\"");
  }

  @Test
  void workThatWasDoneIsNotCalledCancelled() throws IOException {
    assertThat(advice(Stream.of("Can not reproduce", "Not cancelled"))).isEmpty();
  }

  @Test
  void exceptionKeepsNewAndBlankStatuses() throws IOException {
    assertThat(leftOut(List.of("COMP", "<>CAN", "<>Void"), "COMP", "NEW", "", "can", "VOID"))
        .containsExactly("5: left out: STATUS is \"can\"", "6: left out: STATUS is \"VOID\"");
    assertThat(leftOut(List.of("COMP"), "COMP", "NEW"))
        .containsExactly("3: left out: STATUS is \"NEW\"");
  }
}
