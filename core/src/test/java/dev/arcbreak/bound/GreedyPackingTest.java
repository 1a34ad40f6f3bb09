package dev.arcbreak.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GreedyPackingTest {
  private static final long DENOMINATOR = 1024;
  private static final long AMPLE = 1L << 40;

  @Test
  void leavesNoTriangleThatCouldTakeMore() {
    for (int seed = 0; seed < 30; seed++) {
      Arcs arcs = tournamentPart(40, seed);
      long[] room = roomLeft(arcs, greedy(arcs, AMPLE, 1));
      long[][] roomBetween = new long[40][40];
      for (int arc = 0; arc < arcs.count(); arc++) {
        roomBetween[arcs.from()[arc]][arcs.to()[arc]] = room[arc];
      }
      for (int a = 0; a < 40; a++) {
        for (int b = a + 1; b < 40; b++) {
          for (int c = b + 1; c < 40; c++) {
            assertThat(roomBetween[a][b] > 0 && roomBetween[b][c] > 0 && roomBetween[c][a] > 0)
                .isFalse();
          }
        }
      }
    }
  }

  @Test
  void isTheSameOnAnyNumberOfThreadsAndValidOnLittleWork() {
    Arcs arcs = tournamentPart(400, 1);
    for (long work : new long[] {0, 1_000_000, AMPLE}) {
      long[] room = roomLeft(arcs, greedy(arcs, work, 1));
      assertThat(roomLeft(arcs, greedy(arcs, work, 3))).isEqualTo(room);
    }
    assertThat(greedy(arcs, 1_000_000, 1).totalAmount())
        .isBetween(DENOMINATOR, greedy(arcs, AMPLE, 1).totalAmount());
  }

  @Test
  void theFractionalPackingBuildsOnItAndStaysValid() {
    Arcs arcs = tournamentPart(40, 2);
    Cycles start = greedy(arcs, AMPLE, 1);
    Packing packing = new Packing(arcs, start, DENOMINATOR, 0);
    assertThat(packing.cycles().totalAmount()).isEqualTo(start.totalAmount());
    packing.begin(Orders.identity(40), 20_000_000);
    for (int slice = 1; slice <= 20; slice++) {
      packing.advance(1_000_000, slice / 20.0, Workers.single());
    }
    roomLeft(arcs, packing.cycles());
    assertThat(packing.cycles().totalAmount()).isGreaterThan(start.totalAmount());
  }

  private static Cycles greedy(Arcs arcs, long work, int threads) {
    Workers workers = new Workers(threads, () -> false);
    int[] order = Orders.identity(arcs.vertexCount());
    GreedyPacking packing = new GreedyPacking(arcs, order, DENOMINATOR, work, workers);
    packing.advance(work, workers);
    return packing.cycles();
  }

  /** Checks that the cycles are closed and overload no arc. */
  private static long[] roomLeft(Arcs arcs, Cycles cycles) {
    long[] room = IntStream.range(0, arcs.count()).mapToLong(arcs::weight).toArray();
    Arrays.setAll(room, arc -> room[arc] * DENOMINATOR);
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      int[] ids = cycles.arcsOf(cycle);
      for (int i = 0; i < ids.length; i++) {
        assertThat(arcs.to()[ids[i]]).isEqualTo(arcs.from()[ids[(i + 1) % ids.length]]);
        room[ids[i]] -= cycles.amount(cycle);
      }
    }
    assertThat(Arrays.stream(room).min().getAsLong()).isNotNegative();
    return room;
  }

  private static Arcs tournamentPart(int n, int seed) {
    Random random = new Random(seed);
    int[] pairs =
        IntStream.range(0, n * n).filter(p -> p / n < p % n && random.nextInt(3) == 0).toArray();
    int[] from = Arrays.stream(pairs).map(p -> random.nextInt(4) == 0 ? p % n : p / n).toArray();
    int[] to =
        IntStream.range(0, from.length).map(i -> pairs[i] / n + pairs[i] % n - from[i]).toArray();
    return new Arcs(n, from, to, random.longs(from.length, 1, 9).toArray());
  }
}
