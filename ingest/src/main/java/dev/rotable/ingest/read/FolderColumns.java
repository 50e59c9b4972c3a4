package dev.rotable.ingest.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the folders such as {@code site=CV64} that give a sheet a column: those that stand for
 * one that it lacks, and those that its settings name. The others are as if they were not there.
 *
 * @param layout the sheet with those folders
 * @param ownFirst keeps a folder that the settings name from taking the column of an own header
 */
record FolderColumns(Layout layout, FileRule ownFirst) {
  private static final String NO_VALUE = "__HIVE_DEFAULT_PARTITION__";

  static FolderColumns of(Path file, Layout own, ReadSettings given) {
    Map<String, String> folders = folders(file, own.sheet().member());
    folders.keySet().removeIf(name -> ColumnMapping.indexOf(own.headers(), name) >= 0);
    if (folders.isEmpty()) {
      return new FolderColumns(own, FileRule.NONE);
    }
    Recognition alone = Recognition.of(new Sample(own), given);
    ReadSettings settings = given.with(alone.inferred());
    RecordKind kind = kind(alone.mapping(), own.inFolders(folders), given);
    List<String> all = own.inFolders(folders).headers();
    ColumnMapping mapping = mapping(kind, all, settings.with(ownFirst(kind, own, all, settings)));
    boolean isTable = ownRead(mapping, own.headers()) > 0;
    folders
        .keySet()
        .removeIf(
            name ->
                !isNamed(name, given.rule())
                    && !(isTable && mapping.columnAt(all.indexOf(name)).isPresent()));
    Layout layout = own.inFolders(folders);
    return new FolderColumns(layout, ownFirst(kind, own, layout.headers(), settings));
  }

  /** The nearest folder of each name, above the file or within its archive. */
  private static Map<String, String> folders(Path file, String member) {
    List<String> path = new ArrayList<>();
    file.toAbsolutePath().normalize().forEach(part -> path.add(part.toString()));
    path.remove(path.size() - 1);
    path.addAll(Splitter.on('/').splitToList(member));
    path.remove(path.size() - 1);
    Map<String, String> folders = new LinkedHashMap<>();
    for (String folder : path) {
      int equals = folder.indexOf('=');
      if (equals > 0) {
        String name = decoded(folder.substring(0, equals));
        String value = folder.substring(equals + 1);
        folders
            .keySet()
            .removeIf(outer -> HeaderAliases.key(outer).equals(HeaderAliases.key(name)));
        folders.put(name, value.equals(NO_VALUE) ? "" : decoded(value));
      }
    }
    return folders;
  }

  /** A plus sign is itself, and so is a percent sign that starts no escape. */
  private static String decoded(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  /** A price list in a folder {@code date=2024-06-01} is still a catalog, and no list of orders. */
  private static RecordKind kind(ColumnMapping alone, Layout withFolders, ReadSettings given) {
    ColumnMapping with = Recognition.of(new Sample(withFolders), given).mapping();
    boolean explainsMore =
        with.isComplete() && ownRead(with, alone.headers()) > ownRead(alone, alone.headers());
    return alone.isComplete() && !explainsMore ? alone.kind() : with.kind();
  }

  private static long ownRead(ColumnMapping mapping, List<String> own) {
    return IntStream.range(0, own.size())
        .filter(index -> mapping.columnAt(index).isPresent())
        .count();
  }

  /** A folder may complete a date, as a year does a month, but replaces nothing. */
  private static FileRule ownFirst(
      RecordKind kind, Layout own, List<String> all, ReadSettings settings) {
    ColumnMapping alone = mapping(kind, own.headers(), settings);
    ColumnMapping with = mapping(kind, all, settings);
    FileRule rule = FileRule.NONE;
    for (String column : Columns.of(kind)) {
      List<String> before = alone.headersOf(column);
      List<String> after = with.headersOf(column);
      boolean completes = Columns.type(column) == Columns.Type.TIME && after.containsAll(before);
      if (!before.isEmpty()
          && !own.headers().containsAll(after)
          && !completes
          && !settings.rule().columns().containsKey(column)) {
        rule = rule.withColumn(column, before);
      }
    }
    return rule;
  }

  private static ColumnMapping mapping(
      RecordKind kind, List<String> headers, ReadSettings settings) {
    return new Mappings(kind, headers, settings).ofHeader();
  }

  private static boolean isNamed(String name, FileRule rule) {
    Stream<Collection<String>> names =
        Stream.concat(
            Stream.of(rule.key(), rule.only().keySet()), rule.columns().values().stream());
    return ColumnMapping.indexOf(names.flatMap(Collection::stream).toList(), name) >= 0;
  }
}
