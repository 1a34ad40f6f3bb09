package dev.arcbreak.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.graph.Orders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;

/** Graphs whose cut is fixed by the order of their ids, so that no test depends on the search. */
final class Samples {
  private Samples() {}

  static Digraph graph(int... ends) {
    Digraph.Builder builder = Digraph.builder();
    for (int i = 0; i < ends.length; i += 2) {
      builder.addArc(ends[i], ends[i + 1]);
    }
    return builder.build();
  }

  static Digraph random(int vertices, int arcs, long seed) {
    return graph(new Random(seed).ints(2L * arcs, 0, vertices).toArray());
  }

  static Solution inIdOrder(Digraph graph) {
    Algorithm byId =
        new Algorithm() {
          @Override
          public String name() {
            return "by-id";
          }

          @Override
          public int[] order(Digraph given, Run run) {
            return Orders.identity(given.vertexCount());
          }
        };
    return Arcbreak.solver().algorithm(byId).solve(graph);
  }

  static Report report(Digraph graph, String... names) {
    return Report.of(graph, inIdOrder(graph), v -> v < names.length ? names[v] : "v" + v);
  }

  static String html(Report report) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.writeTo(out);
    return out.toString(UTF_8);
  }
}
