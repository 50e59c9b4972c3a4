package dev.rotable.cli;

/**
 * The entry point of the job jar: any command, with its jobs on the cluster of {@code flink run}.
 */
public final class FlinkMain {
  private static volatile boolean started;

  private FlinkMain() {}

  public static void main(String[] arguments) {
    started = true;
    int exit = Rotable.runOnConsole(arguments);
    if (exit != 0) {
      throw new IllegalStateException(
          "Rotable ended with exit code " + exit + "; its message is above");
    }
  }

  /** Whether this process is Flink's client. */
  public static boolean hasStarted() {
    return started;
  }
}
