package dev.rotable.bench;

import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** One build of Rotable, known by its launcher. */
record Build(Path launcher) {

  static Build checkout() {
    return new Build(home().resolve("rotable"));
  }

  /** A launcher, or a git commit, which is built under target/builds the first time. */
  static Build named(String name, CommandSpec command) throws IOException {
    Path file = Path.of(name).toAbsolutePath();
    Build build = new Build(Files.isRegularFile(file) ? file : unpack(commit(name, command)));
    // A checkout's launcher builds on first use, which must not be timed.
    Timed.of(build.command("--version"));
    return build;
  }

  /** The launcher, as a user starts it, with the heap limited to 4 GB. */
  ProcessBuilder command(Object... arguments) {
    ProcessBuilder rotable = Timed.command(List.of(launcher), arguments);
    rotable
        .environment()
        .put("ROTABLE_OPTS", "-Xmx4g " + System.getenv().getOrDefault("ROTABLE_OPTS", ""));
    return rotable;
  }

  /** {@code rotable run} into a new store, in place of any that is there. */
  Timed run(List<Path> inputs, Path store, List<String> flags) {
    Store.delete(store);
    return Timed.of(
        command(
            Stream.of(List.of("run"), inputs, List.of("--store", store), flags)
                .flatMap(List::stream)
                .toArray()));
  }

  private static String commit(String name, CommandSpec command) {
    try {
      return git("rev-parse", "--verify", "--quiet", name + "^{commit}");
    } catch (IllegalStateException e) {
      throw new ParameterException(
          command.commandLine(), name + " is neither a file nor a commit of this repository", e);
    }
  }

  private static Path unpack(String commit) throws IOException {
    Path builds = Files.createDirectories(home().resolve("target/builds"));
    Path folder = builds.resolve(commit);
    if (!Files.exists(folder)) {
      System.err.println("Building " + commit + " in " + builds);
      try (Scratch partial = new Scratch(Files.createTempDirectory(builds, "partial"))) {
        Path tar = partial.resolve("sources.tar");
        git("archive", "--prefix=sources/", "--output=" + tar, commit);
        Timed.of(Timed.command(List.of("tar", "-xmf", tar, "-C", partial.folder())));
        Files.move(partial.resolve("sources"), folder);
      }
    }
    return folder.resolve("rotable");
  }

  private static String git(Object... arguments) {
    return Timed.of(Timed.command(List.of("git", "-C", home()), arguments)).output().strip();
  }

  private static Path home() {
    return Path.of(System.getProperty("rotable.home"));
  }
}
