package dev.arcbreak.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Digraph;
import dev.arcbreak.engine.Engine;
import dev.arcbreak.engine.Problem;
import dev.arcbreak.engine.Request;
import dev.arcbreak.engine.Tangle;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Workers;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each method alone and from a poor start, so that no other can hide its mistakes. */
class MethodsTest {
  private static final Workers ALONE = new Workers(1, () -> false);

  @Test
  void branchingFindsTheOptimum() {
    assertSolvesAll(
        tangle -> new Branching(tangle, looseRoot(tangle), 0).advance(Long.MAX_VALUE, ALONE));
  }

  @Test
  void theIntegerProgramFindsTheOptimum() {
    assertSolvesAll(
        tangle -> {
          CoverProgram program = new CoverProgram(looseRoot(tangle));
          while (tangle.isOpen()) {
            CoverProgram.Attempt attempt =
                program.attempt(tangle.cost() - 1, new BitSet(), 60, 0, ALONE);
            tangle.raiseBound(attempt.bound());
            if (attempt.cover() != null && !program.learnFrom(attempt.cover(), ALONE)) {
              tangle.offer(Cuts.orderWithout(tangle.arcs(), attempt.cover()));
            }
          }
        });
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
      // An engine that is told to stop at once makes no effort on its first order.
      Engine engine =
          new Engine(
              problemOf(graph), new Request(null, true, false, 0), new Workers(1, () -> true));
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
