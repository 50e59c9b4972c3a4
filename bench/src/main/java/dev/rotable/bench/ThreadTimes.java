package dev.rotable.bench;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where a process spends its CPU time, by the names of its threads. It needs Linux's /proc. */
final class ThreadTimes {
  /** The name, eleven fields, and then the ticks spent in the program and in the kernel. */
  private static final Pattern STAT = Pattern.compile("\\((.*)\\)(?: \\S+){11} (\\d+) (\\d+) ");

  private static final double TICKS_A_SECOND = 100;
  private static final double LEAST_SECONDS = 0.3;

  private final Map<Path, Map.Entry<String, Double>> threads = new HashMap<>();

  void sample(Process process) {
    try (DirectoryStream<Path> tasks =
        Files.newDirectoryStream(Path.of("/proc/" + process.pid() + "/task"))) {
      for (Path task : tasks) {
        Matcher stat = STAT.matcher(Files.readString(task.resolve("stat")));
        if (stat.find()) {
          long ticks = Long.parseLong(stat.group(2)) + Long.parseLong(stat.group(3));
          threads.put(
              task, Map.entry(stat.group(1).replaceAll("[#-]?\\d+$", ""), ticks / TICKS_A_SECOND));
        }
      }
    } catch (IOException | DirectoryIteratorException ended) {
      // The next sample sees the threads that are left.
    }
  }

  /** A Flink task is named for its first step. DuckDB's threads and the main one are "java". */
  void print() {
    threads.values().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Double::sum))
        .entrySet()
        .stream()
        .filter(thread -> thread.getValue() >= LEAST_SECONDS)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(
            thread ->
                System.out.printf("  %-42s %7.1f CPU s%n", thread.getKey(), thread.getValue()));
  }
}
