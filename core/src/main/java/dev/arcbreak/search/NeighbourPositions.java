package dev.arcbreak.search;

import dev.arcbreak.graph.ArcGroups;

/**
 * Where the neighbours on one side of a run of vertices lie. They are fetched in one short loop, in
 * which the cache misses overlap. Only the run's own vertices may move while it is in use.
 */
final class NeighbourPositions {
  private final ArcGroups side;
  private final int[] position;
  private int[] fetched = new int[0];
  private int firstVertex;
  private int firstSlot;

  NeighbourPositions(ArcGroups side, int[] position) {
    this.side = side;
    this.position = position;
  }

  /** How many neighbours the vertices from {@code first} up to {@code end} have. */
  int count(int first, int end) {
    return side.start()[end] - side.start()[first];
  }

  void fetch(int first, int end) {
    int count = count(first, end);
    if (count > fetched.length) {
      fetched = new int[Math.max(count, 2 * fetched.length)];
    }
    firstVertex = first;
    firstSlot = side.start()[first];
    int[] neighbour = side.farEnd();
    int[] into = fetched;
    int[] at = position;
    for (int i = 0, slot = firstSlot; i < count; i++) {
      into[i] = at[neighbour[slot + i]];
    }
  }

  /**
   * Lists the neighbours of v from an index on: each one's position above its index, and its weight
   * times the sign. The result is negative if one's number lies from the first busy up to the end.
   */
  int list(int v, long sign, int firstIndex, long[] keys, long[] toll, int firstBusy, int endBusy) {
    int[] neighbour = side.farEnd();
    int busy = 0;
    for (int slot = side.start()[v], end = side.start()[v + 1], i = firstIndex;
        slot < end;
        slot++) {
      int u = neighbour[slot];
      busy |= (u - endBusy) & ~(u - firstBusy);
      boolean mayHaveMoved = ((u - v) & ~(u - firstVertex)) < 0;
      toll[i] = sign * side.weight(slot);
      keys[i] = (long) (mayHaveMoved ? position[u] : fetched[slot - firstSlot]) << Integer.SIZE | i;
      i++;
    }
    return busy;
  }
}
