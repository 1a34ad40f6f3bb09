package dev.arcbreak.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Digraph;
import dev.arcbreak.engine.Engine;
import dev.arcbreak.engine.Problem;
import dev.arcbreak.engine.Request;
import dev.arcbreak.engine.Tangle;
import dev.arcbreak.fvs.Cliques;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.graph.Workers;
import java.util.BitSet;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each method alone and from a poor start, so that no other can hide its mistakes. */
class MethodsTest {
  private static final Workers ALONE = new Workers(1, () -> false);

  @Test
  void branchingFindsTheOptimum() {
    assertSolvesAll(tangle -> branch(tangle, looseRoot(tangle)));
  }

  @Test
  void theIntegerProgramFindsTheOptimum() {
    assertSolvesAll(tangle -> cover(tangle, looseRoot(tangle)));
  }

  @Test
  void coresAmongCliquesFindTheOptimum() {
    int improved = 0;
    int withTriples = 0;
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      Digraph graph =
          split(Graphs.mutual(7, 12 + random.nextInt(16), random), seed % 3 * 4, random);
      Engine engine = idleEngine(graph);
      long optimum = BruteForce.optimum(graph);
      improved += engine.cost() > optimum ? 1 : 0;
      for (Tangle tangle : engine.openTangles()) {
        Cliques cliques = Objects.requireNonNull(tangle.cliques());
        cliques.regroup();
        tangle.raiseBound(cliques.bound());
        CliqueRows rows = CliqueRows.of(cliques, ALONE);
        withTriples += rows.partition().stream().anyMatch(clique -> clique.length > 2) ? 1 : 0;
        CoverProgram program =
            new CoverProgram(new RootRelaxation(tangle.arcs(), tangle::isKept, tangle.order()));
        program.guideByCores(rows);
        cover(tangle, program);
      }
      assertThat(engine.cost()).as("seed %d", seed).isEqualTo(optimum).isEqualTo(engine.bound());
    }
    assertThat(improved).isGreaterThan(20);
    assertThat(withTriples).isGreaterThan(20);
  }

  /**
   * Each vertex becomes an arc that weighs up to this much more than 1, and all others are kept.
   */
  private static Digraph split(Digraph graph, int spread, Random random) {
    Digraph.Builder builder = Digraph.builder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      builder.addArc(2 * v, 2 * v + 1, 1 + random.nextInt(1 + spread));
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      builder.addArc(2 * graph.from(arc) + 1, 2 * graph.to(arc));
    }
    return builder
        .build()
        .keeping(IntStream.range(graph.vertexCount(), builder.arcCount()).toArray());
  }

  @Test
  void ringsProveAMoebiusLadderWhereCyclesCannot() {
    // Five squares in a ring share their rungs, and half of each rung meets every cycle.
    Arcs ladder = ladder(5);
    RootRelaxation root = new RootRelaxation(ladder, arc -> false, Orders.identity(10));
    root.tighten(30, Long.MAX_VALUE, ALONE);
    assertThat(root.bound()).isEqualTo(25);
    assertThat(tightRoot(ladder, arc -> false, Orders.identity(10), 31).bound()).isEqualTo(30);
  }

  @Test
  void bothMethodsFindTheOptimumAmongRings() {
    int withRings = 0;
    for (int seed = 0; seed < 60; seed++) {
      Digraph graph = tournament(15, seed);
      Engine engine = idleEngine(graph);
      for (Tangle tangle : engine.openTangles()) {
        RootRelaxation root =
            tightRoot(tangle.arcs(), tangle::isKept, tangle.order(), tangle.cost());
        CycleRows rows = root.relaxation().rows;
        withRings += IntStream.range(0, rows.count).anyMatch(row -> rows.demand[row] > 1) ? 1 : 0;
        tangle.raiseBound(root.bound());
        if (seed % 2 == 0) {
          branch(tangle, root);
        } else {
          cover(tangle, root);
        }
      }
      long optimum = BruteForce.optimum(graph);
      assertThat(engine.cost()).as("seed %d", seed).isEqualTo(optimum).isEqualTo(engine.bound());
    }
    assertThat(withRings).isGreaterThan(10);
  }

  /** Its arcs weigh 10. Vertex i lies across a rung from vertex i + rungs, an odd number. */
  private static Arcs ladder(int rungs) {
    int n = 2 * rungs;
    Arcs arcs = Arcs.blank(n, 3 * rungs, Long.MAX_VALUE);
    for (int i = 0; i < rungs; i++) {
      arcs.set(3 * i, 2 * i, (2 * i + rungs) % n, 10);
      arcs.set(3 * i + 1, 2 * i + 1, 2 * i, 10);
      arcs.set(3 * i + 2, 2 * i + 1, (2 * i + 2) % n, 10);
    }
    return arcs;
  }

  private static Digraph tournament(int vertices, int seed) {
    Random random = new Random(seed);
    Digraph.Builder builder = Digraph.builder();
    for (int u = 0; u < vertices; u++) {
      for (int v = 0; v < u; v++) {
        boolean down = random.nextBoolean();
        builder.addArc(down ? u : v, down ? v : u, 10 + random.nextInt(3));
      }
    }
    return builder.build();
  }

  private static void branch(Tangle tangle, RootRelaxation root) {
    new Branching(tangle, root, 0).advance(Long.MAX_VALUE, ALONE);
  }

  private static void cover(Tangle tangle, RootRelaxation root) {
    cover(tangle, new CoverProgram(root));
  }

  private static void cover(Tangle tangle, CoverProgram program) {
    while (tangle.isOpen()) {
      CoverProgram.Attempt attempt = program.attempt(tangle.cost() - 1, new BitSet(), 60, 0, ALONE);
      tangle.raiseBound(attempt.bound());
      if (attempt.cover() != null && !program.learnFrom(attempt.cover(), ALONE)) {
        tangle.offer(Topological.without(tangle.arcs(), attempt.cover()));
      }
    }
  }

  private static RootRelaxation tightRoot(Arcs arcs, IntPredicate kept, int[] order, long cost) {
    RootRelaxation root = new RootRelaxation(arcs, kept, order);
    while (!root.isExhausted() && root.bound() < cost) {
      root.tighten(cost, Long.MAX_VALUE, ALONE);
    }
    return root;
  }

  /** An engine that is told to stop at once makes no effort on its first order. */
  private static Engine idleEngine(Digraph graph) {
    return new Engine(
        problemOf(graph), new Request(null, true, false, 0), new Workers(1, () -> true));
  }

  private static RootRelaxation looseRoot(Tangle tangle) {
    RootRelaxation root = new RootRelaxation(tangle.arcs(), tangle::isKept, tangle.order());
    root.tighten(tangle.cost(), 0, ALONE);
    return root;
  }

  private static void assertSolvesAll(Consumer<Tangle> method) {
    int improved = 0;
    for (int seed = 0; seed < 140; seed++) {
      Random random = new Random(seed);
      Digraph graph = Graphs.awkward(13, 40 + random.nextInt(120), seed, random);
      Engine engine = idleEngine(graph);
      long optimum = BruteForce.optimum(graph);
      improved += engine.cost() > optimum ? 1 : 0;
      engine.openTangles().forEach(method);
      assertThat(engine.cost()).as("seed %d", seed).isEqualTo(optimum).isEqualTo(engine.bound());
    }
    assertThat(improved).isGreaterThan(100);
  }

  private static Problem problemOf(Digraph graph) {
    int[] ids = IntStream.range(0, graph.arcCount()).toArray();
    BitSet kept = new BitSet();
    IntStream.of(graph.keptArcs()).forEach(kept::set);
    return Problem.of(
        new Arcs(
            graph.vertexCount(),
            IntStream.of(ids).map(graph::from).toArray(),
            IntStream.of(ids).map(graph::to).toArray(),
            IntStream.of(ids).mapToLong(graph::scaledWeight).toArray()),
        kept);
  }
}
