package dev.arcbreak.graph;

/**
 * Vertices that stand side by side in runs, each of which is one vertex of a smaller graph.
 *
 * @param first the first vertex of each run
 * @param next the vertex that follows each in its run, or {@link #END}
 */
public record Runs(int[] first, int[] next) {
  public static final int END = -1;

  public int count() {
    return first.length;
  }

  /** The run of each vertex. */
  public int[] numbers() {
    int[] runOf = new int[next.length];
    for (int run = 0; run < first.length; run++) {
      for (int v = first[run]; v != END; v = next[v]) {
        runOf[v] = run;
      }
    }
    return runOf;
  }

  /** Turns an order of the runs into one of their vertices. */
  public int[] expand(int[] order) {
    int[] vertices = new int[next.length];
    int count = 0;
    for (int run : order) {
      for (int v = first[run]; v != END; v = next[v]) {
        vertices[count++] = v;
      }
    }
    return vertices;
  }
}
