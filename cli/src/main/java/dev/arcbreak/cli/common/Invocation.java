package dev.arcbreak.cli.common;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The running command's clock, and its response to SIGINT and SIGTERM.
 *
 * <p>Either signal starts the JVM's shutdown, which ends with status 130 or 143. Once a search has
 * begun, a hook interrupts it and holds the shutdown back until the answer has been printed.
 */
public final class Invocation {
  private static final long PATIENCE_SECONDS = 60;
  private static volatile Invocation current = new Invocation(false);

  private final boolean ownsProcess;
  private final long began = System.nanoTime();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Outputs outputs = new Outputs();
  private @Nullable Thread searching;
  private final AtomicBoolean inputTaken = new AtomicBoolean();
  private boolean hooked;
  private boolean signalled;
  private long signalledAt;

  private Invocation(boolean ownsProcess) {
    this.ownsProcess = ownsProcess;
  }

  /** Starts a command, which either is the whole process or runs inside another program. */
  public static Invocation begin(boolean ownsProcess) {
    current = new Invocation(ownsProcess);
    return current;
  }

  public static Invocation current() {
    return current;
  }

  Outputs outputs() {
    return outputs;
  }

  /** Tells whether standard input was still free, which it is only once. */
  boolean takeStandardInput() {
    return !inputTaken.getAndSet(true);
  }

  /** Says that all output is written; tells whether a signal is now ending the process. */
  public synchronized boolean end() {
    ended.countDown();
    return signalled;
  }

  /** The time since the user started the command, the JVM's start included. */
  public Duration elapsed() {
    return ownsProcess
        ? Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime())
        : Duration.ofNanos(System.nanoTime() - began);
  }

  /** Tells whether SIGINT or SIGTERM has arrived. */
  public synchronized boolean wasSignalled() {
    return signalled;
  }

  /** Tells whether a signal arrived longer ago than this. */
  synchronized boolean wasSignalledBefore(Duration ago) {
    return signalled && System.nanoTime() - signalledAt >= ago.toNanos();
  }

  /** Tells whether a person is watching standard output, as the launcher says. */
  public boolean isOutputWatched() {
    return ownsProcess && Boolean.getBoolean("arcbreak.terminalOutput");
  }

  /** Runs work that a signal interrupts, and that then returns its best answer so far. */
  public <T> T interruptibly(Supplier<T> work) {
    enter();
    try {
      return work.get();
    } finally {
      leave();
    }
  }

  /** Tells whether a person is watching standard error, which only the launcher can find out. */
  boolean isWatched() {
    return ownsProcess && Boolean.getBoolean("arcbreak.terminal");
  }

  private synchronized void enter() {
    searching = Thread.currentThread();
    if (ownsProcess && !hooked) {
      hooked = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown, "arcbreak-signal"));
      } catch (IllegalStateException alreadyShuttingDown) {
        signalled = true;
        signalledAt = System.nanoTime();
      }
    }
    if (signalled) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void leave() {
    searching = null;
    // Left set, the flag would close the channels that the answer is written to.
    Thread.interrupted();
  }

  private void onShutdown() {
    synchronized (this) {
      signalled = true;
      signalledAt = System.nanoTime();
      if (searching != null) {
        searching.interrupt();
      }
    }
    try {
      if (!ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("arcbreak: stopped before the answer could be written");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
