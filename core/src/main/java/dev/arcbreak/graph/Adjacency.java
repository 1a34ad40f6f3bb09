package dev.arcbreak.graph;

/**
 * The arcs at each vertex, in one direction. Those of vertex v fill the slots from {@code start[v]}
 * up to {@code start[v + 1]}, by ascending id.
 *
 * @param arc the id of the arc in each slot
 * @param neighbour that arc's other end
 */
public record Adjacency(int[] start, int[] arc, int[] neighbour) {
  public static Adjacency outOf(Arcs arcs) {
    return group(arcs.vertexCount(), arcs.from(), arcs.to());
  }

  public static Adjacency into(Arcs arcs) {
    return group(arcs.vertexCount(), arcs.to(), arcs.from());
  }

  private static Adjacency group(int vertexCount, int[] near, int[] far) {
    int[] start = new int[vertexCount + 1];
    for (int v : near) {
      start[v]++;
    }
    for (int v = 0; v < vertexCount; v++) {
      start[v + 1] += start[v];
    }
    int[] arc = new int[near.length];
    int[] neighbour = new int[near.length];
    for (int id = near.length - 1; id >= 0; id--) {
      int slot = --start[near[id]];
      arc[slot] = id;
      neighbour[slot] = far[id];
    }
    return new Adjacency(start, arc, neighbour);
  }

  public int vertexCount() {
    return start.length - 1;
  }

  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }
}
