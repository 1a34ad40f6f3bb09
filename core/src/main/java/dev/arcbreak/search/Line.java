package dev.arcbreak.search;

/**
 * The line on which the searches place vertices. Its positions leave room between them, so that a
 * move changes only one. An arc between equal positions counts as cut.
 */
final class Line {
  static final int LENGTH_BITS = 30;
  static final int LENGTH = 1 << LENGTH_BITS;

  /** A vertex lands within this power of a half of its gap's length from the edge. */
  private static final int EDGE_BITS = 8;

  private Line() {}

  static int spacing(int vertexCount) {
    return LENGTH / Math.max(1, vertexCount);
  }

  /** Puts each vertex in the middle of its share of the line. */
  static void spaceEvenly(int[] order, int[] position) {
    int spacing = spacing(order.length);
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = spacing / 2 + i * spacing;
    }
  }

  /**
   * A random position near an edge of a gap that has room. The edge on the side where a vertex's
   * cut arcs end leaves the most room for the next move to restore one of them.
   *
   * @param pull the number of cut arcs that end after the gap, less those that end before it
   * @param lean 1 for the early edge where nothing pulls, and 0 for the late one
   */
  static int nearEdge(int after, int before, int pull, int lean, int random) {
    int inset = (int) (((random & 0xFFFFFFFFL) * (before - after - 1)) >>> (32 + EDGE_BITS));
    int early = (2 * pull - lean) >> 31;
    return ((after + 1 + inset) & early) | ((before - 1 - inset) & ~early);
  }
}
