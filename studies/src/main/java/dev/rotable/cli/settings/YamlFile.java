package dev.rotable.cli.settings;

import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** Parses YAML into nodes, not objects, so that lines are known and {@code 070} stays text. */
final class YamlFile {
  private YamlFile() {}

  /** The file's one document; null if it is empty. */
  static @Nullable Node parse(Path file) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(
          file + ": is a folder, not a YAML file. To name a store, write --store before it.");
    }
    if (!Files.isRegularFile(file)) {
      throw new InvalidInputException(file + ": no such file");
    }
    LoaderOptions options = new LoaderOptions();
    options.setMergeOnCompose(true);
    try (Reader text = new UnicodeReader(Files.newInputStream(file))) {
      return new Yaml(options).compose(text);
    } catch (MarkedYAMLException e) {
      throw new InvalidInputException(
          file + " line " + (e.getProblemMark().getLine() + 1) + ": not YAML: " + e.getProblem(),
          e);
    } catch (YAMLException | IOException e) {
      throw new InvalidInputException(file + ": cannot be read as YAML: " + e.getMessage(), e);
    }
  }
}
