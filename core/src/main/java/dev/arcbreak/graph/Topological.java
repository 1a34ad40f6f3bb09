package dev.arcbreak.graph;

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
    IntList order = new IntList();
    if (walk(preferred, acyclic, order).length > 0) {
      throw new IllegalStateException("the arcs to respect form a cycle");
    }
    return order.toArray();
  }

  /** The arcs of some cycle, or nothing if the graph is acyclic. */
  public static int[] anyCycle(Arcs arcs) {
    return walk(Orders.identity(arcs.vertexCount()), arcs, new IntList());
  }

  /** Depth first against the arcs; returns the first cycle met. */
  private static int[] walk(int[] roots, Arcs arcs, IntList order) {
    Adjacency in = Adjacency.into(arcs);
    int[] cursor = in.start().clone();
    byte[] state = new byte[arcs.vertexCount()];
    IntList path = new IntList();
    for (int root : roots) {
      if (state[root] == 0) {
        state[root] = ON_PATH;
        path.add(root);
      }
      while (!path.isEmpty()) {
        int v = path.get(path.size() - 1);
        if (cursor[v] == in.start()[v + 1]) {
          state[v] = PLACED;
          order.add(path.removeLast());
          continue;
        }
        int predecessor = in.neighbour()[cursor[v]++];
        if (state[predecessor] == ON_PATH) {
          return cycleBackTo(predecessor, path, in, cursor);
        } else if (state[predecessor] == 0) {
          state[predecessor] = ON_PATH;
          path.add(predecessor);
        }
      }
    }
    return new int[0];
  }

  private static int[] cycleBackTo(int first, IntList path, Adjacency in, int[] cursor) {
    IntList cycle = new IntList();
    int v;
    do {
      v = path.removeLast();
      cycle.add(in.arc()[cursor[v] - 1]);
    } while (v != first);
    return cycle.toArray();
  }
}
