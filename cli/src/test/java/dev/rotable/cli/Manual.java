package dev.rotable.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The pages of the manual. The commands in their {@code sh} blocks run as they stand; those in
 * {@code console} blocks need a server, or files of the reader's own.
 */
final class Manual {
  static final Path ROOT = Path.of("..");
  static final Path README = ROOT.resolve("README.md");

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  private Manual() {}

  /** The README first. */
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"));
        Stream<Path> examples = Files.walk(ROOT.resolve("examples"), 2)) {
      return Stream.concat(Stream.of(README), Stream.concat(docs.sorted(), examples.sorted()))
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  /** The lines that start Rotable in a page's blocks of one language, without their comments. */
  static List<String> commands(Path page, String language) throws IOException {
    return Pattern.compile("^```" + language + "\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL)
        .matcher(Files.readString(page))
        .results()
        .flatMap(block -> block.group(1).replace("\\\n", " ").lines())
        .filter(line -> line.matches("(\\./)?rotable .*"))
        .map(line -> line.replaceFirst("\\s+# .*", "").replaceFirst("^\\./", ""))
        .toList();
  }

  static String[] arguments(String command) {
    return WORD.matcher(command)
        .results()
        .skip(1)
        .map(
            word ->
                requireNonNullElse(word.group(1), requireNonNullElse(word.group(2), word.group())))
        .toArray(String[]::new);
  }
}
