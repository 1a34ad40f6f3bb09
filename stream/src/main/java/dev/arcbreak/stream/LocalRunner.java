package dev.arcbreak.stream;

import dev.arcbreak.graph.Workers;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.io.Serializable;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Runs passes on this machine: threads take the source's parts in order, and take turns on one
 * state.
 */
final class LocalRunner implements PassRunner {
  private static final long REPORT_NANOS = 100_000_000;

  /** A batch takes microseconds, less than it costs to park a thread and wake it. */
  private static final int SPINS = 4000;

  private final ArcSource source;
  private final StreamOptions options;
  private int begun;
  private int expected;

  LocalRunner(ArcSource source, StreamOptions options) {
    this.source = source;
    this.options = options;
  }

  @Override
  public <S extends Serializable> S run(Pass<S> pass) {
    expected = Math.max(++begun, expected);
    try {
      return new OnePass<>(pass).run();
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  @Override
  public void expect(int passes) {
    expected = passes;
  }

  @Override
  public boolean isReplayable() {
    return source.isReplayable();
  }

  @Override
  public OptionalLong vertexCount() {
    try {
      return source.vertexCount();
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  private static StreamException unreadable(IOException failure) {
    String lead = failure instanceof InputException ? "" : "cannot read the arcs: ";
    return new StreamException(lead + failure.getMessage(), failure);
  }

  private final class OnePass<S extends Serializable> {
    private final Pass<S> pass;
    private final int parts;
    private final S state;
    private final Workers workers;
    private final ReentrantLock turn = new ReentrantLock();
    private long arcsRead;
    private double partsRead;
    private long lastReport;

    /** Earlier parts read on, so that the fault reported is the first in the stream. */
    private volatile int failedPart = Integer.MAX_VALUE;

    private @Nullable RuntimeException failure;

    OnePass(Pass<S> pass) throws IOException {
      this.pass = pass;
      parts = source.parts();
      state = pass.init();
      workers =
          new Workers(
              pass.needsSequence() ? 1 : options.threads(), Thread.currentThread()::isInterrupted);
    }

    S run() {
      report(0);
      workers.run(parts, this::read);
      if (failure != null) {
        throw failure;
      }
      report(1);
      return state;
    }

    private void read(int part) {
      if (part > failedPart) {
        return;
      }
      try {
        ArcSink sink =
            new ArcSink(pass.needsNames(), part, (batch, share) -> accept(part, batch, share));
        source.read(part, sink);
        sink.reached(1);
        sink.flush();
      } catch (IOException cause) {
        fail(part, unreadable(cause));
      } catch (RuntimeException cause) {
        fail(part, cause);
      }
    }

    private synchronized void fail(int part, RuntimeException cause) {
      if (part < failedPart) {
        failure = cause;
        failedPart = part;
      }
    }

    private void accept(int part, ArcBatch batch, double share) {
      if (workers.shouldStop() || part > failedPart) {
        throw new CancellationException("interrupted");
      }
      for (int spin = 0; spin < SPINS && turn.isLocked(); spin++) {
        Thread.onSpinWait();
      }
      turn.lock();
      try {
        pass.accept(state, batch);
        arcsRead += batch.size() + batch.loopCount();
        partsRead += share;
        if (System.nanoTime() - lastReport >= REPORT_NANOS) {
          report(Math.min(partsRead / parts, Math.nextDown(1.0)));
        }
      } finally {
        turn.unlock();
      }
    }

    private void report(double fraction) {
      lastReport = System.nanoTime();
      options.listener().accept(new PassProgress(begun, expected, arcsRead, fraction));
    }
  }
}
