package dev.rotable.bench;

import static java.util.Comparator.comparingDouble;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One whole process, measured.
 *
 * @param cpuSeconds as last seen, at most a tenth of a second before the end
 * @param peakMegabytes resident memory; 0 where there is no {@code /proc}
 */
record Timed(double seconds, double cpuSeconds, long peakMegabytes, String output) {
  private static final Pattern STAGE =
      Pattern.compile("^(\\w[\\w ]+): (\\d+\\.\\d) s$", Pattern.MULTILINE);
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s+(\\d+) kB");

  static Timed rotable(Object... arguments) {
    return of(Build.checkout().command(arguments));
  }

  /** The same, and prints where the time went. Looking costs a little time itself. */
  static void profile(Object... arguments) {
    ThreadTimes threads = new ThreadTimes();
    of(Build.checkout().command(arguments), threads::sample)
        .print("rotable " + arguments[0] + ", profiled");
    threads.print();
  }

  /** A main class of the benchmarks, on a JVM with its default options. */
  static Timed java(Class<?> main, Object... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return of(
        command(
            List.of(java, "-cp", System.getProperty("java.class.path"), main.getName()),
            arguments));
  }

  /** The run whose time is the median. */
  static Timed median(List<Timed> runs) {
    return runs.stream().sorted(comparingDouble(Timed::seconds)).toList().get(runs.size() / 2);
  }

  void print(String label) {
    System.out.printf(
        "%-34s %7.1f s %7.1f CPU s %7d MB%n", label, seconds, cpuSeconds, peakMegabytes);
    for (Matcher stage = STAGE.matcher(output); stage.find(); ) {
      System.out.printf("  %-32s %7s s%n", stage.group(1), stage.group(2));
    }
  }

  static ProcessBuilder command(List<?> start, Object... arguments) {
    return new ProcessBuilder(
            Stream.concat(start.stream(), Stream.of(arguments)).map(Object::toString).toList())
        .redirectErrorStream(true);
  }

  static Timed of(ProcessBuilder command) {
    return of(command, process -> {});
  }

  private static Timed of(ProcessBuilder command, Consumer<Process> watcher) {
    try (Scratch scratch = Scratch.create()) {
      long start = System.nanoTime();
      Process process = command.redirectOutput(scratch.resolve("output").toFile()).start();
      long peak = 0;
      Duration cpu = Duration.ZERO;
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakMegabytes(process));
        cpu = process.info().totalCpuDuration().orElse(cpu);
        watcher.accept(process);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      String output = Files.readString(scratch.resolve("output"));
      if (process.exitValue() != 0) {
        throw new IllegalStateException(command.command() + " failed:\n" + output);
      }
      return new Timed(seconds, cpu.toMillis() / 1e3, peak, output);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static long peakMegabytes(Process process) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) / 1024 : 0;
    } catch (IOException goneOrNotLinux) {
      return 0;
    }
  }
}
