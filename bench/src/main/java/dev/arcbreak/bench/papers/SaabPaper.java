package dev.arcbreak.bench.papers;

import static dev.arcbreak.bench.frame.Table.format;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solver;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.frame.Tsv;
import dev.arcbreak.classic.Heuristics;
import dev.arcbreak.generate.Generator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Saab's Tables 1 and 2. Each cell holds our per cent over the reference, then the paper's. */
record SaabPaper(Topic bench) {
  private static final int RUNS = 10;
  private static final List<String> COLUMNS = List.of("ELS", "ESL", "MESL", "DC mean", "SE mean");

  void run() throws IOException {
    if (bench.selected("table1")) {
      table("table1", false);
    }
    if (bench.selected("table2")) {
      table("table2", true);
    }
  }

  private static void table(String name, boolean planted) throws IOException {
    Table table = new Table("degree", "vertices", planted ? "optimum" : "least", COLUMNS);
    List<Tsv.Row> rows = Tsv.read(Project.file("bench/papers/saab-" + name + ".tsv"));
    double[] ourMean = new double[COLUMNS.size()];
    double[] theirMean = new double[COLUMNS.size()];
    for (int seed = 0; seed < rows.size(); seed++) {
      Tsv.Row row = rows.get(seed);
      int vertices = (int) row.whole("vertices");
      long degree = row.whole("degree");
      long theirs = row.whole("reference");
      Generator kind =
          planted
              ? Generator.planted(vertices, theirs, degree * vertices)
              : Generator.uniform(vertices, (double) degree);
      List<LongSummaryStatistics> cuts = cuts(kind.build(seed));
      long reference =
          planted
              ? theirs
              : cuts.stream().mapToLong(LongSummaryStatistics::getMin).min().orElseThrow();
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < COLUMNS.size(); i++) {
        double excess = Graphs.excess(cuts.get(i).getAverage(), (double) reference);
        cells.add(beside(excess, row.decimal(COLUMNS.get(i))));
        ourMean[i] += excess / rows.size();
        theirMean[i] += row.decimal(COLUMNS.get(i)) / rows.size();
      }
      table.row(
          degree, vertices, planted ? reference : format("%,d (%,d)", reference, theirs), cells);
    }
    table
        .row(
            "mean",
            "",
            "",
            IntStream.range(0, ourMean.length).mapToObj(i -> beside(ourMean[i], theirMean[i])))
        .print();
  }

  private static List<LongSummaryStatistics> cuts(Digraph graph) {
    return List.of(
        minimalCuts(Heuristics.greedy(), graph, 1),
        minimalCuts(Heuristics.esl(), graph, 1),
        minimalCuts(Heuristics.mesl(), graph, 1),
        minimalCuts(Heuristics.saabClustering(), graph, RUNS),
        minimalCuts(Heuristics.saabEvolution(), graph, RUNS));
  }

  private static LongSummaryStatistics minimalCuts(Algorithm algorithm, Digraph graph, int runs) {
    Solver solver = Graphs.solver(algorithm).minimal(true);
    return LongStream.range(0, runs)
        .map(seed -> Graphs.cut(solver.seed(seed), graph))
        .summaryStatistics();
  }

  private static String beside(double ours, double theirs) {
    return format("%.1f (%.1f)", ours, theirs);
  }
}
