package dev.arcbreak.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** Runs numbered tasks on several threads, and tells them when to give up. */
public final class Workers {
  private static final long MIN_SHARED_WORK = 600_000;

  private final int threads;
  private final int lanes;
  private final BooleanSupplier stop;
  private final AtomicBoolean interruptedWhileWaiting;

  public Workers(int threads, BooleanSupplier stop) {
    this(threads, 1, stop, new AtomicBoolean());
  }

  private Workers(
      int threads, int lanes, BooleanSupplier stop, AtomicBoolean interruptedWhileWaiting) {
    this.interruptedWhileWaiting = interruptedWhileWaiting;
    this.threads = threads;
    this.lanes = lanes;
    this.stop = stop;
  }

  /** The same stop signal with no further threads, for use inside a task or on a tiny job. */
  public Workers alone() {
    return new Workers(1, 1, stop, interruptedWhileWaiting);
  }

  /** These threads if that much work repays starting them, and otherwise the caller's alone. */
  public Workers forWork(long work) {
    return work < MIN_SHARED_WORK ? alone() : this;
  }

  /** The same threads, stopping also on a further signal. */
  public Workers until(BooleanSupplier alsoStop) {
    return new Workers(
        threads,
        lanes,
        () -> stop.getAsBoolean() || alsoStop.getAsBoolean(),
        interruptedWhileWaiting);
  }

  /** The same threads, for a run whose answer may depend on how many they are. */
  public Workers withLanePerThread() {
    return new Workers(threads, threads, stop, interruptedWhileWaiting);
  }

  /** How many threads a job may be shaped for: 1 unless its answer may depend on their number. */
  public int lanes() {
    return lanes;
  }

  public int threads() {
    return threads;
  }

  /** Any thread may ask. It may read the clock, so ask every few microseconds at most. */
  public boolean shouldStop() {
    return interruptedWhileWaiting.get() || stop.getAsBoolean();
  }

  /** Starts the tasks in ascending order, and returns when all of them and their threads ended. */
  public void run(int tasks, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable drain =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (RuntimeException | Error thrown) {
            next.set(tasks);
            failure.compareAndSet(null, thrown);
          }
        };
    List<Thread> others = new ArrayList<>();
    try {
      for (int i = 1; i < Math.min(threads, tasks); i++) {
        Thread thread = new Thread(drain, "arcbreak-worker");
        thread.start();
        others.add(thread);
      }
      drain.run();
    } finally {
      awaitAll(others);
    }
    if (failure.get() instanceof RuntimeException thrown) {
      throw thrown;
    } else if (failure.get() instanceof Error thrown) {
      throw thrown;
    }
  }

  private void awaitAll(List<Thread> others) {
    boolean interrupted = false;
    for (Thread thread : others) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          // Joining clears the caller's flag, which the tasks may be watching.
          interruptedWhileWaiting.set(true);
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
