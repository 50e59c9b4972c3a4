package dev.rotable.ingest.fact;

import com.google.common.collect.Sets;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.flow.ChangeType;
import dev.rotable.ingest.flow.Mode;
import dev.rotable.ingest.internal.identity.Known;
import dev.rotable.ingest.internal.identity.Row;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.ingest.store.Lock;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.OutputTag;
import org.apache.flink.util.function.RunnableWithException;
import org.jspecify.annotations.Nullable;

/**
 * Reads each segment that joins the log, one at a time so that checkpoints get their turn, and
 * moves the horizon. The horizon counts months that have records, not calendar months, so a stray
 * future date costs it one month and no more.
 */
@SuppressWarnings("NullAway.Init") // Flink calls initializeState and open first.
final class LogFollower extends AbstractStreamOperator<Change<Row>>
    implements OneInputStreamOperator<Void, Change<Row>> {
  static final OutputTag<Change<Horizon>> HORIZON =
      new OutputTag<>("horizon", ChangeType.forRows(Horizon.class));

  static final OutputTag<Change<Deletion>> DELETIONS =
      new OutputTag<>("deletions", ChangeType.forRows(Deletion.class));
  static final OutputTag<Change<Known>> KNOWN =
      new OutputTag<>("known", ChangeType.forRows(Known.class));
  private static final long serialVersionUID = 1L;

  private final String storeFolder;
  private final int monthsKept;
  private final Mode mode;

  private transient RecordLog log;
  private transient @Nullable Lock running;
  private transient ListState<Change<Progress>> saved;
  private transient Set<String> segmentsRead;
  private transient TreeSet<LocalDate> months;
  private transient Horizon horizon;
  private transient long messagesRead;
  private transient LiveOverview overview;
  private transient Set<Known> known;

  LogFollower(Store store, int monthsKept, Mode mode) {
    this.storeFolder = store.folder().toAbsolutePath().toString();
    this.monthsKept = monthsKept;
    this.mode = mode;
  }

  @Override
  public void initializeState(StateInitializationContext context) throws Exception {
    saved =
        context
            .getOperatorStateStore()
            .getListState(
                new ListStateDescriptor<>("progress", ChangeType.forRows(Progress.class)));
    Progress progress = new Progress(List.of(), List.of(), Horizon.OPEN, 0, List.of());
    for (Change<Progress> restored : saved.get()) {
      progress = restored.row();
    }
    segmentsRead = new HashSet<>(progress.segmentsRead);
    months = new TreeSet<>(progress.months);
    horizon = progress.horizon;
    messagesRead = progress.messagesRead;
    overview = new LiveOverview();
    known = Set.copyOf(progress.known);
  }

  @Override
  public void open() {
    Store store = Store.open(Path.of(storeFolder));
    log = store.log();
    running = store.claimStreamJob();
    if (log.manifest().messagesRead() < messagesRead) {
      throw Engine.withoutRetry(
          new InvalidInputException(
              store.folder()
                  + ": the record log is older than the job's checkpoint, as after a restore. Start"
                  + " the job with --fresh."));
    }
    lookAgainIn(0);
  }

  @Override
  public void processElement(StreamRecord<Void> never) {}

  @Override
  public void snapshotState(StateSnapshotContext context) throws Exception {
    Progress progress =
        new Progress(
            List.copyOf(segmentsRead),
            List.copyOf(months),
            horizon,
            messagesRead,
            List.copyOf(known));
    saved.update(List.of(Change.of(Progress.class, progress, 1)));
  }

  @Override
  public void close() throws Exception {
    if (running != null) {
      running.close();
    }
    super.close();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A timer that throws fails the task.
  private void lookAgainIn(long millis) {
    var clock = getProcessingTimeService();
    clock.registerTimer(clock.getCurrentProcessingTime() + millis, time -> look());
  }

  private void look() throws Exception {
    Manifest manifest = log.manifest();
    messagesRead = manifest.messagesRead();
    Set<String> listed = new HashSet<>();
    List<Segment> unread = new ArrayList<>();
    for (Segment segment : manifest.segments()) {
      listed.add(segment.file());
      if (!segment.replaces().isEmpty() && segmentsRead.containsAll(segment.replaces())) {
        segmentsRead.add(segment.file());
      } else if (segment.table() != LogTable.REJECTED && !segmentsRead.contains(segment.file())) {
        unread.add(segment);
      }
    }
    segmentsRead.retainAll(listed);
    for (Segment segment : overview.unseen(manifest)) {
      ifListed(segment, () -> overview.add(log.segments(), segment));
    }
    overview.news().ifPresent(this::tell);
    if (!unread.isEmpty()) {
      ifListed(unread.get(0), () -> read(unread.get(0), manifest.withdrawnFeeds()));
    }
    moveHorizon(manifest);
    lookAgainIn(unread.size() > 1 ? 0 : mode.tickMillis());
  }

  private void tell(Set<Known> now) {
    Sets.difference(known, now)
        .forEach(old -> output.collect(KNOWN, new StreamRecord<>(Change.of(Known.class, old, -1))));
    Sets.difference(now, known)
        .forEach(one -> output.collect(KNOWN, new StreamRecord<>(Change.of(Known.class, one, 1))));
    known = now;
  }

  /** A segment that was compacted away meanwhile is read later, as part of its successor. */
  private void ifListed(Segment segment, RunnableWithException reading) throws Exception {
    try {
      segment.verify(log.segments());
      reading.run();
    } catch (IOException | InvalidInputException e) {
      if (log.manifest().segments().contains(segment)) {
        throw e instanceof InvalidInputException damaged ? Engine.withoutRetry(damaged) : e;
      }
    }
  }

  private void read(Segment segment, Set<Long> withdrawnFeeds) throws IOException {
    if (segment.table() == LogTable.DELETION) {
      Deletion.read(
          log.segments(),
          segment,
          deletion ->
              output.collect(
                  DELETIONS, new StreamRecord<>(Change.of(Deletion.class, deletion, 1))));
    } else {
      RecordKind kind = RecordKind.valueOf(segment.table().name());
      SegmentReader.read(
          log.segments(),
          segment,
          true,
          (logged, index) -> {
            if (!withdrawnFeeds.contains(logged.origin().feed())) {
              send(Row.of(kind, logged));
            }
          });
    }
    segmentsRead.add(segment.file());
  }

  private void send(Row row) {
    LocalDate month = Horizon.monthOf(row);
    if (month != null) {
      months.add(month);
    }
    output.collect(new StreamRecord<>(Change.of(Row.class, row, 1)));
  }

  private void moveHorizon(Manifest manifest) {
    LocalDate firstMonth = horizon.firstMonth();
    while (months.size() > monthsKept) {
      months.pollFirst();
      firstMonth = months.first();
    }
    Horizon moved = new Horizon(firstMonth, manifest.withdrawnFeeds().stream().sorted().toList());
    if (!moved.equals(horizon)) {
      if (!horizon.equals(Horizon.OPEN)) {
        output.collect(HORIZON, new StreamRecord<>(Change.of(Horizon.class, horizon, -1)));
      }
      output.collect(HORIZON, new StreamRecord<>(Change.of(Horizon.class, moved, 1)));
      horizon = moved;
    }
  }

  private record Progress(
      List<String> segmentsRead,
      List<LocalDate> months,
      Horizon horizon,
      long messagesRead,
      List<Known> known) {}
}
