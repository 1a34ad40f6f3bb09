package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.IntList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded graphs, and slow but plain checks that share no logic with the solver. */
final class TestGraphs {
  private TestGraphs() {}

  /** Has loops, parallel and opposite arcs, zero and decimal weights, and kept arcs. */
  static Digraph awkward(Random random, int maxVertices) {
    int n = 1 + random.nextInt(maxVertices);
    int style = random.nextInt(4);
    Digraph.Builder builder = Digraph.builder().ensureVertices(n);
    List<Integer> kept = new ArrayList<>();
    boolean keeps = random.nextBoolean();
    for (int arc = 0, m = random.nextInt(4 * n); arc < m; arc++) {
      int from = random.nextInt(n);
      int to = random.nextInt(n);
      BigDecimal weight =
          switch (style) {
            case 0 -> BigDecimal.ONE;
            case 1 -> BigDecimal.valueOf(random.nextInt(4));
            case 2 -> BigDecimal.valueOf(random.nextInt(500), 2);
            default -> BigDecimal.valueOf(1_000_000_000L + random.nextInt(3));
          };
      builder.addArc(from, to, weight);
      if (keeps && from > to && random.nextInt(3) == 0) {
        kept.add(arc);
      }
    }
    return builder.build().keeping(kept.stream().mapToInt(arc -> arc).toArray());
  }

  static Digraph uniform(int vertices, int arcs, long seed) {
    Random random = new Random(seed);
    Digraph.Builder builder = Digraph.builder().ensureVertices(vertices);
    for (int arc = 0; arc < arcs; arc++) {
      builder.addArc(random.nextInt(vertices), random.nextInt(vertices));
    }
    return builder.build();
  }

  /** Each pair of numbers is an arc. */
  static Digraph of(int... ends) {
    Digraph.Builder builder = Digraph.builder();
    for (int i = 0; i < ends.length; i += 2) {
      builder.addArc(ends[i], ends[i + 1]);
    }
    return builder.build();
  }

  /** Tries every order, by the set of vertices that it starts with. */
  static BigDecimal optimum(Digraph graph) {
    BigDecimal[] best = new BigDecimal[1 << graph.vertexCount()];
    best[0] = BigDecimal.ZERO;
    for (int placed = 0; placed < best.length; placed++) {
      for (int v = 0; v < graph.vertexCount() && best[placed] != null; v++) {
        int next = placed | 1 << v;
        BigDecimal cost = next == placed ? null : best[placed];
        for (int arc = 0; arc < graph.arcCount() && cost != null; arc++) {
          if (graph.from(arc) == v && (next >> graph.to(arc) & 1) == 1) {
            cost = graph.isKept(arc) ? null : cost.add(graph.weight(arc));
          }
        }
        if (cost != null && (best[next] == null || cost.compareTo(best[next]) < 0)) {
          best[next] = cost;
        }
      }
    }
    return best[best.length - 1];
  }

  static void assertValid(Digraph graph, Solution solution) {
    int[] order = solution.order();
    assertThat(Arrays.stream(order).sorted().toArray())
        .isEqualTo(IntStream.range(0, graph.vertexCount()).toArray());
    int[] rank = new int[order.length];
    IntStream.range(0, order.length).forEach(place -> rank[order[place]] = place);
    int[] backward =
        IntList.where(graph.arcCount(), arc -> rank[graph.from(arc)] >= rank[graph.to(arc)]);
    assertThat(solution.cut()).isEqualTo(backward);
    assertThat(Arrays.stream(backward).filter(graph::isKept).count()).isZero();
    assertThat(solution.weight())
        .isEqualByComparingTo(
            Arrays.stream(backward)
                .mapToObj(graph::weight)
                .reduce(BigDecimal.ZERO, BigDecimal::add))
        .isGreaterThanOrEqualTo(solution.lowerBound());
  }

  static void assertMinimal(Digraph graph, Solution solution) {
    assertThat(solution.isMinimal()).isTrue();
    for (int arc : solution.cut()) {
      assertThat(uncutDistance(graph, solution, graph.to(arc), graph.from(arc))).isNotNegative();
    }
  }

  /** The fewest uncut arcs from one vertex to another, or -1. */
  static int uncutDistance(Digraph graph, Solution solution, int source, int target) {
    int[] cut = solution.cut();
    int[] distance = new int[graph.vertexCount()];
    Arrays.fill(distance, -1);
    distance[source] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      int v = queue.remove();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        if (graph.from(arc) == v
            && distance[graph.to(arc)] < 0
            && Arrays.binarySearch(cut, arc) < 0) {
          distance[graph.to(arc)] = distance[v] + 1;
          queue.add(graph.to(arc));
        }
      }
    }
    return distance[target];
  }

  static boolean reaches(Digraph graph, BitSet cut, int source, int target) {
    BitSet reached = new BitSet();
    reached.set(source);
    for (int known = 0; known < reached.cardinality() && !reached.get(target); ) {
      known = reached.cardinality();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        if (reached.get(graph.from(arc)) && !cut.get(arc)) {
          reached.set(graph.to(arc));
        }
      }
    }
    return reached.get(target);
  }

  static void assertClosedWalk(Digraph graph, int[] arcs) {
    assertThat(arcs).isNotEmpty();
    for (int i = 0; i < arcs.length; i++) {
      assertThat(graph.to(arcs[i])).isEqualTo(graph.from(arcs[(i + 1) % arcs.length]));
    }
  }

  /** Checks the certificate, and returns what it proves before any rounding up. */
  static BigDecimal certified(Digraph graph, Solution solution) {
    Certificate certificate = solution.certificate().orElseThrow();
    BigInteger[] load = new BigInteger[graph.arcCount()];
    Arrays.fill(load, BigInteger.ZERO);
    BigInteger total = BigInteger.ZERO;
    for (int cycle = 0; cycle < certificate.cycleCount(); cycle++) {
      assertClosedWalk(graph, certificate.cycle(cycle));
      assertThat(certificate.amount(cycle)).isPositive();
      total = total.add(certificate.amount(cycle));
      for (int arc : certificate.cycle(cycle)) {
        load[arc] = load[arc].add(certificate.amount(cycle));
      }
    }
    BigDecimal denominator = new BigDecimal(certificate.denominator());
    for (int arc = 0; arc < load.length; arc++) {
      if (!graph.isKept(arc)) {
        assertThat(new BigDecimal(load[arc]))
            .isLessThanOrEqualTo(graph.weight(arc).multiply(denominator));
      }
    }
    return new BigDecimal(total).divide(denominator, 40, RoundingMode.DOWN);
  }
}
