package dev.arcbreak.bench.streamrank;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.StreamOptions;
import java.util.List;

/** The yardstick that holds all comparisons, and moves one vertex at a time. */
record InMemory(int[][] weights) {
  static InMemory of(int size, ArcSource source) {
    return new InMemory(PassRunner.over(source, StreamOptions.defaults()).run(new Collect(size)));
  }

  long cost(List<String> names) {
    int[] order = names.stream().mapToInt(Integer::parseInt).toArray();
    long cost = 0;
    for (int later = 0; later < order.length; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        cost += weights[order[later]][order[earlier]];
      }
    }
    return cost;
  }

  /** The cost once no move of a single vertex gains. */
  long insertionSearch(List<String> start) {
    int[] order = start.stream().mapToInt(Integer::parseInt).toArray();

    long cost = cost(start);
    for (long before = Long.MAX_VALUE; cost < before; ) {
      before = cost;
      for (int vertex : order.clone()) {
        cost -= insert(order, vertex);
      }
    }
    return cost;
  }

  private long insert(int[] order, int vertex) {
    int now = 0;
    int best = 0;
    long sum = 0;
    long current = 0;
    long least = 0;
    int others = 0;
    for (int other : order) {
      if (other == vertex) {
        now = others;
        current = sum;
      } else {
        order[others++] = other;
        sum += weights[vertex][other] - weights[other][vertex];
        best = sum < least ? others : best;
        least = Math.min(least, sum);
      }
    }
    int place = least < current ? best : now;
    System.arraycopy(order, place, order, place + 1, others - place);
    order[place] = vertex;
    return current - least;
  }

  private record Collect(int size) implements Pass<int[][]> {
    @Override
    public int[][] init() {
      return new int[size][size];
    }

    @Override
    public void accept(int[][] state, ArcBatch arcs) {
      for (int i = 0; i < arcs.size(); i++) {
        state[(int) arcs.from()[i]][(int) arcs.to()[i]] += (int) arcs.weights()[i];
      }
    }

    @Override
    public int[][] merge(int[][] one, int[][] other) {
      throw new UnsupportedOperationException("this machine's runner keeps one state");
    }
  }
}
