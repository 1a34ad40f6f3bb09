package dev.arcbreak.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads that help a caller through a batch of tasks: new ones, or an executor's. */
final class Helpers {
  private static final long PAUSE_NANOS = 20_000;

  private final @Nullable Executor executor;

  /** An entry for each helper that a running batch could still use. */
  private final Deque<Batch> vacancies = new ArrayDeque<>();

  /** Requests that wait in the executor. Each serves any batch, so a busy one gets no pile. */
  private int requested;

  private volatile boolean callerInterrupted;

  Helpers(@Nullable Executor executor) {
    this.executor = executor;
  }

  static void pause() {
    LockSupport.parkNanos(PAUSE_NANOS);
  }

  /** Waiting clears the caller's flag for a while, so tasks that watch it must ask this too. */
  boolean wasCallerInterrupted() {
    return callerInterrupted;
  }

  /** Runs the tasks on the calling thread and up to that many more; throws the first failure. */
  void share(int tasks, IntConsumer task, int helpersWanted) {
    Batch batch = new Batch(tasks, task);
    List<Thread> started = new ArrayList<>();
    try {
      for (int i = 0; i < helpersWanted; i++) {
        if (executor == null) {
          Thread thread = new Thread(batch::drain, "arcbreak-worker");
          thread.start();
          started.add(thread);
        } else if (advertise(batch)) {
          request(executor);
        }
      }
      batch.drain();
    } finally {
      awaitEnd(batch, started);
    }
    if (batch.failure.get() instanceof RuntimeException thrown) {
      throw thrown;
    } else if (batch.failure.get() instanceof Error thrown) {
      throw thrown;
    }
  }

  /** Returns whether the new vacancy needs a request of its own. */
  private synchronized boolean advertise(Batch batch) {
    vacancies.add(batch);
    boolean lacking = requested < vacancies.size();
    requested += lacking ? 1 : 0;
    return lacking;
  }

  private void request(Executor lender) {
    try {
      lender.execute(this::help);
    } catch (RejectedExecutionException refused) {
      synchronized (this) {
        requested--;
      }
    }
  }

  private void help() {
    Batch batch;
    synchronized (this) {
      requested--;
      batch = vacancies.poll();
      if (batch == null) {
        return;
      }
      batch.borrowed++;
    }
    try {
      batch.drain();
    } finally {
      synchronized (this) {
        batch.borrowed--;
        notifyAll();
      }
    }
  }

  private void awaitEnd(Batch batch, List<Thread> started) {
    boolean interrupted = false;
    boolean ended = false;
    while (!ended) {
      try {
        awaitBorrowed(batch);
        for (Thread thread : started) {
          thread.join();
        }
        ended = true;
      } catch (InterruptedException e) {
        callerInterrupted = true;
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void awaitBorrowed(Batch batch) throws InterruptedException {
    boolean listed = true;
    while (listed) {
      listed = vacancies.remove(batch);
    }
    while (batch.borrowed > 0) {
      wait();
    }
  }

  private static final class Batch {
    private final int tasks;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    /** The executor's threads that are at work on it. */
    private int borrowed;

    Batch(int tasks, IntConsumer task) {
      this.tasks = tasks;
      this.task = task;
    }

    void drain() {
      try {
        for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
          task.accept(i);
        }
      } catch (RuntimeException | Error thrown) {
        next.set(tasks);
        failure.compareAndSet(null, thrown);
      }
    }
  }
}
