package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.fvs.VertexKernel;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VertexSolveTest {
  private static final Solver SOLVER = Arcbreak.solver().effort(0.02).threads(1);

  /** With loops, parallel and opposite arcs, and now and then weights and kept vertices. */
  private static VertexProblem random(int seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(11);
    double mutual = random.nextInt(3) / 2.5;
    Digraph.Builder builder = Digraph.builder().ensureVertices(size);
    for (int arcs = random.nextInt(4 * size); arcs > 0; arcs--) {
      int from = random.nextInt(size);
      int to = random.nextInt(size);
      if (from != to || random.nextInt(5) == 0) {
        builder.addArc(from, to);
        if (random.nextDouble() < mutual) {
          builder.addArc(to, from);
        }
      }
    }
    VertexProblem problem = VertexProblem.of(builder.build());
    if (seed % 2 == 0) {
      problem = problem.weighted(v -> BigDecimal.valueOf(random.nextInt(6), seed % 4 / 2));
    }
    return seed % 3 == 0 ? problem.keeping(random.nextInt(size), random.nextInt(size)) : problem;
  }

  /** For each set of vertices, whether the arcs among them are acyclic. */
  private static boolean[] acyclicSets(Digraph graph) {
    int[] predecessors = new int[graph.vertexCount()];
    Arrays.setAll(predecessors, v -> setOf(graph.predecessors(v)));
    boolean[] acyclic = new boolean[1 << graph.vertexCount()];
    acyclic[0] = true;
    for (int set = 1; set < acyclic.length; set++) {
      for (int v = 0; v < predecessors.length; v++) {
        acyclic[set] |=
            (set >> v & 1) == 1 && (predecessors[v] & set) == 0 && acyclic[set ^ 1 << v];
      }
    }
    return acyclic;
  }

  private static int setOf(int[] vertices) {
    return Arrays.stream(vertices).map(v -> 1 << v).reduce(0, (a, b) -> a | b);
  }

  private static BigDecimal optimum(VertexProblem problem, boolean[] acyclic) {
    int kept = setOf(problem.keptVertices());
    return IntStream.range(0, acyclic.length)
        .filter(set -> acyclic[set] && (set & kept) == kept)
        .mapToObj(
            set ->
                IntStream.range(0, problem.graph().vertexCount())
                    .filter(v -> (set >> v & 1) == 0)
                    .mapToObj(problem::weight)
                    .reduce(BigDecimal.ZERO, BigDecimal::add))
        .min(BigDecimal::compareTo)
        .orElseThrow();
  }

  @Test
  void agreesWithBruteForce() {
    for (int seed = 0; seed < 1500; seed++) {
      VertexProblem problem = random(seed);
      boolean[] acyclic = acyclicSets(problem.graph());
      if (!acyclic[setOf(problem.keptVertices())]) {
        assertThatThrownBy(() -> SOLVER.solveVertices(problem))
            .isInstanceOf(KeptCycleException.class);
        continue;
      }
      boolean certified = seed % 5 < 2;
      VertexSolution found = SOLVER.certificate(certified).solveVertices(problem);
      BigDecimal optimum = optimum(problem, acyclic);
      assertThat(found.weight()).as("seed %d", seed).isGreaterThanOrEqualTo(optimum);
      assertThat(found.isOptimal() || certified).as("seed %d", seed).isTrue();
      assertThat(found.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      int staying = setOf(found.order());
      assertThat(staying ^ setOf(found.removed())).isEqualTo(acyclic.length - 1);
      assertThat(acyclic[staying] && found.isMinimal()).isTrue();
      for (int vertex : found.removed()) {
        int[] visited = tailsOfClosedWalk(problem.graph(), found.cycleClosedBy(vertex));
        assertThat(visited).as("seed %d", seed).startsWith(vertex);
        assertThat(setOf(visited) & ~staying).isEqualTo(1 << vertex);
      }
      found.certificate().ifPresent(certificate -> checkLoads(problem, certificate));
    }
  }

  @Test
  void aPoorAnswerIsMinimalAfterItIsLifted() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Digraph.Builder builder = Digraph.builder();
      for (int pair = 0; pair < 700; pair++) {
        int from = random.nextInt(300);
        int to = (from + 1 + random.nextInt(299)) % 300;
        builder.addArc(from, to).addArc(pair % 10 == 0 ? from : to, pair % 10 == 0 ? to : from);
      }
      VertexSolution found = SOLVER.effort(0).solveVertices(VertexProblem.of(builder.build()));
      assertThat(found.isMinimal()).isTrue();
      for (int vertex : found.removed()) {
        assertThat(found.cycleClosedBy(vertex)).as("seed %d", seed).isNotEmpty();
      }
    }
  }

  @Test
  void aCertificateHoldsWhenThereIsNoTimeForTheRules() {
    Random random = new Random(1);
    Digraph.Builder builder = Digraph.builder();
    IntStream.range(0, 10_000)
        .forEach(arc -> builder.addArc(random.nextInt(200), random.nextInt(200)));
    VertexProblem problem = VertexProblem.of(builder.build());
    VertexKernel kernel =
        new VertexKernel(problem.graph().arcs(), problem.costs(), true, () -> true);
    assertThat(kernel.arcs().count()).isEqualTo(10_000);
    VertexSolution found = SOLVER.certificate(true).timeLimit(Duration.ZERO).solveVertices(problem);
    checkLoads(problem, found.certificate().orElseThrow());
    assertThat(found.isMinimal()).isTrue();
  }

  private static int[] tailsOfClosedWalk(Digraph graph, int[] arcs) {
    for (int i = 0; i < arcs.length; i++) {
      assertThat(graph.to(arcs[i])).isEqualTo(graph.from(arcs[(i + 1) % arcs.length]));
    }
    return Arrays.stream(arcs).map(graph::from).toArray();
  }

  private static void checkLoads(VertexProblem problem, Certificate certificate) {
    BigDecimal[] room = new BigDecimal[problem.graph().vertexCount()];
    Arrays.setAll(room, v -> problem.weight(v).multiply(new BigDecimal(certificate.denominator())));
    for (int i = 0; i < certificate.cycleCount(); i++) {
      for (int vertex : tailsOfClosedWalk(problem.graph(), certificate.cycle(i))) {
        room[vertex] = room[vertex].subtract(new BigDecimal(certificate.amount(i)));
        assertThat(room[vertex].signum() >= 0 || problem.isKept(vertex)).isTrue();
      }
    }
  }

  @Test
  void theReductionsSettleALongChainIntoAHubAndAClique() {
    int length = 20_000;
    Digraph.Builder builder = Digraph.builder();
    for (int v = 0; v < length; v++) {
      builder.addArc(v + 1, v).addArc(0, length + 1 + v).addArc(length + 1 + v, length);
    }
    for (int pair = 0; pair < 400; pair++) {
      if (pair / 20 != pair % 20) {
        builder.addArc(3 * length + pair / 20, 3 * length + pair % 20);
      }
    }
    VertexProblem problem = VertexProblem.of(builder.build());
    VertexKernel kernel =
        new VertexKernel(problem.graph().arcs(), problem.costs(), false, () -> false);
    assertThat(kernel.arcs().count()).isZero();
    assertThat(kernel.forced()).hasSize(1 + 19);
  }

  @Test
  void solvesTheCallersOwnObjects() {
    List<String> waits = List.of("ab", "ba", "bc", "cb", "dd");
    var builder = ObjectGraph.builder(waits, wait -> wait.charAt(0), wait -> wait.charAt(1));
    List<Progress> seen = new ArrayList<>();
    var result = SOLVER.onProgress(seen::add).solveVertices(builder.vertices(List.of('z')).build());
    assertThat(result.removed()).containsExactly('b', 'd');
    assertThat(result.order()).containsExactly('z', 'a', 'c');
    assertThat(result.cycleClosedBy('d')).containsExactly("dd");
    assertThat(seen.get(seen.size() - 1).weight()).isEqualTo("2");

    builder.vertexWeights(vertex -> vertex == 'b' ? 2.5 : 1);
    assertThat(SOLVER.solveVertices(builder.build()).removed()).containsExactly('a', 'c', 'd');
    builder.keepVertices(vertex -> vertex == 'a');
    assertThat(SOLVER.solveVertices(builder.build()).weight()).isEqualTo("3.5");
  }
}
