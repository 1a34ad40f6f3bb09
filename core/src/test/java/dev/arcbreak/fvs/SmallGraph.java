package dev.arcbreak.fvs;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A graph whose sets of vertices are bits, so that every answer can be tried. */
record SmallGraph(int[] successors, long[] weights, int kept) implements VertexCosts {
  /** Rich in 2-cycles, and without loops. Every other one has weights, and some keep a vertex. */
  static SmallGraph random(int seed) {
    Random random = new Random(seed);
    int size = 6 + random.nextInt(5);
    int[] successors = new int[size];
    double mutual = 0.4 + 0.6 * random.nextDouble();
    for (int pairs = size + random.nextInt(2 * size); pairs > 0; pairs--) {
      int from = random.nextInt(size);
      int to = (from + 1 + random.nextInt(size - 1)) % size;
      successors[from] |= 1 << to;
      successors[to] |= random.nextDouble() < mutual ? 1 << from : 0;
    }
    long[] weights = new long[size];
    Arrays.setAll(weights, v -> seed % 2 == 0 ? 1 : 1 + random.nextInt(3));
    return new SmallGraph(successors, weights, seed % 3 == 0 ? 1 << random.nextInt(size) : 0);
  }

  int size() {
    return weights.length;
  }

  boolean isWeighted() {
    return Arrays.stream(weights).anyMatch(weight -> weight != 1);
  }

  SmallGraph withArcs(BiPredicate<Integer, Integer> has) {
    int[] others = new int[size()];
    for (int pair = 0; pair < size() * size(); pair++) {
      others[pair / size()] |= has.test(pair / size(), pair % size()) ? 1 << pair % size() : 0;
    }
    return new SmallGraph(others, weights, kept);
  }

  EditableGraph editable() {
    EditableGraph graph = new EditableGraph(size(), 0);
    for (int pair = 0; pair < size() * size(); pair++) {
      if ((successors[pair / size()] >> pair % size() & 1) == 1) {
        graph.add(pair / size(), pair % size());
      }
    }
    return graph;
  }

  /** The sets whose removal leaves no cycle and every kept vertex, ascending. */
  int[] answers() {
    boolean[] acyclic = new boolean[1 << size()];
    acyclic[0] = true;
    for (int set = 1; set < acyclic.length; set++) {
      for (int v = 0; v < size() && !acyclic[set]; v++) {
        acyclic[set] = (set >> v & 1) == 1 && (successors[v] & set) == 0 && acyclic[set ^ 1 << v];
      }
    }
    int all = acyclic.length - 1;
    return IntStream.rangeClosed(0, all)
        .filter(set -> acyclic[all ^ set] && (set & kept) == 0)
        .toArray();
  }

  long optimum() {
    return least(Arrays.stream(answers()));
  }

  long least(IntStream sets) {
    return sets.mapToLong(this::weightOf).min().orElseThrow();
  }

  private long weightOf(int set) {
    long sum = 0;
    for (int v = 0; v < size(); v++) {
      sum += (set >> v & 1) * weights[v];
    }
    return sum;
  }

  @Override
  public BigDecimal weight(int vertex) {
    return BigDecimal.valueOf(weights[vertex]);
  }

  @Override
  public boolean isKept(int vertex) {
    return (kept >> vertex & 1) == 1;
  }

  @Override
  public boolean isNoDearer(int vertex, int other) {
    return isKept(other) || (!isKept(vertex) && weights[vertex] <= weights[other]);
  }
}
