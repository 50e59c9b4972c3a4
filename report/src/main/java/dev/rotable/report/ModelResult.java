package dev.rotable.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a model command found.
 *
 * @param command its name, which chooses the title and the charts
 * @param invocation the command line that gives these results, without its output flags
 */
public record ModelResult(
    String command,
    String invocation,
    boolean isSynthetic,
    Map<String, @Nullable Object> figures,
    List<Table> tables,
    List<String> notes) {

  /** A table under the name by which {@code --table} prints it. */
  public record Table(String name, List<String> columns, List<List<@Nullable Object>> rows) {}
}
