package dev.rotable.cli.settings;

import dev.rotable.schemas.InvalidInputException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A mapping in a settings or scenario file. Every refusal names the file, the line, the key and
 * what is allowed. A section remembers the keys it was asked for, so that {@link
 * #refuseUnknownKeys} can catch a misspelt one.
 */
public final class Section {
  private final Path file;
  private final String prefix;
  private final Map<String, Node> values = new LinkedHashMap<>();
  private final Set<String> asked = new TreeSet<>();
  private final Map<String, Section> children = new LinkedHashMap<>();
  private final List<Path> named = new ArrayList<>();

  private Section(Path file, String prefix, @Nullable Node node) {
    this.file = file;
    this.prefix = prefix;
    if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        String key = scalar("a key", entry.getKeyNode());
        if (values.put(key, entry.getValueNode()) != null) {
          throw invalid(key, "is given twice");
        }
      }
    } else if (node != null && !node.getTag().equals(Tag.NULL)) {
      String name = prefix.isEmpty() ? "the file" : prefix.substring(0, prefix.length() - 1);
      throw new InvalidInputException(place(node) + name + " must hold \"key: value\" lines");
    }
  }

  public static Section read(Path file) {
    return new Section(file, "", YamlFile.parse(file));
  }

  /** A section in which every key has its default. */
  public static Section empty() {
    return new Section(Path.of("rotable.yaml"), "", null);
  }

  public Path file() {
    return file;
  }

  /** The keys present, in the file's order. */
  public List<String> keys() {
    return List.copyOf(values.keySet());
  }

  public boolean has(String key) {
    return node(key) != null;
  }

  public boolean holdsSection(String key) {
    return node(key) instanceof MappingNode;
  }

  /** The mapping under a key; empty if the key is absent. */
  public Section section(String key) {
    return child(key, node(key));
  }

  /** The list of mappings under a key; empty if the key is absent. */
  public List<Section> sections(String key) {
    List<Node> items = items(key);
    return IntStream.range(0, items.size())
        .mapToObj(i -> child(key + "[" + (i + 1) + "]", items.get(i)))
        .toList();
  }

  public Optional<String> optionalText(String key) {
    return Optional.ofNullable(node(key)).map(node -> scalar(prefix + key, node));
  }

  public String text(String key) {
    return optionalText(key).orElseThrow(() -> invalid(key, "is missing"));
  }

  /** A list of values, or a single value as a list of one; empty if the key is absent. */
  public List<String> texts(String key) {
    return items(key).stream().map(node -> scalar(prefix + key, node)).toList();
  }

  public List<Double> numbers(String key, Range range) {
    return texts(key).stream().map(text -> number(key, text, range)).toList();
  }

  public List<Integer> integers(String key, Range range) {
    return numbers(key, whole(range)).stream().map(Double::intValue).toList();
  }

  public OptionalDouble optionalNumber(String key, Range range) {
    return has(key) ? OptionalDouble.of(number(key, text(key), range)) : OptionalDouble.empty();
  }

  public double number(String key, Range range) {
    return optionalNumber(key, range)
        .orElseThrow(() -> invalid(key, "is missing (must be " + range.description() + ")"));
  }

  public double number(String key, Range range, double fallback) {
    return optionalNumber(key, range).orElse(fallback);
  }

  public OptionalInt optionalInteger(String key, Range range) {
    return has(key) ? OptionalInt.of(integer(key, range)) : OptionalInt.empty();
  }

  public int integer(String key, Range range) {
    return (int) number(key, whole(range));
  }

  public int integer(String key, Range range, int fallback) {
    return optionalInteger(key, range).orElse(fallback);
  }

  /** False if the key is absent. */
  public boolean isTrue(String key) {
    return switch (optionalText(key).orElse("false").toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw mustBe(key, text(key), "true or false");
    };
  }

  /** The constant with this name, in any case. */
  public <E extends Enum<E>> E choice(String key, E fallback) {
    Choices<E> choices = Choices.like(fallback);
    String text = optionalText(key).orElse(fallback.name());
    return choices.find(text).orElseThrow(() -> mustBe(key, text, choices.description()));
  }

  public Optional<LocalDate> optionalDate(String key) {
    try {
      return optionalText(key).map(LocalDate::parse);
    } catch (DateTimeParseException e) {
      throw mustBe(key, text(key), "a date such as 2024-01-31");
    }
  }

  /** An existing file, named relative to this one. */
  public Path path(String key) {
    Path path = file.resolveSibling(text(key));
    if (!Files.exists(path)) {
      throw invalid(key, "names " + path + ", which does not exist");
    }
    named.add(path);
    return path;
  }

  /** The files that {@link #path} has given so far, here and in the sections below. */
  public List<Path> filesNamed() {
    return Stream.concat(
            named.stream(),
            children.values().stream().flatMap(child -> child.filesNamed().stream()))
        .toList();
  }

  /** A refusal that reads "file line 3: key problem". */
  public InvalidInputException invalid(String key, String problem) {
    return new InvalidInputException(place(values.get(key)) + prefix + key + " " + problem);
  }

  /** Call once everything is read. Covers the sections below this one too. */
  public void refuseUnknownKeys() {
    for (String key : values.keySet()) {
      if (!asked.contains(key)) {
        throw invalid(key, "is not a known key. Known here: " + String.join(", ", asked));
      }
    }
    children.values().forEach(Section::refuseUnknownKeys);
  }

  private Section child(String name, @Nullable Node node) {
    return children.computeIfAbsent(name, unused -> new Section(file, prefix + name + ".", node));
  }

  private @Nullable Node node(String key) {
    asked.add(key);
    Node node = values.get(key);
    return node == null || node.getTag().equals(Tag.NULL) ? null : node;
  }

  private List<Node> items(String key) {
    Node node = node(key);
    return node instanceof SequenceNode list ? list.getValue() : Stream.ofNullable(node).toList();
  }

  private String scalar(String name, Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw new InvalidInputException(place(node) + name + " must be a single value");
  }

  private double number(String key, String text, Range range) {
    double value;
    try {
      value = new BigDecimal(text.replace("_", "")).doubleValue();
    } catch (NumberFormatException e) {
      throw mustBe(key, '"' + text + '"', "written in plain digits, " + range.description());
    }
    if (!Double.isFinite(value) || !range.allows().test(value)) {
      throw mustBe(key, text, range.description());
    }
    return value;
  }

  private static Range whole(Range range) {
    return new Range(
        range.allows().and(value -> value == (int) value),
        "a whole number, " + range.description());
  }

  private InvalidInputException mustBe(String key, String value, String rule) {
    return invalid(key, "is " + value + " (must be " + rule + ")");
  }

  private String place(@Nullable Node node) {
    return file + (node == null ? "" : " line " + (node.getStartMark().getLine() + 1)) + ": ";
  }
}
