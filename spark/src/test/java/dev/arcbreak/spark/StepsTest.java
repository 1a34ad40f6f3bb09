package dev.arcbreak.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the tasks do, without Spark: on one block whose keys are the vertices' numbers. */
class StepsTest {
  private static final int VERTICES = 12;
  private static final int SPACING = 1000;

  @Test
  void windowsNeverRaiseTheCostAndCountItExactly() {
    for (int seed = 0; seed < 200; seed++) {
      Arcs arcs = randomArcs(seed);
      Block block = blockOf(arcs);
      int[] rank = Orders.identity(VERTICES);
      new Rng(seed).shuffle(rank);
      View view = viewOf(block, Arrays.stream(rank).map(place -> place * SPACING).toArray());
      Stretches stretches =
          new Stretches(new int[] {seed % VERTICES * SPACING}, new double[] {0, 0.5, 1});
      Size limit = new Size(1 + seed % 7, seed % 9);

      int[] positions = new int[VERTICES];
      Tally tally = Tally.NONE;
      for (var parcel : Shuffles.listOf(Parcel.pack(view, stretches))) {
        Windows.Solved solved =
            new Windows(List.of(parcel._2())).solve(Arcbreak.solver().effort(0), limit);
        Placement placement = Placement.of(solved, parcel._1(), stretches, 1).next()._2();
        tally = tally.plus(Placement.unpack(List.of(placement), positions));
      }

      assertThat(tally.cost() + block.lostTwice() / 2)
          .isEqualTo(Orders.cost(arcs, ranksOf(positions)))
          .isLessThanOrEqualTo(Orders.cost(arcs, rank));
      assertThat((long) tally.windowVertices()).isLessThanOrEqualTo(limit.vertices());
      assertThat((long) tally.windowArcs()).isLessThanOrEqualTo(limit.arcs());
    }
  }

  @Test
  void aMoveIsTheBestForItsVertexAlone() {
    int moved = 0;
    for (int seed = 0; seed < 200; seed++) {
      Arcs arcs = randomArcs(seed);
      int[] before = IntStream.rangeClosed(1, VERTICES).map(place -> place * SPACING).toArray();
      int[] after = Moves.step(viewOf(blockOf(arcs), before.clone()), seed).own();
      for (int vertex = 0; vertex < VERTICES; vertex++) {
        if (after[vertex] != before[vertex]) {
          moved++;
          long least = Long.MAX_VALUE;
          for (int gap = 0; gap <= VERTICES; gap++) {
            least = Math.min(least, costWith(arcs, before, vertex, gap * SPACING + 1));
          }
          assertThat(costWith(arcs, before, vertex, after[vertex])).isEqualTo(least);
        }
      }
    }
    assertThat(moved).isBetween(1300, 1600);
  }

  private static long costWith(Arcs arcs, int[] positions, int vertex, int position) {
    int[] changed = positions.clone();
    changed[vertex] = position;
    return Orders.cost(arcs, ranksOf(changed));
  }

  private static int[] ranksOf(int[] positions) {
    return Orders.ranksOf(
        IntStream.range(0, VERTICES)
            .boxed()
            .sorted(Comparator.comparingInt(vertex -> positions[vertex]))
            .mapToInt(vertex -> vertex)
            .toArray());
  }

  /** With loops, parallel and opposite arcs, and for odd seeds weights from 0. */
  private static Arcs randomArcs(int seed) {
    Rng random = new Rng(seed);
    return new Arcs(
        VERTICES,
        IntStream.range(0, 50).map(arc -> arc % VERTICES).toArray(),
        IntStream.range(0, 50).map(arc -> random.nextInt(VERTICES)).toArray(),
        seed % 2 == 0 ? null : IntStream.range(0, 50).mapToLong(a -> random.nextInt(5)).toArray());
  }

  private static Block blockOf(Arcs arcs) {
    BlockBuilder builder = new BlockBuilder(0, 1, arcs.isWeighted());
    for (int arc = 0; arc < arcs.count(); arc++) {
      long from = arcs.from()[arc];
      long to = arcs.to()[arc];
      builder.add(new long[] {from, to, arcs.weight(arc), to, from, -arcs.weight(arc)});
    }
    return Trim.remainder(viewOf(builder.build(), Orders.identity(VERTICES)));
  }

  private static View viewOf(Block block, int[] values) {
    return new View(block, values, Arrays.stream(block.routes()[0]).map(v -> values[v]).toArray());
  }
}
