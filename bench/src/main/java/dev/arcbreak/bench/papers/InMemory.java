package dev.arcbreak.bench.papers;

import dev.arcbreak.stream.ArcSource;
import java.io.IOException;
import java.util.List;

/** The yardstick that holds all comparisons, and moves one vertex at a time. */
record InMemory(int[][] weights) {
  static InMemory of(int size, ArcSource source) throws IOException {
    int[][] weights = new int[size][size];
    source.forEachBatch(
        arcs -> {
          for (int i = 0; i < arcs.size(); i++) {
            weights[(int) arcs.from()[i]][(int) arcs.to()[i]] += (int) arcs.weights()[i];
          }
        });
    return new InMemory(weights);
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
}
