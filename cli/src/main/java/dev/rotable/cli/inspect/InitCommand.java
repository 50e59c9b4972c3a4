package dev.rotable.cli.inspect;

import dev.rotable.cli.output.OutputFile;
import dev.rotable.cli.run.Console;
import dev.rotable.ingest.read.Extracts;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Drafts the settings for some files. */
@Command(
    name = "init",
    description =
        "Write a commented rotable.yaml for some files: how each would be read, each doubt, and the"
            + " values that need a meaning.")
public final class InitCommand implements Runnable {
  private static final String NAME = "rotable.yaml";

  @Spec private CommandSpec command;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Files, or folders of them.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Where to write it, or - for standard output (default: beside the first input, where"
              + " run looks for it).")
  private @Nullable Path out;

  @Option(names = "--force", description = "Replace the file if there is one.")
  private boolean force;

  @Override
  public void run() {
    List<Path> files = Extracts.files(inputs);
    if (out != null && out.toString().equals("-")) {
      command.commandLine().getOut().print(Extracts.draftSettings(files));
      return;
    }
    Path first = inputs.get(0);
    Path usual = Files.isDirectory(first) ? first.resolve(NAME) : first.resolveSibling(NAME);
    Path file = out != null ? out : isWritable(usual) ? usual : Path.of(NAME);
    if (Files.exists(file) && !force) {
      throw new InvalidInputException(
          file + ": exists already. Give --force to replace it, or --out to write another file.");
    }
    OutputFile target = OutputFile.at(file);
    String draft = Extracts.draftSettings(files);
    target.write(path -> Files.writeString(path, draft));
    long checks = draft.lines().filter(line -> line.strip().startsWith("# CHECK")).count();
    Console console = new Console(command);
    console.say(
        "Wrote %s. %s"
            .formatted(
                file,
                checks == 0
                    ? "Nothing in it needs a decision."
                    : checks == 1
                        ? "Settle the line marked CHECK."
                        : "Settle the " + checks + " lines marked CHECK."));
    if (draft.contains("# values:")) {
      console.say("It also lists values that you may want to merge or explain.");
    }
    console.say(
        "Then give the same files to rotable inspect or rotable run"
            + (file.equals(usual) ? "." : ", with --config " + file));
  }

  private static boolean isWritable(Path file) {
    return Files.isWritable(file.toAbsolutePath().resolveSibling("."));
  }
}
