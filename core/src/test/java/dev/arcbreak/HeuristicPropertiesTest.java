package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.arcbreak.classic.Heuristics;
import dev.arcbreak.classic.SmartAe;
import dev.arcbreak.generate.Generator;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the papers and our Javadoc promise, on seeded graphs. */
class HeuristicPropertiesTest {
  private static final Set<String> UNWEIGHTED_ONLY = Set.of("pagerank", "smartae");

  static Stream<Named<Algorithm>> all() {
    return Heuristics.all().stream().map(algorithm -> Named.of(algorithm.name(), algorithm));
  }

  private static Solver solver(Algorithm algorithm) {
    return Arcbreak.solver().effort(0).algorithm(algorithm);
  }

  /** Weighted, with parallel and opposite arcs; nothing is kept. */
  private static Digraph multigraph(Random random, boolean loops) {
    Digraph awkward = TestGraphs.awkward(random, 14);
    Digraph.Builder builder = Digraph.builder().ensureVertices(awkward.vertexCount());
    IntStream.range(0, awkward.arcCount())
        .filter(arc -> loops || awkward.from(arc) != awkward.to(arc))
        .forEach(arc -> builder.addArc(awkward.from(arc), awkward.to(arc), awkward.weight(arc)));
    return builder.build();
  }

