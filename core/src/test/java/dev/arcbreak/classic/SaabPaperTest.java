package dev.arcbreak.classic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Rng;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Saab's pseudocode, traced and spelled out. */
class SaabPaperTest {
  @Test
  void bergerShorGivesUpTheSmallerSideOfEachVertex() {
    // 0 has 1 in and 2 out, so it goes first; 1 then has 1 and 1, and goes last; 2 has only 2->3.
    Arcs arcs = Plain.arcs(0, 1, 0, 2, 3, 0, 1, 2, 3, 1, 2, 3);
    assertThat(BergerShor.order(arcs)).containsExactly(0, 2, 3, 1);
  }

  @Test
  void eslTakesOneVertexOfAnOddNumberAndThenHalves() {
    // 4 has no arc in. Without it the in-degrees are 2, 1, 1, 2: {1, 2} precede {0, 3}.
    Arcs arcs = Plain.arcs(4, 1, 4, 2, 2, 1, 0, 2, 1, 0, 3, 0, 1, 3, 2, 3);
    assertThat(InDegreeHalves.order(arcs)).containsExactly(4, 2, 1, 3, 0);
  }

  @Test
  void onlyMeslSparesTheArcsBetweenComponents() {
    // The path 0->1->2->3, whose doubled first arc puts 1 into the second half.
    Arcs arcs = Plain.arcs(0, 1, 0, 1, 1, 2, 2, 3);
    assertThat(InDegreeHalves.order(arcs)).containsExactly(0, 2, 1, 3);
    assertThat(Heuristics.mesl().order(Plain.digraph(arcs), Plain.RUN)).containsExactly(0, 1, 2, 3);
  }

  @Test
  void youngerExchangesRunsThatTheArcsOppose() {
    // 0 and 1 change places; then 1 and the run {0, 2} are level, as are {1, 0} and 2.
    assertThat(Younger.order(Plain.arcs(1, 0, 0, 2, 2, 1), Plain.RUN)).containsExactly(1, 0, 2);
  }

  @Test
  void gainsAndCostFollowEveryMove() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Arcs plain = Plain.random(random, 10);
      long[] weights = random.longs(plain.count(), 0, 9).toArray();
      Arcs arcs = new Arcs(plain.vertexCount(), plain.from(), plain.to(), weights);
      int[] sides = random.ints(arcs.vertexCount(), 0, 2).toArray();
      Partition partition = new Partition(Network.of(arcs), sides);
      for (int v : random.ints(20, 0, sides.length).toArray()) {
        long before = cost(arcs, sides);
        sides[v] ^= 1;
        assertThat(partition.gain(v)).isEqualTo(before - cost(arcs, sides));
        partition.move(v);
        assertThat(partition.cost()).isEqualTo(cost(arcs, sides));
      }
    }
  }

  @Test
  void bisectionsAreBalancedAndNoWorseThanTheirStart() {
    Random random = new Random(2);
    for (int seed = 0; seed < 200; seed++) {
      Arcs arcs = Plain.random(random, 40);
      int n = arcs.vertexCount();
      long start = cost(arcs, Partition.randomSides(n, new Rng(seed)));
      for (int[] sides :
          List.of(
              Heuristics.saabEvolution().bisect(arcs, new Rng(seed), Plain.RUN),
              Heuristics.saabClustering().bisect(arcs, new Rng(seed), Plain.RUN))) {
        int right = IntStream.of(sides).sum();
        assertThat(Math.max(right, n - right)).isLessThanOrEqualTo(Math.max(6 * n / 10, n - n / 2));
        assertThat(cost(arcs, sides)).isLessThanOrEqualTo(start);
      }
    }
  }

  /** A longer run repeats a shorter one first, so it could lose only by forgetting its best. */
  @Test
  void evolutionKeepsTheBestBisectionSoFar() {
    Random random = new Random(3);
    for (int seed = 0; seed < 100; seed++) {
      Arcs arcs = Plain.random(random, 60);
      SaabEvolution restless = Heuristics.saabEvolution().threshold(-3);
      long brief = cost(arcs, restless.reward(2).bisect(arcs, new Rng(seed), Plain.RUN));
      long patient = cost(arcs, restless.reward(20).bisect(arcs, new Rng(seed), Plain.RUN));
      assertThat(patient).isLessThanOrEqualTo(brief);
    }
  }

  @Test
  void clusteringKeepsTheSidesAndTheCostOfTheBestBisection() {
    Random random = new Random(4);
    int coalesced = 0;
    for (int seed = 0; seed < 200; seed++) {
      Arcs arcs = Plain.random(random, 40);
      int n = arcs.vertexCount();
      int[] sides = Partition.randomSides(n, new Rng(seed));
      long before = cost(arcs, sides);
      Network network = Network.of(arcs);
      var pass = new ClusteringPass(network, sides, Partition.sideLimit(n, 0.6), new Rng(seed));
      assertThat(pass.improve()).isEqualTo(cost(arcs, sides) < before);
      int[] clusterOf = new int[n];
      int[] coarse = new int[pass.cluster(clusterOf)];
      IntStream.range(0, n).forEach(v -> coarse[clusterOf[v]] = sides[v]);
      assertThat(IntStream.of(clusterOf).map(cluster -> coarse[cluster]).toArray())
          .isEqualTo(sides);
      assertThat(new Partition(network.contract(coarse.length, clusterOf), coarse).cost())
          .isEqualTo(cost(arcs, sides));
      coalesced += n - coarse.length;
    }
    assertThat(coalesced).isPositive();
  }

  private static long cost(Arcs arcs, int[] sides) {
    return IntStream.range(0, arcs.count())
        .filter(arc -> sides[arcs.from()[arc]] > sides[arcs.to()[arc]])
        .mapToLong(arcs::weight)
        .sum();
  }
}
