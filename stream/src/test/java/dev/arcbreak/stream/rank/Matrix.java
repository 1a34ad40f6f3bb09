package dev.arcbreak.stream.rank;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.stream.Arc;
import dev.arcbreak.stream.ArcSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A whole input in memory, for plain versions of the algorithms. */
final class Matrix {
  final int size;
  final int[][] weight;

  Matrix(int size, ArcSource source) {
    this.size = size;
    this.weight = new int[size][size];
    Arc.listOf(source)
        .forEach(arc -> weight[(int) arc.from()][(int) arc.to()] += (int) arc.weight());
  }

  static List<Integer> numbers(List<String> names) {
    return names.stream().map(Integer::valueOf).toList();
  }

  long cost(List<Integer> order) {
    assertThat(new HashSet<>(order)).hasSize(size).hasSize(order.size());
    long cost = 0;
    for (int later = 0; later < size; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        cost += weight[order.get(later)][order.get(earlier)];
      }
    }
    return cost;
  }

  /** The recounted cost, which must be the one reported, if any. */
  long cost(Ranking ranking) {
    long cost = cost(numbers(ranking.order()));
    ranking.weight().ifPresent(reported -> assertThat(reported.longValueExact()).isEqualTo(cost));
    return cost;
  }

  long optimum() {
    long[] best = new long[1 << size];
    for (int set = 1; set < best.length; set++) {
      best[set] = Long.MAX_VALUE;
      for (int last = 0; last < size; last++) {
        if ((set >> last & 1) != 0) {
          long cost = best[set ^ (1 << last)];
          for (int other = 0; other < size; other++) {
            cost += (set >> other & 1) * weight[last][other];
          }
          best[set] = Math.min(best[set], cost);
        }
      }
    }
    return best[best.length - 1];
  }

  /** The cost after moving single vertices until none gains. */
  long costAfterInsertions(List<Integer> start) {
    List<Integer> order = new ArrayList<>(start);
    for (long before = Long.MAX_VALUE; cost(order) < before; ) {
      before = cost(order);
      for (Integer vertex : start) {
        order.remove(vertex);
        long change = 0;
        long least = 0;
        int best = 0;
        for (int place = 0; place < order.size(); place++) {
          change += weight[vertex][order.get(place)] - weight[order.get(place)][vertex];
          if (change < least) {
            least = change;
            best = place + 1;
          }
        }
        order.add(best, vertex);
      }
    }
    return cost(order);
  }

  /** Quicksort, with each list's first vertex as its pivot. */
  List<Integer> kwikSort(List<Integer> byPriority) {
    if (byPriority.isEmpty()) {
      return byPriority;
    }
    int pivot = byPriority.get(0);
    List<Integer> order =
        new ArrayList<>(kwikSort(byPriority.stream().filter(v -> weight[v][pivot] > 0).toList()));
    order.add(pivot);
    order.addAll(kwikSort(byPriority.stream().filter(v -> weight[pivot][v] > 0).toList()));
    return order;
  }

  /** By transitive closure; a component that reaches more comes first. */
  List<Set<Integer>> components() {
    BitSet[] reach = new BitSet[size];
    for (int from = 0; from < size; from++) {
      reach[from] = new BitSet();
      for (int to = 0; to < size; to++) {
        reach[from].set(to, from == to || weight[from][to] > 0);
      }
    }
    for (int via = 0; via < size; via++) {
      for (BitSet reached : reach) {
        if (reached.get(via)) {
          reached.or(reach[via]);
        }
      }
    }
    Map<Integer, Set<Integer>> groups = new TreeMap<>();
    for (int vertex = 0; vertex < size; vertex++) {
      groups.computeIfAbsent(-reach[vertex].cardinality(), key -> new HashSet<>()).add(vertex);
    }
    return List.copyOf(groups.values());
  }
}