  /** Connected, without loops, 2-cycles or parallel arcs. */
  private static Digraph oriented(Random random) {
    Digraph.Builder builder = Digraph.builder();
    double density = random.nextDouble();
    for (int v = 1, n = 2 + random.nextInt(20); v < n; v++) {
      for (int u = 0, parent = random.nextInt(v); u < v; u++) {
        if (u == parent || random.nextDouble() < density) {
          int from = random.nextBoolean() ? u : v;
          builder.addArc(from, u + v - from);
        }
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @MethodSource("all")
  void cutsEveryCycleAndTurnsMinimalOnRequest(Algorithm algorithm) {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Digraph drawn = multigraph(random, true);
      Digraph graph = UNWEIGHTED_ONLY.contains(algorithm.name()) ? drawn.unweighted() : drawn;
      Solution plain = solver(algorithm).solve(graph);
      Solution minimal = solver(algorithm).minimal(true).solve(graph);
      TestGraphs.assertValid(graph, plain);
      TestGraphs.assertMinimal(graph, minimal);
      assertThat(minimal.weight()).isLessThanOrEqualTo(plain.weight());
    }
    assertThat(solver(algorithm).solve(TestGraphs.of()).order()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("all")
  void honoursOrRefusesWeightsAndKeptArcs(Algorithm algorithm) {
    for (int light = 0; light < 2; light++) {
      Digraph graph =
          Digraph.builder().addArc(light, 1 - light, 1).addArc(1 - light, light, 9).build();
      if (UNWEIGHTED_ONLY.contains(algorithm.name())) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> solver(algorithm).solve(graph))
            .withMessageContaining(algorithm.name() + " cannot honour weights");
      } else {
        assertThat(solver(algorithm).solve(graph).cut()).containsExactly(0);
      }
      assertThatIllegalArgumentException()
          .isThrownBy(() -> solver(algorithm).solve(graph.unweighted().keeping(1)))
          .withMessageContaining(algorithm.name() + " cannot keep arcs");
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void answersAlikeOnAnyNumberOfThreads(Algorithm algorithm) {
    Digraph graph = TestGraphs.uniform(120, 500, 3);
    assertThat(solver(algorithm).threads(4).solve(graph).order())
        .isEqualTo(solver(algorithm).threads(1).solve(graph).order());
  }

  @ParameterizedTest
  @MethodSource("all")
  void answersWhenInterrupted(Algorithm algorithm) {
    Digraph graph = TestGraphs.uniform(300, 1500, 4);
    Thread.currentThread().interrupt();
    Solution solution = solver(algorithm).solve(graph);
    assertThat(Thread.interrupted()).isTrue();
    TestGraphs.assertValid(graph, solution);
  }

  @ParameterizedTest
  @MethodSource("all")
  void survivesALongCycle(Algorithm algorithm) {
    int length = 30_000;
    Digraph.Builder builder = Digraph.builder();
    IntStream.range(0, length).forEach(v -> builder.addArc(v, (v + 1) % length));
    Solver solver = solver(algorithm).minimal(true);
    if (algorithm.name().equals("younger")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> solver.solve(builder.build()))
          .withMessageContaining("30,000 vertices");
    } else {
      assertThat(solver.solve(builder.build()).cut()).hasSize(1);
    }
  }

  @Test
  void bergerAndShorCutAtMostHalf() {
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      Digraph graph = multigraph(random, false);
      BigDecimal weight = solver(Heuristics.bergerShor()).solve(graph).weight();
      assertThat(weight.add(weight)).isLessThanOrEqualTo(graph.totalWeight());
    }
  }

  @Test
  void greedyAndSortMeetTheirBounds() {
    Random random = new Random(6);
    for (int round = 0; round < 300; round++) {
      Digraph graph = oriented(random);
      assertThat(6 * solver(Heuristics.greedy()).solve(graph).cut().length)
          .isLessThanOrEqualTo(3 * graph.arcCount() - graph.vertexCount());
      assertThat(2 * solver(Heuristics.sort()).solve(graph).cut().length)
          .isLessThanOrEqualTo(graph.arcCount());
    }
  }

  @Test
  void youngersOrderIsAdmissible() {
    Random random = new Random(7);
    for (int round = 0; round < 150; round++) {
      Digraph graph =
          round % 4 > 0 ? multigraph(random, true) : Generator.uniform(20, 3).build(round);
      Solution solution = solver(Heuristics.younger()).solve(graph);
      for (int arc : solution.cut()) {
        assertThat(TestGraphs.uncutDistance(graph, solution, graph.to(arc), graph.from(arc)))
            .isNotNegative();
      }
      List<Integer> order = IntStream.of(solution.order()).boxed().toList();
      for (int first = 0; first < order.size(); first++) {
        for (int split = first + 1; split < order.size(); split++) {
          for (int end = split + 1; end <= order.size(); end++) {
            List<Integer> left = order.subList(first, split);
            List<Integer> right = order.subList(split, end);
            assertThat(weight(graph, left, right))
                .isGreaterThanOrEqualTo(weight(graph, right, left));
          }
        }
      }
    }
  }

  private static BigDecimal weight(Digraph graph, List<Integer> tails, List<Integer> heads) {
    return IntStream.range(0, graph.arcCount())
        .filter(arc -> tails.contains(graph.from(arc)) && heads.contains(graph.to(arc)))
        .mapToObj(graph::weight)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  @Test
  void everySettingOfSmartAeCutsEveryCycle() {
    Random random = new Random(8);
    for (int round = 0; round < 400; round++) {
      SmartAe settings =
          Heuristics.smartAe()
              .reduce(random.nextBoolean())
              .splitBlocks(random.nextBoolean())
              .skipCrossing(random.nextBoolean())
              .orderings(List.of(SmartAe.Ordering.values()[random.nextInt(9)]))
              .removal(SmartAe.Removal.values()[random.nextInt(3)])
              .restoring(SmartAe.Restoring.values()[random.nextInt(3)]);
      Digraph graph = multigraph(random, true).unweighted();
      TestGraphs.assertValid(graph, solver(settings).solve(graph));
    }
  }

  @Test
  void thePlantedOptimumIsTheOptimum() {
    for (int seed = 0; seed < 60; seed++) {
      int cycles = seed % 7;
      Digraph graph = Generator.planted(2 + seed % 8, cycles, 20).build(seed);
      assertThat(graph.arcCount()).isGreaterThanOrEqualTo(20);
      assertThat(TestGraphs.optimum(graph)).isEqualByComparingTo(BigDecimal.valueOf(cycles));
    }
  }

  @Test
  void saabsMethodsComeCloseToAPlantedOptimum() {
    Digraph graph = Generator.planted(500, 270, 2000).build(0);
    for (Algorithm method : List.of(Heuristics.saabEvolution(), Heuristics.saabClustering())) {
      // The paper's worst run at this size is 24% over; its baselines are 64% over and more.
      assertThat(solver(method).minimal(true).solve(graph).cut().length).isBetween(270, 335);
    }
  }
}
