package dev.arcbreak.stream;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** One pass: threads take the source's parts in order, and take turns on the one state. */
final class ParallelRead<S extends Serializable> {
  private static final long REPORT_MILLIS = 100;

  /** A batch takes microseconds, less than it costs to park a thread and wake it. */
  private static final int SPINS = 4000;

  private final ArcSource source;
  private final Pass<S> pass;
  private final StreamOptions options;
  private final int number;
  private final int expected;
  private final int parts;
  private final S state;

  private final ReentrantLock turn = new ReentrantLock();
  private final AtomicInteger nextPart = new AtomicInteger();
  private long arcsRead;
  private double partsRead;
  private long lastReport;

  /** Earlier parts read on, so that the fault reported is the first in the stream. */
  private volatile int failedPart = Integer.MAX_VALUE;

  private @Nullable Throwable failure;

  ParallelRead(ArcSource source, Pass<S> pass, StreamOptions options, int number, int expected)
      throws IOException {
    this.source = source;
    this.pass = pass;
    this.options = options;
    this.number = number;
    this.expected = expected;
    this.parts = source.parts();
    this.state = pass.init();
  }

  S run() throws IOException {
    report();
    List<Thread> helpers = new ArrayList<>();
    int threads = pass.needsSequence() ? 1 : Math.min(options.threads(), parts);
    try {
      for (int i = 1; i < threads; i++) {
        Thread helper = new Thread(new Reader(false), "arcbreak-stream-" + i);
        helper.start();
        helpers.add(helper);
      }
      new Reader(true).run();
    } finally {
      helpers.forEach(this::await);
    }
    if (failure instanceof IOException unreadable) {
      throw unreadable;
    } else if (failure instanceof RuntimeException refused) {
      throw refused;
    } else if (failure instanceof Error fatal) {
      throw fatal;
    }
    options.listener().accept(new PassProgress(number, expected, arcsRead, 1));
    return state;
  }

  private void await(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join(REPORT_MILLIS);
        reportIfDue();
      } catch (InterruptedException stop) {
        interrupted = true;
        fail(-1, new CancellationException("interrupted"));
      } catch (RuntimeException fromListener) {
        fail(-1, fromListener);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void fail(int part, Throwable cause) {
    if (part < failedPart) {
      failure = cause;
      failedPart = part;
    }
  }

  private void reportIfDue() {
    if (System.nanoTime() - lastReport >= REPORT_MILLIS * 1_000_000) {
      report();
    }
  }

  private void report() {
    lastReport = System.nanoTime();
    PassProgress progress;
    turn.lock();
    try {
      double fraction = Math.min(partsRead / Math.max(1, parts), Math.nextDown(1.0));
      progress = new PassProgress(number, expected, arcsRead, fraction);
    } finally {
      turn.unlock();
    }
    options.listener().accept(progress);
  }

  private final class Reader implements Runnable {
    private final boolean isCaller;
    private @Nullable ArcSink sink;
    private int part;
    private double shareCounted;

    Reader(boolean isCaller) {
      this.isCaller = isCaller;
    }

    @Override
    public void run() {
      try {
        ArcSink arcs = ArcSink.feeding(pass, this::accept);
        sink = arcs;
        while ((part = nextPart.getAndIncrement()) < Math.min(parts, failedPart)) {
          shareCounted = 0;
          arcs.beginPart(part);
          source.read(part, arcs);
          arcs.reached(1);
          arcs.flush();
        }
      } catch (IOException | RuntimeException | Error cause) {
        fail(part, cause);
      }
    }

    private void accept(ArcBatch batch) {
      if (isCaller && Thread.currentThread().isInterrupted()) {
        fail(-1, new CancellationException("interrupted"));
      }
      if (failedPart < part) {
        throw new CancellationException("an earlier part failed");
      }
      for (int spin = 0; spin < SPINS && turn.isLocked(); spin++) {
        Thread.onSpinWait();
      }
      turn.lock();
      try {
        pass.accept(state, batch);
        arcsRead += batch.size() + batch.loopCount();
        double share = sink == null ? 0 : sink.shareRead();
        partsRead += share - shareCounted;
        shareCounted = share;
      } finally {
        turn.unlock();
      }
      if (isCaller) {
        reportIfDue();
      }
    }
  }
}
