package dev.rotable.analytics.live;

import dev.rotable.analytics.AnalysisSettings;
import dev.rotable.analytics.Operations;
import dev.rotable.analytics.internal.meter.Meters;
import dev.rotable.analytics.reliability.Alert;
import dev.rotable.analytics.reliability.Rate;
import dev.rotable.analytics.reliability.Reliability;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.engine.RunningJob;
import dev.rotable.ingest.fact.Horizon;
import dev.rotable.ingest.fact.LiveLog;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Mode;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.KafkaIngest;
import dev.rotable.ingest.kafka.LiveTopic;
import dev.rotable.ingest.kafka.TopicAdmin;
import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.jspecify.annotations.Nullable;

/** The continuous job: Kafka into the log, and the log into live rates and alerts. */
public final class StreamJob {
  /** An alert looks this far back from its month; a window of twelve months looks less far. */
  public static final int MONTHS_BEHIND_A_RESULT = 14;

  private static final Mode MODE = Mode.continuous(Duration.ofMillis(250));

  private final Store store;
  private final AnalysisSettings settings;
  private final Options options;
  private final Checkpoints checkpoints;

  public StreamJob(Store store, AnalysisSettings settings, Options options) {
    this.store = store;
    this.settings = settings;
    this.options = options;
    this.checkpoints = new Checkpoints(store.streamFolder());
  }

  /** Makes the next start rebuild its state from the log. */
  public void forgetCheckpoints() {
    checkpoints.discard();
  }

  /**
   * Starts from the savepoint or last checkpoint, if this code and these settings made it; else
   * from the log.
   */
  public RunningJob start(
      KafkaIngest ingest, KafkaAccess kafka, Engine engine, Consumer<String> say) {
    LiveTopic rates = new LiveTopic(kafka, kafka.topics().reliability());
    LiveTopic alerts = new LiveTopic(kafka, kafka.topics().alerts());
    List<LiveTopic> kept = new ArrayList<>();
    try (TopicAdmin admin = new TopicAdmin(kafka)) {
      for (LiveTopic topic : List.of(rates, alerts)) {
        if (admin.offers(topic)) {
          kept.add(topic);
        } else {
          say.accept(
              topic.name()
                  + " is not kept up: this Kafka user may not read and write it. Records are logged"
                  + " as usual.");
        }
      }
    }
    List<String> names = kept.stream().map(LiveTopic::name).toList();
    StateMark mark =
        new StateMark(
            List.of(settings, options.horizonMonths, ingest.topicIds(), names).toString());
    Optional<Path> restored = restorePoint(mark, say);
    say.accept(
        restored.map(path -> "Resuming from " + path).orElse("Starting from the record log"));
    if (restored.isEmpty()) {
      kept.forEach(LiveTopic::clear);
    }
    Path staging = store.streamFolder().resolve("staging.tmp");
    Store.delete(staging);

    var job = engine.newContinuousJob(checkpoints.options(options.checkpointInterval, restored));
    DataStream<Void> logged = ingest.follow(job, staging);
    mark.attach(logged);
    LiveLog log = LiveLog.follow(logged, store, options.horizonMonths, MODE);
    Reliability reliability =
        Reliability.ofParts(
            Operations.of(Meters.resolved(log.records()), settings), settings.reliability());
    if (kept.contains(rates)) {
      rates.mirror(
          "publish rates",
          whole(
                  "whole rates",
                  reliability.rates(),
                  log.horizon(),
                  Rate::month,
                  rate -> Key.of(rate.aircraftType(), rate.partKey(), rate.month()))
              .map(LiveTopic.Row.class, LiveRows::of));
    }
    if (kept.contains(alerts)) {
      alerts.mirror(
          "publish alerts",
          whole(
                  "whole alerts",
                  reliability.alerts(),
                  log.horizon(),
                  Alert::month,
                  alert -> Key.of(alert.month()))
              .map(LiveTopic.Row.class, LiveRows::of));
    }
    return engine.start(job, "Rotable stream");
  }

  /** Withdraws results that reach back beyond the horizon, and so would be too low. */
  private static <T> Changelog<T> whole(
      String name,
      Changelog<T> results,
      Lookup horizon,
      Changelog.Mapping<T, LocalDate> month,
      Key.Of<T> key) {
    return results.regroup(
        name,
        key,
        horizon,
        results.type(),
        (group, lookups, out) -> {
          LocalDate first = Horizon.in(lookups).firstMonth();
          if (first == null
              || !month.apply(group.get(0)).minusMonths(MONTHS_BEHIND_A_RESULT).isBefore(first)) {
            group.forEach(out);
          }
        });
  }

  private Optional<Path> restorePoint(StateMark mark, Consumer<String> say) {
    if (options.savepoint != null && !checkpoints.holds(options.savepoint)) {
      checkpoints.discard();
    }
    try {
      Optional<Path> saved =
          checkpoints.keepLatest().or(() -> Optional.ofNullable(options.savepoint));
      if (saved.isEmpty() || mark.isOn(saved.get())) {
        return saved;
      }
      say.accept(
          saved.get()
              + " was saved by another version of Rotable, or with other settings or topics. The"
              + " live results are rebuilt, and no record is lost.");
      checkpoints.discard();
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * How the job runs.
   *
   * @param horizonMonths how many of the latest months that have records it keeps in its state
   */
  public record Options(Duration checkpointInterval, int horizonMonths, @Nullable Path savepoint) {}
}
