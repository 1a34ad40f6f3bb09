package dev.arcbreak.engine;

import dev.arcbreak.graph.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * Spends a part of the budget on one kind of job, shared among tangles by what each can still gain.
 * Tangles with a small share run side by side, each in one go; the others take turns with all
 * threads.
 */
final class Phase {
  private static final long SLICE_WORK = 40_000_000;
  private static final int MIN_SLICES = 24;
  private static final int MAX_BATCH = 512;

  /** A job on one tangle, driven in slices. */
  interface Job {
    void advance(long work, double progress, Workers workers);

    /** Hands the result to the tangle. */
    void finish(Workers workers);

    /** Tells whether more work would be wasted. */
    boolean isDone();
  }

  /** Starts jobs. */
  interface Kind {
    /** Starts a job on the tangle of that index, which may be one of many to run at once. */
    Job start(int index, long expectedWork, boolean oneOfMany);
  }

  private final Budget budget;
  private final Workers workers;
  private final Runnable heartbeat;

  Phase(Budget budget, Workers workers, Runnable heartbeat) {
    this.budget = budget;
    this.workers = workers;
    this.heartbeat = heartbeat;
  }

  /** The claims are by tangle; one of 0 gets no job. */
  void run(double[] claims, long work, Kind kind) {
    long reserve = budget.remaining() - work;
    double claimed = 0;
    for (double claim : claims) {
      claimed += claim;
    }
    long[] shares = new long[claims.length];
    List<Integer> large = new ArrayList<>();
    List<Integer> batch = new ArrayList<>();
    long batchWork = 0;
    for (int i = 0; i < claims.length && !workers.shouldStop(); i++) {
      if (claims[i] == 0) {
        continue;
      }
      shares[i] = (long) (claims[i] / claimed * (double) work);
      if (shares[i] >= Math.min(2 * SLICE_WORK, work / 4)) {
        large.add(i);
        continue;
      }
      batch.add(i);
      batchWork += shares[i];
      if (batchWork > 4 * SLICE_WORK || batch.size() == MAX_BATCH) {
        runSideBySide(batch, shares, batchWork, kind);
        batch.clear();
        batchWork = 0;
      }
    }
    runSideBySide(batch, shares, batchWork, kind);
    if (!large.isEmpty() && !workers.shouldStop()) {
      runInTurns(large, shares, Math.max(work / 16, budget.remaining() - reserve), kind);
    }
  }

  private void runSideBySide(List<Integer> batch, long[] shares, long work, Kind kind) {
    Workers alone = workers.alone();
    workers
        .forWork(work)
        .run(
            batch.size(),
            task -> {
              if (alone.shouldStop()) {
                return;
              }
              long share = shares[batch.get(task)];
              Job job = kind.start(batch.get(task), share, true);
              for (int slice = 0; slice < MIN_SLICES && !job.isDone(); slice++) {
                job.advance(share / MIN_SLICES + 1, slice / (MIN_SLICES - 1.0), alone);
              }
              job.finish(alone);
            });
    budget.charge(work);
    heartbeat.run();
  }

  private void runInTurns(List<Integer> indexes, long[] shares, long work, Kind kind) {
    List<Job> jobs = new ArrayList<>();
    long reserve = budget.remaining() - work;
    for (int index : indexes) {
      jobs.add(kind.start(index, shares[index], false));
    }
    long slice = Math.max(1, Math.min(SLICE_WORK, work / MIN_SLICES));
    for (long left = work; left > 0 && !workers.shouldStop(); left = budget.remaining() - reserve) {
      double progress = Math.min(1, (double) (work - left + slice) / (double) work);
      double active = 0;
      for (int i = 0; i < jobs.size(); i++) {
        active += jobs.get(i).isDone() ? 0 : (double) shares[indexes.get(i)] + 1;
      }
      if (active == 0) {
        break;
      }
      for (int i = 0; i < jobs.size(); i++) {
        if (!jobs.get(i).isDone()) {
          double part = ((double) shares[indexes.get(i)] + 1) / active;
          jobs.get(i).advance((long) (part * (double) slice) + 1, progress, workers);
        }
      }
      budget.charge(slice);
      heartbeat.run();
    }
    jobs.forEach(job -> job.finish(workers));
  }
}
