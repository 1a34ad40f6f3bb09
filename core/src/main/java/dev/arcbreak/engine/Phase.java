package dev.arcbreak.engine;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Runs one kind of job on the tangles, each with the work that it was granted. Small jobs run side
 * by side, each in one go; the others take turns with all threads.
 */
record Phase(Budget budget, Workers workers, Runnable heartbeat) {
  private static final long LARGE_JOB = 80_000_000;
  private static final int MAX_BATCH = 512;

  /** Starts jobs. */
  interface Kind {
    /** Starts a job on the tangle of that index. It may be one of many that run at once. */
    Job start(int index, long expectedWork, boolean oneOfMany, Workers workers);
  }

  /** The grants are by tangle; one of 0 gets no job. */
  void run(long[] grants, Kind kind) {
    long work = Arrays.stream(grants).sum();
    long reserve = budget.remaining() - work;
    IntList large = new IntList();
    IntList batch = new IntList();
    long batchWork = 0;
    for (int i = 0; i < grants.length && !workers.shouldStop(); i++) {
      if (grants[i] > 0 && grants[i] >= Math.min(LARGE_JOB, work / 4)) {
        large.add(i);
      } else if (grants[i] > 0) {
        batch.add(i);
        batchWork += grants[i];
      }
      if (batchWork > 2 * LARGE_JOB || batch.size() == MAX_BATCH || i == grants.length - 1) {
        runSideBySide(batch.toArray(), grants, batchWork, kind);
        batch.clear();
        batchWork = 0;
      }
    }
    if (!large.isEmpty() && !workers.shouldStop()) {
      runInTurns(large.toArray(), grants, Math.max(work / 16, budget.remaining() - reserve), kind);
    }
  }

  private void runSideBySide(int[] batch, long[] grants, long work, Kind kind) {
    Workers alone = workers.alone();
    IntToLongFunction job =
        i ->
            alone.shouldStop()
                ? 0
                : kind.start(i, grants[i], true, alone).runAlone(grants[i], alone);
    budget.charge(workers.forWork(work).sum(batch.length, task -> job.applyAsLong(batch[task])));
    heartbeat.run();
  }

  private void runInTurns(int[] indexes, long[] grants, long work, Kind kind) {
    long reserve = budget.remaining() - work;
    Job[] jobs = new Job[indexes.length];
    Arrays.setAll(jobs, i -> kind.start(indexes[i], grants[indexes[i]], false, workers));
    long slice = Job.sliceOf(work);
    for (long left = work; left > 0 && !workers.shouldStop(); left = budget.remaining() - reserve) {
      double progress = Math.min(1, (double) (work - left + slice) / (double) work);
      double active = 0;
      for (int i = 0; i < jobs.length; i++) {
        active += jobs[i].isDone() ? 0 : (double) grants[indexes[i]];
      }
      if (active == 0) {
        break;
      }
      for (int i = 0; i < jobs.length; i++) {
        if (!jobs[i].isDone()) {
          double part = (double) grants[indexes[i]] / active;
          jobs[i].advance((long) (part * (double) slice) + 1, progress, workers);
        }
      }
      budget.charge(slice);
      heartbeat.run();
    }
    for (Job job : jobs) {
      job.finish(workers);
    }
  }
}
