package dev.arcbreak.search;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Moves each vertex once to a best position, on several threads but as if on one.
 *
 * <p>Threads take short ranges of vertices in ascending order, and a range starts only when all but
 * the few just before it have ended. A vertex with a neighbour in those few waits until the end of
 * the sweep. So no two neighbours move at once, and timing changes nothing.
 */
final class SharedSweep {
  /** A smaller graph is swept one range after the other. */
  private static final int MIN_SHARED_ARCS = 100_000;

  /** The most ranges that are in hand at once. */
  private static final int OVERLAP = 8;

  private static final int MIN_ARCS_PER_RANGE = 2000;
  private static final int MAX_RANGES = 8192;
  private static final int VERTICES_BETWEEN_STOP_CHECKS = 256;

  private final Placement placement;
  private final boolean leansEarly;
  private final long seed;
  private final int overlap;
  private final int rangeSize;
  private final IntList[] waiting;
  private final AtomicBoolean[] ended;

  SharedSweep(Placement placement, boolean leansEarly, long seed) {
    this.leansEarly = leansEarly;
    this.placement = placement;
    this.seed = seed;
    int n = placement.position().length;
    overlap = placement.arcCount() < MIN_SHARED_ARCS ? 1 : OVERLAP;
    rangeSize = n / Math.min(MAX_RANGES, 1 + placement.arcCount() / MIN_ARCS_PER_RANGE) + 1;
    waiting = new IntList[Workers.rangeCount(n, rangeSize)];
    ended = new AtomicBoolean[waiting.length];
    Arrays.setAll(ended, range -> new AtomicBoolean());
  }

  void run(Workers workers) {
    (overlap == 1 ? workers.alone() : workers)
        .runRanges(
            placement.position().length, rangeSize, (first, end) -> sweep(first, end, workers));
    BestPosition mover = new BestPosition(placement, leansEarly, new Rng(seed));
    int moved = 0;
    for (IntList vertices : waiting) {
      for (int i = 0; i < vertices.size(); i++) {
        if (++moved % VERTICES_BETWEEN_STOP_CHECKS == 0 && workers.shouldStop()) {
          return;
        }
        mover.prepare(vertices.get(i), vertices.get(i) + 1);
        mover.moveUnlessBeside(vertices.get(i), 0, 0);
      }
    }
  }

  private void sweep(int first, int end, Workers workers) {
    int range = first / rangeSize;
    try {
      // Each of these has itself waited for the ranges further back.
      for (int earlier = Math.max(0, range - 2 * overlap + 1); earlier <= range - overlap; ) {
        Workers.await(ended[earlier++]);
      }
      IntList skipped = new IntList();
      BestPosition mover =
          new BestPosition(placement, leansEarly, new Rng(Rng.derive(seed, range)));
      int firstBusy = Math.max(0, range - overlap + 1) * rangeSize;
      for (int v = workers.shouldStop() ? end : first, prepared = v; v < end; v++) {
        prepared = v < prepared ? prepared : mover.prepare(v, end);
        if (!mover.moveUnlessBeside(v, firstBusy, first)) {
          skipped.add(v);
        }
      }
      waiting[range] = skipped;
    } finally {
      ended[range].set(true);
    }
  }
}
