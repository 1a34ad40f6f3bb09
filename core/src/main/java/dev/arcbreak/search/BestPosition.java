package dev.arcbreak.search;

import dev.arcbreak.graph.Rng;
import java.util.Arrays;

/**
 * Moves a vertex into a random one of the gaps between its neighbours where it costs least. Only
 * the neighbours from its first successor to its last predecessor matter, the <em>contested</em>
 * ones. For one thread; masks stand in for branches that would often be mispredicted.
 */
final class BestPosition {
  /** More contested neighbours than this are first thinned out by a histogram. */
  private static final int FEW = 16;

  private static final int MOST_TO_SORT_BY_COUNTING = 32;
  private static final int MAX_BINS = 1024;
  private static final int ARCS_PER_RUN = 512;

  /** A vertex lands within this power of a half of its gap's length from the edge. */
  private static final int EDGE_BITS = 8;

  private final NeighbourPositions out;
  private final NeighbourPositions in;
  private final int[] position;
  private final int lean;
  private final Rng rng;

  /** A neighbour's position above its index, where the successors come first. */
  private long[] keys = new long[0];

  private long[] sorted = keys;

  /** What passing each neighbour adds to the cost, by index. */
  private long[] toll = keys;

  private long[] binToll = keys;
  private long[] binFloor = keys;

  /** The positions of the nearest neighbours on either side of those in {@code keys}. */
  private int fenceBelow;

  private int fenceAbove;
  private int countBelow;

  /** Where nothing pulls a vertex, it lands early in its gap or late, as it is told. */
  BestPosition(Placement placement, boolean leansEarly, Rng rng) {
    lean = leansEarly ? 1 : 0;
    out = new NeighbourPositions(placement.out(), placement.position());
    in = new NeighbourPositions(placement.in(), placement.position());
    position = placement.position();
    this.rng = rng;
  }

  /** Prepares to move the next few vertices, in ascending order, and returns where those end. */
  int prepare(int first, int limit) {
    int end = first + 1;
    while (end < limit && out.count(first, end) + in.count(first, end) < ARCS_PER_RUN) {
      end++;
    }
    out.fetch(first, end);
    in.fetch(first, end);
    return end;
  }

  /**
   * Moves a prepared vertex. Returns false, and does nothing, if a neighbour's number lies from the
   * first up to the end.
   */
  boolean moveUnlessBeside(int v, int firstBusy, int endBusy) {
    int successors = out.count(v, v + 1);
    int count = successors + in.count(v, v + 1);
    makeRoom(count);
    int busy =
        out.list(v, 1, 0, keys, toll, firstBusy, endBusy)
            | in.list(v, -1, successors, keys, toll, firstBusy, endBusy);
    if (busy < 0) {
      return false;
    }
    int firstSuccessor = Placement.LENGTH;
    for (int i = 0; i < successors; i++) {
      firstSuccessor = Math.min(firstSuccessor, positionOf(keys[i]));
    }
    int lastPredecessor = -1;
    for (int i = successors; i < count; i++) {
      lastPredecessor = Math.max(lastPredecessor, positionOf(keys[i]));
    }
    if (lastPredecessor < firstSuccessor) {
      land(v, lastPredecessor, firstSuccessor, 0);
      return true;
    }
    int predecessors = count - successors;
    fenceBelow = -1;
    fenceAbove = Placement.LENGTH;
    countBelow = 0;
    count = keepBetween(firstSuccessor, lastPredecessor, count);
    if (count > FEW) {
      count = thinOut(firstSuccessor, lastPredecessor, count);
    }
    sort(count);
    int gap = cheapestGap(count, position[v]);
    int after = gap == 0 ? fenceBelow : positionOf(sorted[gap - 1]);
    int before = gap == count ? fenceAbove : positionOf(sorted[gap]);
    land(v, after, before, predecessors - countBelow - gap);
    return true;
  }

  private void makeRoom(int count) {
    if (count >= keys.length) {
      keys = new long[Math.max(count + 1, 2 * keys.length + 2 * FEW)];
      sorted = new long[keys.length];
      toll = new long[keys.length];
      binToll = new long[Math.min(keys.length, MAX_BINS)];
      binFloor = new long[binToll.length];
    }
  }

