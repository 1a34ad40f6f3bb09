package dev.arcbreak.result;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.ObjectGraph;
import dev.arcbreak.Solver;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private static final Solver SOLVER = Arcbreak.solver().effort(0.02).threads(1).certificate(true);

  private record Arc(int from, int to, int tenths) {}

  private static ObjectGraph.Builder<Integer, Arc> random(Random random, int size) {
    List<Arc> arcs =
        Stream.generate(
                () -> new Arc(random.nextInt(size), random.nextInt(size), random.nextInt(30)))
            .limit(3L * size)
            .toList();
    return ObjectGraph.builder(arcs, Arc::from, Arc::to)
        .vertices(IntStream.range(0, size).boxed().toList());
  }

  private static Verdict verify(ResultWriter writer, ObjectGraph<?, ?> graph) throws IOException {
    var bytes = new ByteArrayOutputStream();
    writer.writeTo(bytes);
    return StoredResult.read(Source.of("result.json", bytes.toByteArray()))
        .verify(NamedGraph.of(graph.digraph(), graph.names()));
  }

  @Test
  void cutsUnderPrecedencesAndKeptArcsVerify() throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int size = 3 + random.nextInt(30);
      var builder = random(random, size).keep(arc -> arc.from() < arc.to() && arc.tenths() < 5);
      if (seed % 2 == 0) {
        builder.weights(arc -> BigDecimal.valueOf(arc.tenths(), 1));
      }
      var graph = builder.before(0, size - 1).before(1, 2).build();
      var result = SOLVER.solve(graph);
      Verdict verdict = verify(ResultWriter.of(result), graph);
      assertThat(verdict.fault()).as("seed %d", seed).isEmpty();
      assertThat(verdict.provenBound()).isPositive();
      assertThat(result.order()).containsSubsequence(0, size - 1).containsSubsequence(1, 2);
      assertThat(verify(ResultWriter.of(result), builder.before(2, 1).build()).isValid()).isFalse();
      int[] layer = result.solution().layers();
      assertThat(graph.arcs())
          .allMatch(arc -> layer[arc.from()] < layer[arc.to()] || result.cut().contains(arc));
    }
  }

  @Test
  void certificatesOfVerticesSurviveTheReductions() throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int spread = 1 + seed % 4;
      var graph = random(random, 3 + random.nextInt(80)).vertexWeights(v -> 1 + v % spread).build();
      Verdict verdict = verify(ResultWriter.of(SOLVER.solveVertices(graph)), graph);
      assertThat(verdict.provesBound()).as("seed %d: %s", seed, verdict).isTrue();
    }
  }
}
