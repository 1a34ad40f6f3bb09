package dev.arcbreak.cli.common;

import dev.arcbreak.Progress;

/** One line on standard error, drawn over and over and wiped at the end; on a terminal only. */
public final class ProgressBar {
  private static final int CELLS = 20;
  private static final int MAX_WIDTH = 79;
  private static final long QUIET_MILLIS = 200;
  private static final long REDRAW_MILLIS = 100;

  private final boolean watched = Invocation.current().isWatched();
  private final long began = System.nanoTime();
  private long dueMillis = QUIET_MILLIS;
  private boolean drawn;

  private ProgressBar() {}

  /** Starts the bar's clock. */
  public static ProgressBar open() {
    return new ProgressBar();
  }

  /** Draws the share that is done, the time so far and the text; at most ten times a second. */
  public void show(double fraction, String text) {
    long millis = (System.nanoTime() - began) / 1_000_000;
    if (!watched || millis < dueMillis) {
      return;
    }
    dueMillis = millis + REDRAW_MILLIS;
    int percent = (int) Math.max(0, Math.min(100, 100 * fraction));
    int full = percent * CELLS / 100;
    String cells = "#".repeat(full) + "-".repeat(CELLS - full);
    String seconds = millis / 1000 + "." + millis / 100 % 10;
    String line = "[" + cells + "] " + percent + "%  " + seconds + " s  " + Terminal.safe(text);
    System.err.print("\r" + line.substring(0, Math.min(line.length(), MAX_WIDTH)) + "\033[K");
    System.err.flush();
    drawn = true;
  }

  void show(Progress progress) {
    String cut = Terminal.number(progress.weight());
    show(progress.fraction(), "cut " + cut + "  bound " + Terminal.number(progress.lowerBound()));
  }

  /** Clears the line; call it before anything else is printed. */
  public void wipe() {
    if (drawn) {
      System.err.print("\r\033[K");
      System.err.flush();
      drawn = false;
    }
  }
}
