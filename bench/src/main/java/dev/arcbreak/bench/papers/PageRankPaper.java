package dev.arcbreak.bench.papers;

import static dev.arcbreak.bench.frame.Table.format;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.classic.Heuristics;
import dev.arcbreak.generate.Generator;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.LongStream;

/** Geladaris, Lionakis and Tollis, §4.1 to §4.4. */
record PageRankPaper(Topic bench) {
  private static final List<Algorithm> ALGORITHMS =
      List.of(Heuristics.greedy(), Heuristics.sort(), Heuristics.pageRank());
  private static final int GRAPHS = 10;

  /** The paper does not state its share of back arcs. */
  private static final double BACK_SHARE = 0.2;

  void run() throws IOException {
    Table web = new Table("graph", "algorithm", "paper", "ours", "with loops");
    webGraph(web, "wordassociation-2011", 18.89, 20.17, 14.85);
    webGraph(web, "enron", 12.54, 14.16, 11.05);
    web.print();
    if (bench.selected("curves")) {
      bySize();
      byBackArcs();
      byDegree();
    }
  }

  private void webGraph(Table table, String name, double... published) throws IOException {
    if (!bench.selected(name)) {
      return;
    }
    Digraph graph = Graphs.readByNumber(bench.data("law/" + name + ".txt.gz"));
    for (int i = 0; i < published.length; i++) {
      double share = share(ALGORITHMS.get(i), graph);
      double withLoops = share + 100.0 * Graphs.loops(graph) / graph.arcCount();
      table.row(name, ALGORITHMS.get(i).name(), published[i], share, withLoops);
    }
  }

  private void bySize() throws IOException {
    for (Number degree : List.of(1.5, 3, 5)) {
      curves(
          "out-degree " + degree,
          "size-" + degree,
          "vertices",
          List.of(100, 200, 400, 1000, 2000, 4000),
          (n, seed) ->
              Generator.backArcs(n.intValue(), degree.doubleValue(), BACK_SHARE).build(seed));
    }
  }

  /** The paper's three acyclic graphs are not named, so random ones of their sizes stand in. */
  private void byBackArcs() throws IOException {
    for (int[] size : new int[][] {{50, 75}, {75, 86}, {99, 154}}) {
      Generator acyclic = Generator.backArcs(size[0], (double) size[1] / size[0], 0);
      curves(
          format("%d vertices, %d arcs", size[0], size[1]),
          "back-" + size[0],
          "back arcs, %",
          List.of(5, 10, 15, 20, 25, 30),
          (percent, seed) -> withBackArcs(acyclic, percent / 100, seed));
    }
  }

  private void byDegree() throws IOException {
    for (int vertices : new int[] {50, 100, 150}) {
      curves(
          vertices + " vertices",
          "degree-" + vertices,
          "out-degree",
          List.of(1.5, 3, 5, 8, 10, 15),
          (degree, seed) -> Generator.backArcs(vertices, degree, BACK_SHARE).build(seed));
    }
  }

  private static Digraph withBackArcs(Generator acyclic, double share, long seed) {
    Digraph.Builder builder = Digraph.builder().ensureVertices(acyclic.vertexCount());
    acyclic.stream(seed, builder::addArc);
    Generator.backArcsFor(builder.build(), share).stream(GRAPHS + seed, builder::addArc);
    return builder.build();
  }

  private static void curves(
      String title,
      String file,
      String axis,
      List<Number> values,
      BiFunction<Double, Long, Digraph> graphs)
      throws IOException {
    Plot plot = new Plot(title, axis, "arcs cut, %");
    for (Number value : values) {
      double x = value.doubleValue();
      for (Algorithm algorithm : ALGORITHMS) {
        double sum =
            LongStream.range(0, GRAPHS)
                .mapToDouble(seed -> share(algorithm, graphs.apply(x, seed)))
                .sum();
        plot.add(algorithm.name(), x, sum / GRAPHS);
      }
    }
    plot.write("pagerank-" + file);
  }

  private static double share(Algorithm algorithm, Digraph graph) {
    return 100.0 * Graphs.cut(Graphs.solver(algorithm), graph) / graph.arcCount();
  }
}
