package dev.arcbreak.graph;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads, and tells them when to give up. */
public final class Workers {
  private static final long MIN_SHARED_WORK = 600_000;
  static final int LOOP_RANGE = 1 << 17;

  /** Up to this many threads are granted on any machine; beyond, no more than it has processors. */
  private static final int ALWAYS_GRANTED = 4;

  private final int threads;
  private final int lanes;
  private final BooleanSupplier stop;
  private final Helpers helpers;

  /** Work on the items from {@code first} up to {@code end}. */
  public interface RangeTask {
    void run(int first, int end);
  }

  /** Starts threads of its own, none of which outlives a call of {@link #run}. */
  public Workers(int threads, BooleanSupplier stop) {
    this(threads, null, stop);
  }

  /**
   * Borrows all threads but the caller's from the executor, if there is one. The caller works too
   * and never waits for a helper to start, so an executor that is busy or refuses only costs time.
   */
  public Workers(int threads, @Nullable Executor executor, BooleanSupplier stop) {
    this(granted(threads), 1, stop, new Helpers(executor));
  }

  private Workers(int threads, int lanes, BooleanSupplier stop, Helpers helpers) {
    this.threads = threads;
    this.lanes = lanes;
    this.stop = stop;
    this.helpers = helpers;
  }

  /** The caller's thread alone, for a job that must run to its end. */
  public static Workers single() {
    return new Workers(1, () -> false);
  }

  private static int granted(int threads) {
    return threads <= ALWAYS_GRANTED
        ? threads
        : Math.min(threads, Runtime.getRuntime().availableProcessors());
  }

  /** The same stop signal with no further threads, for use inside a task or on a tiny job. */
  public Workers alone() {
    return threads == 1 ? this : new Workers(1, 1, stop, helpers);
  }

  /** These threads if that much work repays starting them, and otherwise the caller's alone. */
  public Workers forWork(long work) {
    return work < MIN_SHARED_WORK ? alone() : this;
  }

  /** The same threads, stopping also on a further signal. */
  public Workers until(BooleanSupplier alsoStop) {
    return new Workers(
        threads, lanes, () -> stop.getAsBoolean() || alsoStop.getAsBoolean(), helpers);
  }

  /** The same threads, for a run whose answer may depend on how many they are. */
  public Workers withLanePerThread() {
    return new Workers(threads, threads, stop, helpers);
  }

  /** How many threads a job may be shaped for: 1 unless its answer may depend on their number. */
  public int lanes() {
    return lanes;
  }

  /** How many threads work at once at most, which may be fewer than were asked for. */
  public int threads() {
    return threads;
  }

  /** Any thread may ask. It may read the clock, so ask every few microseconds at most. */
  public boolean shouldStop() {
    return helpers.wasCallerInterrupted() || stop.getAsBoolean();
  }

  /** Starts the tasks in ascending order, and returns when all of them have ended. */
  public void run(int tasks, IntConsumer task) {
    if (threads > 1 && tasks > 1) {
      helpers.share(tasks, task, Math.min(threads, tasks) - 1);
      return;
    }
    for (int i = 0; i < tasks; i++) {
      task.accept(i);
    }
  }

  /** The same for tasks that return their work, which it adds up. */
  public long sum(int tasks, IntToLongFunction task) {
    AtomicLong total = new AtomicLong();
    run(tasks, i -> total.addAndGet(task.applyAsLong(i)));
    return total.get();
  }

  /**
   * Runs jobs that can use threads themselves: side by side with one thread each if they are many,
   * and otherwise in turn with all.
   */
  public void runJobs(int[] jobs, ObjIntConsumer<Workers> job) {
    boolean many = jobs.length >= 2 * threads;
    (many ? this : alone()).run(jobs.length, i -> job.accept(many ? alone() : this, jobs[i]));
  }

  /**
   * Covers the items from 0 up to {@code count} with ranges of {@code size}, the last one shorter.
   * The ranges are the same on any number of threads.
   */
  public void runRanges(int count, int size, RangeTask task) {
    run(
        rangeCount(count, size),
        range -> task.run(range * size, (int) Math.min(count, (range + 1L) * size)));
  }

  /** The same for a plain loop over an array, which is shared only if it is long. */
  public void runRanges(int count, RangeTask task) {
    runRanges(count, LOOP_RANGE, task);
  }

  /** Waits for a flag that a task with a lower number is about to set. */
  public static void await(AtomicBoolean flag) {
    while (!flag.get()) {
      Helpers.pause();
    }
  }

  /** How many ranges {@link #runRanges} makes. */
  public static int rangeCount(int count, int size) {
    return (int) (((long) count + size - 1) / size);
  }
}
