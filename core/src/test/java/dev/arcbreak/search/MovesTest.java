package dev.arcbreak.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Tuning;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each fast move against a plain twin that prices everything by recounting. */
class MovesTest {
  @Test
  void gapsOffersExactlyTheGapsWithinTheTolerance() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      Arcs arcs = simpleGraph(random, 4 + random.nextInt(90), random.nextDouble(), round % 3);
      int[] position = scattered(random, arcs.vertexCount());
      int v = random.nextInt(position.length);
      long tolerance = random.nextInt(3) * arcs.weight(0);
      Set<Integer> expected = plainGaps(arcs, position, v, tolerance);
      Gaps gaps = new Gaps();
      int choices = Neighbours.of(arcs).price(v, position, tolerance, gaps);
      Set<Integer> offered = new TreeSet<>();
      for (int choice = 0; choice < choices; choice++) {
        offered.add(gaps.after(choice));
      }
      assertThat(offered).isEqualTo(expected);
    }
  }

  @Test
  void aColdMoveEndsInTheBestGap() {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      Arcs arcs = simpleGraph(random, 4 + random.nextInt(40), random.nextDouble(), round % 3);
      int[] position = scattered(random, arcs.vertexCount());
      Mover mover = new Mover(Neighbours.of(arcs), position, new Rng(round));
      for (int v = 0; v < position.length; v += 3) {
        long best = plainGapCosts(arcs, position, v).values().stream().min(Long::compare).get();
        mover.sweep(v, v + 1, 0);
        assertThat(Orders.cost(arcs, position)).isEqualTo(best);
      }
    }
  }

  @Test
  void aDragMovesTheSameGroupAsItsPlainTwin() {
    Random random = new Random(3);
    int groups = 0;
    for (int round = 0; round < 3000; round++) {
      // Seven vertices stay within the drag's limits, and weights of 2^k never tie.
      Arcs shape = simpleGraph(random, 7, 0.5, 0);
      int[] powers = Orders.identity(shape.count());
      new Rng(round).shuffle(powers);
      long[] weights = Arrays.stream(powers).mapToLong(power -> 1L << power).toArray();
      Arcs arcs = new Arcs(7, shape.from(), shape.to(), weights);
      int[] position = scattered(random, 7);
      for (int arc : cutAt(arcs, position)) {
        groups += dragBothWays(arcs, position, arc, random.nextInt(1 << random.nextInt(8)));
      }
    }
    assertThat(groups).isGreaterThan(500);
  }

  /** Pulls on the graph and pushes on its mirror image; returns 1 if several vertices moved. */
  private static int dragBothWays(Arcs arcs, int[] before, int arc, long tolerance) {
    int tail = arcs.from()[arc];
    int head = arcs.to()[arc];
    Set<Integer> group = new LinkedHashSet<>();
    plainPrice(arcs, before, tail, head, tolerance, group);
    int[] expected = before.clone();
    for (int v : group) {
      expected[v] =
          before[head] - 1 - (int) group.stream().filter(w -> before[w] > before[v]).count();
    }
    long change = Orders.cost(arcs, expected) - Orders.cost(arcs, before);
    boolean accepted = !group.isEmpty() && change <= tolerance;
    int[] cut = cutAt(arcs, accepted ? expected : before);

    int[] pulled = before.clone();
    Dragger puller = new Dragger(Neighbours.of(arcs), pulled, new Rng(arc));
    assertThat(puller.drag(tail, head, false, tolerance)).isEqualTo(accepted ? change : 0);
    assertThat(cutAt(arcs, pulled)).isEqualTo(cut);

    Arcs turned = new Arcs(7, arcs.weights(), arcs.to(), arcs.from());
    int[] pushed = Arrays.stream(before).map(at -> Line.LENGTH - 1 - at).toArray();
    new Dragger(Neighbours.of(turned), pushed, new Rng(arc)).drag(tail, head, true, tolerance);
    assertThat(cutAt(turned, pushed)).isEqualTo(cut);
    return accepted && group.size() > 1 ? 1 : 0;
  }

  private static long plainPrice(
      Arcs arcs, int[] position, int v, int anchor, long cap, Set<Integer> group) {
    Set<Integer> before = new HashSet<>(group);
    long blockers =
        IntStream.range(0, arcs.count())
            .filter(a -> arcs.to()[a] == v && isPassed(arcs.from()[a], v, anchor, position, group))
            .count();
    if (blockers > (before.isEmpty() ? Tuning.LEADER_BLOCKERS : Tuning.FOLLOWER_BLOCKERS)) {
      return Long.MAX_VALUE;
    }
    group.add(v);
    long cost = 0;
    for (int arc = 0; arc < arcs.count() && before.isEmpty(); arc++) {
      if (arcs.from()[arc] == v && isPassed(arcs.to()[arc], v, anchor, position, group)) {
        cost -= arcs.weight(arc);
      }
    }
    for (int arc = 0; arc < arcs.count(); arc++) {
      int tail = arcs.from()[arc];
      if (arcs.to()[arc] == v && isPassed(tail, v, anchor, position, group)) {
        long limit = Math.min(arcs.weight(arc), cap - cost);
        long along =
            tail == anchor
                ? Long.MAX_VALUE
                : plainPrice(arcs, position, tail, anchor, limit, group);
        cost += Math.min(arcs.weight(arc), along);
        if (cost > cap) {
          break;
        }
      }
    }
    if (cost > cap) {
      group.retainAll(before);
      return Long.MAX_VALUE;
    }
    return cost;
  }

  private static boolean isPassed(int other, int v, int anchor, int[] at, Set<Integer> group) {
    return !group.contains(other) && at[other] >= at[anchor] && at[other] < at[v];
  }

  private static Set<Integer> plainGaps(Arcs arcs, int[] position, int v, long tolerance) {
    TreeMap<Integer, Long> costs = plainGapCosts(arcs, position, v);
    long least = costs.values().stream().min(Long::compare).get();
    costs.values().removeIf(cost -> cost > least + tolerance);
    return costs.keySet();
  }

  /** The whole cost with v in each gap, by the position at which the gap begins. */
  private static TreeMap<Integer, Long> plainGapCosts(Arcs arcs, int[] position, int v) {
    TreeMap<Integer, Long> costs = new TreeMap<>();
    costs.put(-1, 0L);
    for (int arc = 0; arc < arcs.count(); arc++) {
      if (arcs.from()[arc] == v || arcs.to()[arc] == v) {
        costs.put(position[arcs.from()[arc] ^ arcs.to()[arc] ^ v], 0L);
      }
    }
    int[] moved = position.clone();
    costs.replaceAll(
        (after, unknown) -> {
          moved[v] = after + 1;
          return Orders.cost(arcs, moved);
        });
    return costs;
  }

  /** Weights of kind 0 are all 1, of kind 1 small, and of kind 2 beyond 32 bits. */
  private static Arcs simpleGraph(Random random, int n, double density, int kind) {
    int[] from = new int[n * n];
    int[] to = new int[n * n];
    long[] weights = new long[n * n];
    int count = 0;
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        if (count == 0 || random.nextDouble() < density) {
          from[count] = random.nextBoolean() ? a : b;
          to[count] = a ^ b ^ from[count];
          weights[count++] = kind == 0 ? 1 : (1L + random.nextInt(9)) << (kind == 1 ? 0 : 33);
        }
      }
    }
    return new Arcs(
        n, Arrays.copyOf(from, count), Arrays.copyOf(to, count), Arrays.copyOf(weights, count));
  }

  /** Distinct positions with room between them. */
  private static int[] scattered(Random random, int n) {
    return random.ints(1, 1 << 14).distinct().limit(n).map(cell -> cell << 16).toArray();
  }

  private static int[] cutAt(Arcs arcs, int[] position) {
    return Orders.arcsSpanning(arcs, position, Integer.MIN_VALUE, 0, Workers.single());
  }
}
