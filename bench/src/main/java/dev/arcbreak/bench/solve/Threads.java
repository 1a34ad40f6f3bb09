package dev.arcbreak.bench.solve;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Catalogue.Graph;
import dev.arcbreak.io.GraphFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** One thread against two at a fixed effort. Reading does not count. */
record Threads(List<Graph> graphs, double effort, int seeds) {
  private static final List<String> NAMES = List.of("soc-Epinions1", "ibm15", "p2p-Gnutella31");

  private record Timed(Solution solution, double seconds) {}

  void speedUp() throws IOException {
    Table table =
        new Table(
            "graph", "s on one", "s on two", "speed-up", "two solves at once", "same answers");
    List<Graph> named = graphs.stream().filter(graph -> NAMES.contains(graph.name())).toList();
    for (Graph graph : named) {
      Digraph arcs = GraphFiles.read(graph.file()).graph().unweighted();
      Solver solver = Arcbreak.solver().effort(effort);
      // The compiler's warm-up would otherwise count against the first run.
      time(solver.effort(effort / 4), arcs);
      List<Double> onOne = new ArrayList<>();
      List<Double> onTwo = new ArrayList<>();
      List<Double> ofPairs = new ArrayList<>();
      boolean same = true;
      for (int seed = 0; seed < seeds; seed++) {
        Timed one = time(solver.seed(seed).threads(1), arcs);
        Timed two = time(solver.seed(seed).threads(2), arcs);
        ofPairs.add(timePair(solver.seed(seed).threads(1), arcs));
        onOne.add(one.seconds());
        onTwo.add(two.seconds());
        same &= Arrays.equals(one.solution().order(), two.solution().order());
      }
      double alone = Stats.median(onOne);
      table.row(
          graph.name(),
          alone,
          Stats.median(onTwo),
          alone / Stats.median(onTwo),
          2 * alone / Stats.median(ofPairs),
          same ? "yes" : "no");
    }
    table.print("Effort " + effort + " on one thread and on two, median of " + seeds);
  }

  /** Two solves that share nothing show what a second core can give on this machine. */
  private static double timePair(Solver solver, Digraph graph) {
    CompletableFuture<Timed> other = CompletableFuture.supplyAsync(() -> time(solver, graph));
    return (time(solver, graph).seconds() + other.join().seconds()) / 2;
  }

  private static Timed time(Solver solver, Digraph graph) {
    long began = System.nanoTime();
    Solution solution = solver.solve(graph);
    return new Timed(solution, (System.nanoTime() - began) / 1e9);
  }
}
