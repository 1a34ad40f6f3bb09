package dev.arcbreak.stream.dicut;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.Hashes;
import java.io.Serializable;

/**
 * Notices the usual ways in which a stream is not shuffled: sorted by an end, or with a vertex's
 * arcs side by side. No test in little memory can notice them all.
 */
final class ShuffleCheck implements Serializable {
  static final int WORDS = 72;

  private static final long serialVersionUID = 1;
  private static final int KEPT = 32;

  /** Random earlier arcs, to tell how often any two arcs touch. */
  private final long[] kept = new long[2 * KEPT];

  private long lastFrom;
  private long lastTo;
  private long count;
  private long tailTrend;
  private long headTrend;
  private long touchingLast;
  private long touchingKept;

  void add(ArcBatch arcs) {
    for (int i = 0; i < arcs.size(); i++) {
      long from = arcs.from()[i];
      long to = arcs.to()[i];
      int other = 2 * (int) (count % KEPT);
      tailTrend += Long.compare(from, lastFrom);
      headTrend += Long.compare(to, lastTo);
      touchingLast += touch(from, to, lastFrom, lastTo);
      touchingKept += count < KEPT ? 0 : touch(from, to, kept[other], kept[other + 1]);
      if (Hashes.uniform(Rng.mix(count)) * (double) (count / KEPT + 1) < 1) {
        kept[other] = from;
        kept[other + 1] = to;
      }
      lastFrom = from;
      lastTo = to;
      count++;
    }
  }

  private static int touch(long from, long to, long otherFrom, long otherTo) {
    return from == otherFrom || from == otherTo || to == otherFrom || to == otherTo ? 1 : 0;
  }

  boolean seemsShuffled() {
    double noise = 4 * Math.sqrt((double) count) + 2;
    return (double) Math.max(Math.abs(tailTrend), Math.abs(headTrend)) <= noise
        && touchingLast <= 2 * touchingKept + count / 10 + KEPT;
  }

  /** Warns if the arcs seem not to be shuffled; else returns the promise, on that condition. */
  String guarantee(Run run, String promise) {
    if (!seemsShuffled()) {
      run.warn("the arcs are not in random order; shuffle them, or use --algorithm local-sampled");
      return "none, since the arcs are not in random order";
    }
    return "if the arcs are in random order: " + promise;
  }
}
