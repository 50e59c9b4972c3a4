package dev.rotable.cli.kafka;

import dev.rotable.analytics.live.StreamJob;
import dev.rotable.cli.EngineLog;
import dev.rotable.cli.Feature;
import dev.rotable.cli.run.Console;
import dev.rotable.cli.run.JobOptions;
import dev.rotable.cli.run.Settings;
import dev.rotable.cli.run.SyntheticMark;
import dev.rotable.cli.settings.Range;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.engine.RunningJob;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.KafkaIngest;
import dev.rotable.ingest.kafka.KafkaInput;
import dev.rotable.ingest.store.Lock;
import dev.rotable.ingest.store.RunHistory;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The continuous job. */
@Command(
    name = "stream",
    description =
        "Log Kafka's records as they come, and keep live rates and alerts in topics, until stopped"
            + " with Ctrl-C.")
public final class StreamCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private MessageOptions messages;
  @Mixin private JobOptions job;

  @Option(
      names = "--checkpoint-interval",
      paramLabel = "DURATION",
      description = "Time between commits to the log (default: 5s).")
  private Duration checkpointInterval = Duration.ofSeconds(5);

  @Option(
      names = "--horizon-months",
      paramLabel = "N",
      description = "Months of records to keep in memory (default: 60).")
  private int horizonMonths = 60;

  @Option(names = "--fresh", description = "Ignore the last checkpoint, and rebuild from the log.")
  private boolean fresh;

  @Option(
      names = "--savepoint",
      paramLabel = "DIR",
      description = "Resume from this Flink savepoint.")
  private @Nullable Path savepoint;

  @Option(names = "--detach", description = "On a cluster: submit the job, and leave it running.")
  private boolean detach;

  @Option(
      names = "--strict",
      description = "Stop, and exit with 2, if Kafka has deleted messages unread.")
  private boolean strict;

  @Override
  public void run() {
    checkFlags();
    Console console = new Console(command);
    Settings settings = job.settings(List.of(), Feature.Period.ALL, console);
    KafkaInput input = messages.input(settings.reading());
    Store store = Store.openOrCreate(job.store().folder());
    SyntheticMark.admit(store, settings, console);
    EngineLog.writeTo(store.folder().resolve("stream.log"));
    try (Lock unused = store.claimKafka();
        Engine engine = job.engine()) {
      RunHistory.Run run = store.history().start("stream");
      Set<String> gapsSaid = new HashSet<>();
      KafkaIngest ingest;
      RunningJob running;
      try {
        ingest = new KafkaIngest(input, store.log(), run.id(), console::say);
        ingest.gaps().stream().filter(gapsSaid::add).forEach(console::say);
        running = start(store, settings, ingest, input.kafka(), engine, console);
      } catch (RuntimeException e) {
        store.history().append(run.failed(e));
        throw e;
      }
      if (!detach) {
        new StreamWatch(running, ingest, input.kafka(), store, console, strict)
            .attend(run, gapsSaid);
      }
    }
  }

  private RunningJob start(
      Store store,
      Settings settings,
      KafkaIngest ingest,
      KafkaAccess kafka,
      Engine engine,
      Console console) {
    StreamJob stream =
        new StreamJob(
            store,
            settings.analysis(),
            new StreamJob.Options(checkpointInterval, horizonMonths, savepoint));
    if (fresh) {
      stream.forgetCheckpoints();
    }
    RunningJob running = stream.start(ingest, kafka, engine, console::say);
    console.say(
        "Streaming from %s as job %s. Rates go to %s and alerts to %s."
            .formatted(
                kafka.servers(),
                running.id(),
                kafka.topics().reliability(),
                kafka.topics().alerts()));
    return running;
  }

  private void checkFlags() {
    Range.from(StreamJob.MONTHS_BEHIND_A_RESULT + 1, 1200).check("--horizon-months", horizonMonths);
    if (detach && !job.isOnCluster()) {
      throw new InvalidInputException("--detach needs a cluster: give --flink");
    }
    if (detach && strict) {
      throw new InvalidInputException(
          "--strict needs a command that stays with the job: leave out --detach");
    }
    if (savepoint != null && !Files.exists(savepoint.resolve("_metadata"))) {
      throw new InvalidInputException(savepoint + ": no Flink savepoint here");
    }
  }
}
