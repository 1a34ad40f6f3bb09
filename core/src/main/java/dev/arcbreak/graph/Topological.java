package dev.arcbreak.graph;

import java.util.BitSet;

/** Orders that respect a set of arcs and otherwise stay close to a given order. */
public final class Topological {
  private static final byte ON_PATH = 1;
  private static final byte PLACED = 2;

  private Topological() {}

  /**
   * Takes the vertices in the preferred order, pulling each one's missing ancestors in front of it.
   * An order that respects the arcs comes back unchanged. The arcs must be acyclic.
   */
  public static int[] closestTo(int[] preferred, Arcs acyclic) {
    return closestTo(preferred, acyclic, new BitSet());
  }

  /** The same for the arcs that a cut leaves. */
  public static int[] closestTo(int[] preferred, Arcs arcs, BitSet cut) {
    int[] heads = arcs.to().clone();
    cut.stream().forEach(arc -> heads[arc] = -1);
    return closestTo(preferred, Groups.of(preferred.length, heads, arcs.from(), Workers.single()));
  }

  /** The same, given each vertex's predecessors. */
  public static int[] closestTo(int[] preferred, Groups predecessors) {
    int[] start = predecessors.start();
    int[] predecessor = predecessors.item();
    byte[] state = new byte[preferred.length];
    int[] path = new int[preferred.length];
    int[] slotOnPath = new int[preferred.length];
    int[] order = new int[preferred.length];
    int placed = 0;
    for (int root : preferred) {
      int depth = state[root] == PLACED ? -1 : 0;
      path[0] = root;
      slotOnPath[0] = start[root];
      while (depth >= 0) {
        int v = path[depth];
        state[v] = ON_PATH;
        int slot = slotOnPath[depth];
        int end = start[v + 1];
        while (slot < end && state[predecessor[slot]] == PLACED) {
          slot++;
        }
        slotOnPath[depth] = slot;
        if (slot == end) {
          state[v] = PLACED;
          order[placed++] = v;
          depth--;
        } else if (state[predecessor[slot]] == ON_PATH) {
          throw new IllegalStateException("the arcs to respect form a cycle");
        } else {
          path[++depth] = predecessor[slot];
          slotOnPath[depth] = start[predecessor[slot]];
        }
      }
    }
    return order;
  }

  /** Some order in which all arcs but the cut ones point forward. */
  public static int[] without(Arcs arcs, BitSet cut) {
    return closestTo(Orders.identity(arcs.vertexCount()), arcs, cut);
  }
}
