package dev.arcbreak.search;

import dev.arcbreak.graph.Rng;

/**
 * Moves a vertex into a random one of the gaps between its neighbours where it costs least. Only
 * the neighbours from its first successor to its last predecessor matter, the <em>contested</em>
 * ones. For one thread.
 */
final class BestPosition {

  private static final int ARCS_PER_RUN = 512;

  private final NeighbourPositions out;
  private final NeighbourPositions in;
  private final int[] position;
  private final int lean;
  private final Rng rng;
  private final Gaps gaps = new Gaps();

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
    gaps.begin(count);
    long[] keys = gaps.keys;
    int busy =
        out.list(v, 1, 0, keys, gaps.toll, firstBusy, endBusy)
            | in.list(v, -1, successors, keys, gaps.toll, firstBusy, endBusy);
    if (busy < 0) {
      return false;
    }
    int firstSuccessor = Line.LENGTH;
    for (int i = 0; i < successors; i++) {
      firstSuccessor = Math.min(firstSuccessor, Gaps.positionOf(keys[i]));
    }
    int lastPredecessor = -1;
    for (int i = successors; i < count; i++) {
      lastPredecessor = Math.max(lastPredecessor, Gaps.positionOf(keys[i]));
    }
    if (lastPredecessor < firstSuccessor) {
      land(v, lastPredecessor, firstSuccessor, 0);
      return true;
    }
    int predecessors = count - successors;

    gaps.keepBetween(firstSuccessor, lastPredecessor);
    int choice = drawElsewhere(gaps.price(firstSuccessor, lastPredecessor, 0), position[v]);
    land(v, gaps.after(choice), gaps.before(choice), gaps.pull(choice, predecessors));
    return true;
  }

  /** A random choice, which holds the present position only if there is no other. */
  private int drawElsewhere(int choices, int present) {
    int own = 0;
    while (own < choices && gaps.before(own) <= present) {
      own++;
    }
    if (own == choices || gaps.after(own) >= present) {
      return rng.nextInt(choices);
    } else if (choices == 1) {
      return own;
    }
    int other = rng.nextInt(choices - 1);
    return other < own ? other : other + 1;
  }

  private void land(int v, int after, int before, int pull) {
    if (before - after > 1) {
      position[v] = Line.nearEdge(after, before, pull, lean, (int) (rng.nextLong() >>> 32));
    }
  }
}
