package dev.rotable.cli.kafka;

import dev.rotable.cli.EngineLog;
import dev.rotable.cli.run.Console;
import dev.rotable.cli.settings.Range;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.TopicAdmin;
import dev.rotable.ingest.kafka.Topics;
import dev.rotable.ingest.store.Lock;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A broker to try streaming with. */
@Command(
    name = "broker",
    description = "Run a single-node Kafka on this machine, until it is stopped with Ctrl-C.")
public final class BrokerCommand implements Runnable {
  @Spec private CommandSpec command;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "On 127.0.0.1 (default: 9092; 0 for any).")
  private int port = 9092;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "Where it keeps its data (default: rotable-broker).")
  private Path folder = Path.of("rotable-broker");

  @Override
  public void run() {
    Range.from(0, 65_535).check("--port", port);
    try (Lock unused =
        Lock.attempt(folder.resolve("broker.lock"))
            .orElseThrow(
                () ->
                    new InvalidInputException(folder + ": another broker is using this folder"))) {
      EngineLog.writeTo(folder.resolve("broker.log"));
      LocalBroker broker = LocalBroker.start(folder.resolve("data"), port, Map.of());
      Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
      try (TopicAdmin admin =
          new TopicAdmin(
              new KafkaAccess(broker.address(), new Properties(), new Topics("rotable")))) {
        admin.ensureInputs();
      }
      command.commandLine().getOut().println(broker.address());
      command.commandLine().getOut().flush();
      new Console(command)
          .say(
              "Kafka is ready at "
                  + broker.address()
                  + ", with its data in "
                  + folder
                  + ". Ctrl-C stops it.");
      broker.awaitShutdown();
    }
  }
}
