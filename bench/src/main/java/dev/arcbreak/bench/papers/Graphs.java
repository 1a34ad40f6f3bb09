package dev.arcbreak.bench.papers;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solver;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads graphs as the papers did, and counts what an algorithm cuts. */
final class Graphs {
  private Graphs() {}

  /** As {@code solve --unweighted} reads it. */
  static Digraph read(Path file) throws IOException {
    return GraphFiles.read(file).graph().unweighted();
  }

  /** With the file's numbers as vertex ids, which is the order that SortFAS was given. */
  static Digraph readByNumber(Path file) throws IOException {
    NamedGraph named = GraphFiles.read(file);
    int[] id = named.names().stream().mapToInt(Integer::parseInt).toArray();
    return Digraph.builder().addArcs(named.graph().unweighted(), arc -> true, v -> id[v]).build();
  }

  static long loops(Digraph graph) {
    return IntStream.range(0, graph.arcCount()).filter(a -> graph.from(a) == graph.to(a)).count();
  }

  static Solver solver(Algorithm algorithm) {
    return Arcbreak.solver().algorithm(algorithm).effort(0);
  }

  /** Leaves self-loops out, as the papers do. */
  static long cut(Solver solver, Digraph graph) {
    return solver.solve(graph).cut().length - loops(graph);
  }

  /** The per cent by which a cut exceeds another. */
  static double excess(double cut, double reference) {
    return 100 * (cut - reference) / reference;
  }
}
