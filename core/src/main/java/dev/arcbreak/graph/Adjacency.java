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
    Groups ids = Groups.of(vertexCount, near);
    return new Adjacency(ids.start(), ids.item(), Orders.pick(far, ids.item()));
  }

  public int vertexCount() {
    return start.length - 1;
  }

  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }
}
