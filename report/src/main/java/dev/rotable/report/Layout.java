package dev.rotable.report;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** A mapping in one of the report's own YAML files. What Java does not read, the script does. */
record Layout(Map<?, ?> entries) {

  static Layout read(String file) {
    return parse(Resources.text(file));
  }

  static Layout parse(String yaml) {
    return new Layout(new Yaml(new SafeConstructor(new LoaderOptions())).load(yaml));
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  String text(String key) {
    return requireNonNull(entries.get(key), () -> "No " + key + " in " + entries).toString();
  }

  String text(String key, String otherwise) {
    return has(key) ? text(key) : otherwise;
  }

  int integer(String key, int otherwise) {
    return entries.get(key) instanceof Integer value ? value : otherwise;
  }

  List<String> texts(String key) {
    return items(key).stream().map(String::valueOf).toList();
  }

  List<Layout> children(String key) {
    return items(key).stream().map(item -> new Layout((Map<?, ?>) item)).toList();
  }

  Layout child(String key) {
    return new Layout(entries.get(key) instanceof Map<?, ?> map ? map : Map.of());
  }

  Map<String, String> asTexts() {
    Map<String, String> texts = new LinkedHashMap<>();
    entries.forEach((key, value) -> texts.put(String.valueOf(key), String.valueOf(value)));
    return texts;
  }

  private List<?> items(String key) {
    return entries.get(key) instanceof List<?> items ? items : List.of();
  }
}
