package dev.rotable.ingest.read;

import dev.rotable.ingest.read.form.FormException;
import dev.rotable.ingest.read.form.Forms;
import dev.rotable.ingest.read.form.Sheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the data files among files and folders. */
final class FileSearch {
  /** Files of these forms are as often notes, manifests or results as they are records. */
  private static final Pattern DOUBTFUL = Pattern.compile("(?i).*\\.(txt|json|zip|parquet)");

  /** They are looked for beside the records, so a shell's {@code folder/*} names them too. */
  private static final Set<String> OWN_FILES = Set.of("rotable.yaml", "match-decisions.csv");

  private final List<Path> files = new ArrayList<>();

  /** Real paths, so that a link neither loops nor loads a file twice. */
  private final Set<Path> seen = new HashSet<>();

  void add(Path input) throws IOException {
    if (!Files.exists(input)) {
      throw new NoSuchFileException(input.toString());
    }
    if (OWN_FILES.contains(String.valueOf(input.getFileName()))) {
      return;
    }
    if (!Files.isDirectory(input)) {
      if (!Files.isRegularFile(input) || seen.add(input.toRealPath())) {
        files.add(input);
      }
    } else if (seen.add(input.toRealPath()) && !Files.exists(input.resolve("store.properties"))) {
      for (Path child : children(input)) {
        if (isWanted(child)) {
          add(child);
        }
      }
    }
  }

  List<Path> files() {
    return List.copyOf(files);
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted(Comparator.comparing(Path::toString)).toList();
    }
  }

  private static boolean isWanted(Path path) {
    String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
    if (name.startsWith(".") || name.startsWith("~$")) {
      return false;
    }
    if (Files.isDirectory(path)) {
      return !name.equals("truth") && !name.equals("__macosx");
    }
    return Files.isRegularFile(path)
        && Forms.isNamedLikeData(name)
        && (!mayBeOther(name) || holdsTable(path));
  }

  static boolean mayBeOther(String name) {
    return DOUBTFUL.matcher(name).matches();
  }

  private static boolean holdsTable(Path file) {
    try {
      for (Sheet sheet : Forms.sheets(file, null, null)) {
        Layout layout = HeaderSearch.find(sheet, FileSearch::knownHeaders).orElse(null);
        if (layout != null && isTable(layout)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      // The survey will say what is wrong with it.
      return file.toFile().length() > 0 && !FormException.isArchiveOfOtherThings(e);
    }
  }

  static boolean isTable(Layout layout) {
    return knownHeaders(layout.headers()) > 0 || isGrid(layout);
  }

  private static int knownHeaders(List<String> headers) {
    return KindClaims.strongest(headers, ReadSettings.defaults()).size();
  }

  private static boolean isGrid(Layout layout) {
    return layout.headers().size() > 1 && layout.rowWidth() == layout.headers().size();
  }
}
