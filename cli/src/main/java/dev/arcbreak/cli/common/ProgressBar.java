package dev.arcbreak.cli.common;

import dev.arcbreak.Progress;
import java.util.function.Consumer;

/** One line on standard error, drawn over and over and wiped at the end. */
final class ProgressBar implements Consumer<Progress> {
  private static final int CELLS = 20;
  private static final int MAX_WIDTH = 79;
  private static final long QUIET_MILLIS = 200;
  private static final long REDRAW_MILLIS = 100;

  private long dueMillis = QUIET_MILLIS;
  private boolean drawn;

  @Override
  public void accept(Progress progress) {
    long millis = progress.elapsed().toMillis();
    if (millis < dueMillis) {
      return;
    }
    dueMillis = millis + REDRAW_MILLIS;
    int full = (int) (progress.fraction() * CELLS);
    String line =
        "["
            + "#".repeat(full)
            + "-".repeat(CELLS - full)
            + "] "
            + (int) (progress.fraction() * 100)
            + "%  "
            + millis / 1000
            + "."
            + millis / 100 % 10
            + " s  cut "
            + Terminal.number(progress.weight())
            + "  bound "
            + Terminal.number(progress.lowerBound());
    System.err.print("\r" + line.substring(0, Math.min(line.length(), MAX_WIDTH)) + "\033[K");
    System.err.flush();
    drawn = true;
  }

  void wipe() {
    if (drawn) {
      System.err.print("\r\033[K");
      System.err.flush();
    }
  }
}
