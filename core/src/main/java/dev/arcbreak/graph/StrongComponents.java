package dev.arcbreak.graph;

/**
 * A graph's strong components, numbered so that every arc between two of them leads to a higher
 * number.
 *
 * @param of the component of each vertex
 */
public record StrongComponents(int count, int[] of) {
  public static StrongComponents find(Adjacency out) {
    return find(out.vertexCount(), out.start(), out.neighbour());
  }

  /** Tarjan's method on explicit stacks, in linear time. */
  public static StrongComponents find(int vertexCount, int[] start, int[] successor) {
    // 0 while unseen, then the lowest visit number reachable, then minus the finishing number.
    int[] low = new int[vertexCount];
    int[] path = new int[vertexCount];
    int[] cursor = new int[vertexCount];
    int[] visitOnPath = new int[vertexCount];
    int[] open = new int[vertexCount];
    int openCount = 0;
    int visits = 0;
    int count = 0;
    // Later roots come first, so that unrelated components keep the order of their vertices.
    for (int root = vertexCount - 1; root >= 0; root--) {
      int depth = -1;
      int entering = low[root] == 0 ? root : -1;
      while (entering >= 0 || depth >= 0) {
        if (entering >= 0) {
          path[++depth] = entering;
          cursor[depth] = start[entering];
          low[entering] = ++visits;
          visitOnPath[depth] = visits;
          open[openCount++] = entering;
          entering = -1;
        }
        int v = path[depth];
        int slot = cursor[depth];
        int lowest = low[v];
        for (int end = start[v + 1]; slot < end; slot++) {
          int reach = low[successor[slot]];
          if (reach == 0) {
            entering = successor[slot];
            break;
          }
          lowest = reach > 0 && reach < lowest ? reach : lowest;
        }
        cursor[depth] = slot;
        low[v] = lowest;
        if (entering < 0 && lowest == visitOnPath[depth--]) {
          count++;
          do {
            low[open[--openCount]] = -count;
          } while (open[openCount] != v);
        }
      }
    }
    for (int v = 0; v < vertexCount; v++) {
      low[v] += count;
    }
    return new StrongComponents(count, low);
  }
}