  private static int positionOf(long key) {
    return (int) (key >> Integer.SIZE);
  }

  /** Keeps the keys from one position to another, both included, and counts them. */
  private int keepBetween(int low, int high, int count) {
    int kept = 0;
    int below = fenceBelow;
    int above = fenceAbove;
    int dropped = 0;
    for (int i = 0; i < count; i++) {
      int at = positionOf(keys[i]);
      int isBelow = (at - low) >> 31;
      int isAbove = (high - at) >> 31;
      keys[kept] = keys[i];
      kept += 1 + (isBelow | isAbove);
      dropped -= isBelow;
      below = Math.max(below, at | ~isBelow);
      above = Math.min(above, at | (~isAbove & Placement.LENGTH));
    }
    fenceBelow = below;
    fenceAbove = above;
    countBelow += dropped;
    return kept;
  }

  /** Drops the bins at both ends in which no gap can be as cheap as the best border of two bins. */
  private int thinOut(int low, int high, int count) {
    int wanted = Math.min(count / 2, MAX_BINS);
    int shift = Integer.SIZE - Integer.numberOfLeadingZeros((high - low) / wanted);
    int bins = ((high - low) >> shift) + 1;
    Arrays.fill(binToll, 0, bins, 0);
    Arrays.fill(binFloor, 0, bins, 0);
    for (int i = 0; i < count; i++) {
      int bin = (positionOf(keys[i]) - low) >> shift;
      long change = toll[(int) keys[i]];
      binToll[bin] += change;
      binFloor[bin] += change & change >> 63;
    }
    long cost = 0;
    long least = 0;
    for (int bin = 0; bin < bins; bin++) {
      binFloor[bin] += cost;
      cost += binToll[bin];
      least += (cost - least) & (cost - least) >> 63;
    }
    int first = 0;
    while (binFloor[first] > least) {
      first++;
    }
    while (binFloor[bins - 1] > least) {
      bins--;
    }
    long end = Math.min(high + 1, low + ((long) bins << shift));
    return keepBetween(low + (first << shift), (int) end - 1, count);
  }

  private void sort(int count) {
    if (count > MOST_TO_SORT_BY_COUNTING) {
      System.arraycopy(keys, 0, sorted, 0, count);
      Arrays.sort(sorted, 0, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      long smaller = 0;
      for (int j = 0; j < count; j++) {
        smaller += (keys[j] - keys[i]) >>> 63;
      }
      sorted[(int) smaller] = keys[i];
    }
  }

  /**
   * A random one of the cheapest gaps, as the number of sorted neighbours before it. It is the one
   * at the present position only if no other is as cheap.
   */
  private int cheapestGap(int count, int present) {
    long cost = 0;
    long least = 0;
    int own = (fenceBelow < present && present < fenceAbove) ? 0 : -count - 1;
    for (int i = 0; i < count; i++) {
      cost += toll[(int) sorted[i]];
      least += (cost - least) & (cost - least) >> 63;
      own += (positionOf(sorted[i]) - present) >>> 31;
      // The keys are sorted by now, so their array is free for the costs, and then for the ties.
      keys[i + 1] = cost;
    }
    keys[0] = 0;
    if (own >= 0) {
      keys[own]++;
    }
    int ties = 0;
    for (int gap = 0; gap <= count; gap++) {
      long excess = keys[gap] - least;
      keys[ties] = gap;
      ties += (int) ((excess - 1) >>> 63);
    }
    return ties == 0 ? own : (int) keys[rng.nextInt(ties)];
  }

  /**
   * Lands near an edge of the gap, which leaves the most room for a neighbour's move to restore an
   * arc.
   *
   * @param pull the number of cut arcs that end after the gap, less those that end before it
   */
  private void land(int v, int after, int before, int pull) {
    int room = before - after - 1;
    if (room > 0) {
      int inset = rng.nextInt(room) >> EDGE_BITS;
      int early = (2 * pull - lean) >> 31;
      position[v] = ((after + 1 + inset) & early) | ((before - 1 - inset) & ~early);
    }
  }
}
