package dev.arcbreak.cli.common;

import dev.arcbreak.Progress;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.math.RoundingMode;

/** One line on standard error, drawn over and over and wiped at the end; on a terminal only. */
public final class ProgressBar {
  private static final int CELLS = 20;
  private static final int MAX_WIDTH = 79;
  private static final long QUIET_MILLIS = 200;
  private static final long REDRAW_MILLIS = 100;

  private final boolean watched = Invocation.current().isWatched();
  private final long began = System.nanoTime();
  private long dueMillis = QUIET_MILLIS;
  private String cells = "";
  private String text = "";
  private boolean drawn;
  private boolean ticks;

  /** Work that cannot tell how far it is, and prints nothing. */
  public interface Wait<T> {
    T run() throws IOException;
  }

  private ProgressBar() {}

  /** Starts the bar's clock. */
  public static ProgressBar open() {
    return new ProgressBar();
  }

  /** Starts a bar that shows the text and a running clock by itself, until it is wiped. */
  static ProgressBar ticking(String text) {
    ProgressBar bar = new ProgressBar();
    bar.text = text;
    if (bar.watched) {
      Thread ticker = new Thread(bar::tick, "arcbreak-progress");
      ticker.setDaemon(true);
      bar.ticks = true;
      ticker.start();
    }
    return bar;
  }

  /** Says what is being done, such as {@code reading big.txt}, for as long as it takes. */
  public static <T> T during(String activity, Wait<T> work) throws IOException {
    ProgressBar bar = ticking(activity);
    try {
      return work.run();
    } finally {
      bar.wipe();
    }
  }

  /** The same for reading a file, unless a person may be typing it. */
  public static <T> T whileReading(Source source, Wait<T> work) throws IOException {
    boolean typed = source.name().equals(InputFiles.STANDARD_INPUT) && Terminal.isInputTyped();
    return typed ? work.run() : during("reading " + source.name(), work);
  }

  private synchronized void tick() {
    try {
      while (ticks) {
        draw();
        wait(REDRAW_MILLIS / 2);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Draws the share that is done, the time so far and the text; at most ten times a second. */
  public synchronized void show(double fraction, String latest) {
    if (watched) {
      int percent = (int) Math.max(0, Math.min(100, 100 * fraction));
      int full = percent * CELLS / 100;
      cells = "[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + percent + "%  ";
      text = latest;
      draw();
    }
  }

  void show(Progress progress) {
    String bound = Figures.number(Terminal.rounded(progress.lowerBound(), RoundingMode.DOWN));
    String best = Figures.number(Terminal.rounded(progress.weight(), RoundingMode.HALF_UP));
    show(progress.fraction(), "best " + best + "  bound " + bound);
  }

  private void draw() {
    long millis = (System.nanoTime() - began) / 1_000_000;
    if (millis < dueMillis) {
      return;
    }
    dueMillis = millis + REDRAW_MILLIS;
    String line = cells + millis / 1000 + "." + millis / 100 % 10 + " s  " + Terminal.safe(text);
    System.err.print("\r" + line.substring(0, Math.min(line.length(), MAX_WIDTH)) + "\033[K");
    System.err.flush();
    drawn = true;
  }

  /** Clears the line; call it before anything else is printed. */
  public synchronized void wipe() {
    ticks = false;
    notifyAll();
    if (drawn) {
      System.err.print("\r\033[K");
      System.err.flush();
      drawn = false;
    }
  }
}
