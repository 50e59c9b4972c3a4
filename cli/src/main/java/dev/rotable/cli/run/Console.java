package dev.rotable.cli.run;

import dev.rotable.cli.output.Cells;
import dev.rotable.studies.Progress;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;

/** Progress and summaries, on standard error. */
public final class Console implements Progress {
  private static final long SECONDS_BETWEEN_LINES = 15;

  private final PrintWriter err;

  /** The launcher sets the property, as Java cannot tell whether standard error is a terminal. */
  private final boolean isTerminal = Boolean.getBoolean("rotable.terminal");

  public Console(CommandSpec command) {
    err = command.commandLine().getErr();
  }

  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  @Override
  public void say(String line) {
    err.println(Cells.oneLine(line));
    err.flush();
  }

  PrintWriter writer() {
    return err;
  }

  /** Runs long work, showing its time and the rows it reports, and then how long it took. */
  @Override
  public <T> T during(String activity, Function<LongConsumer, T> work) {
    long start = System.nanoTime();
    AtomicLong rows = new AtomicLong();
    Timer ticker = new Timer("progress", true);
    long period = isTerminal ? 200 : SECONDS_BETWEEN_LINES * 1000;
    Ticks ticks = new Ticks(() -> status(activity, rows.get(), start));
    ticker.schedule(ticks, isTerminal ? 0 : period, period);
    T result;
    try {
      result = work.apply(read -> rows.accumulateAndGet(read, Math::max));
    } finally {
      ticker.cancel();
      ticks.end();
    }
    say(String.format(Locale.ROOT, "%s: %.1f s", activity, (System.nanoTime() - start) / 1e9));
    return result;
  }

  private static String status(String activity, long rows, long start) {
    return activity
        + " ... "
        + (rows == 0 ? "" : count(rows) + " rows read, ")
        + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
        + " s";
  }

  private final class Ticks extends TimerTask {
    private static final String ERASE_LINE = "\r\u001b[K";

    private final Supplier<String> status;
    private int frame;
    private boolean ended;

    Ticks(Supplier<String> status) {
      this.status = status;
    }

    @Override
    public synchronized void run() {
      if (!ended) {
        err.print(
            isTerminal
                ? ERASE_LINE + "|/-\\".charAt(frame++ % 4) + " " + status.get()
                : status.get() + System.lineSeparator());
        err.flush();
      }
    }

    synchronized void end() {
      ended = true;
      err.print(isTerminal ? ERASE_LINE : "");
    }
  }
}
