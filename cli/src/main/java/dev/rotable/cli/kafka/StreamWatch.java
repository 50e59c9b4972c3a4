package dev.rotable.cli.kafka;

import dev.rotable.cli.run.Console;
import dev.rotable.ingest.engine.RunningJob;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.KafkaIngest;
import dev.rotable.ingest.kafka.TopicAdmin;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.log.Compaction;
import dev.rotable.ingest.log.internal.StrictGaps;
import dev.rotable.ingest.store.RunHistory;
import dev.rotable.ingest.store.Store;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Reports on the continuous job, tidies the log meanwhile, and enters the run in the history. */
record StreamWatch(
    RunningJob running,
    KafkaIngest ingest,
    KafkaAccess kafka,
    Store store,
    Console console,
    boolean isStrict) {
  private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);
  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final int LOOKS_BETWEEN_CHORES = 30;

  /** Returns when the job ends, and cancels it if this process is stopped first. */
  void attend(RunHistory.Run run, Set<String> gapsSaid) {
    AtomicBoolean ended = new AtomicBoolean();
    Consumer<UnaryOperator<RunHistory.Run>> end =
        how -> {
          if (!ended.getAndSet(true)) {
            List<Receipt> receipts = ingest.receipts();
            store
                .history()
                .append(how.apply(run.read(Receipt.read(receipts), Receipt.rejected(receipts))));
            running.cancel();
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(() -> end.accept(RunHistory.Run::succeeded)));
    try (TopicAdmin broker = new TopicAdmin(kafka)) {

      String said = "";
      for (long look = 1; !running.endsWithin(BETWEEN_LOOKS); look++) {
        ingest.gaps().stream().filter(gapsSaid::add).forEach(console::say);
        if (isStrict) {
          StrictGaps.refuse(store.log());
        }
        String status =
            broker.answersWithin(PATIENCE)
                ? status()
                : "Kafka at " + kafka.servers() + " does not answer. The job waits for it.";
        if (!status.equals(said)) {
          console.say(status);
          said = status;
        }
        if (look % LOOKS_BETWEEN_CHORES == 0) {
          doChores();
        }
      }
      end.accept(RunHistory.Run::succeeded);
    } catch (RuntimeException e) {
      if (!ended.get()) {
        end.accept(failed -> failed.failed(e));
        throw e;
      }
    }
  }

  private String status() {
    List<Receipt> receipts = ingest.receipts();
    return running.isRestarting()
        ? "The job failed and will be tried again. Flink's log says why."
        : "Messages logged: "
            + Console.count(Receipt.read(receipts))
            + ", rejected: "
            + Console.count(Receipt.rejected(receipts));
  }

  private void doChores() {
    try {
      store
          .turnIfFree()
          .ifPresent(
              turn -> {
                try (turn) {
                  Compaction.run(store.log(), turn.scratch());
                }
              });
      ingest.checkTopics();
    } catch (IllegalStateException | UncheckedIOException passing) {
      console.say(String.valueOf(passing.getMessage()));
    }
  }
}
