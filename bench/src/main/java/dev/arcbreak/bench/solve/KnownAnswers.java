package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Catalogue.Graph;
import dev.arcbreak.bench.solve.Runs.Call;
import dev.arcbreak.bench.solve.Runs.Launcher;
import dev.arcbreak.bench.solve.Runs.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The default run on graphs whose optimum is known. */
record KnownAnswers(Runs runs, Benchmark bench) {
  private record Planted(int vertices, int optimum, int arcs) {}

  private static final List<Planted> PLANTED =
      List.of(
          new Planted(2000, 500, 6000),
          new Planted(2000, 1000, 8000),
          new Planted(2000, 4000, 32000));
  private static final int PLANTED_SEEDS = 5;

  void optima(Catalogue catalogue) throws IOException, InterruptedException {
    Table table =
        new Table("set", "solver", "graphs", "optima", "median s", "longest s", "arcs over");
    for (String folder : List.of("iscas", "baharev")) {
      List<Graph> graphs = catalogue.solved(folder);
      for (Launcher launcher : graphs.isEmpty() ? List.<Launcher>of() : runs.launchers()) {
        List<String> over = new ArrayList<>();
        List<Double> seconds = new ArrayList<>();
        for (Graph graph : graphs) {
          Run run = runs.run(launcher, Call.unweighted(graph.file()));
          seconds.add(run.seconds());
          long excess = run.weight().longValueExact() - graph.facts().whole("best");
          if (excess != 0) {
            over.add(Table.format("%s (%+d)", graph.name(), excess));
          }
        }
        table.row(
            folder,
            launcher.name(),
            graphs.size(),
            graphs.size() - over.size(),
            Stats.median(seconds),
            Stats.max(seconds),
            String.join(", ", over));
      }
    }
    Sheet.print("Known optima", table);
  }

  void planted(String generator) throws IOException, InterruptedException {
    Sheet sheet = new Sheet(runs, "Planted optima", List.of("graph", "optimum"));
    for (Planted size : PLANTED) {
      for (int seed = 1; seed <= PLANTED_SEEDS; seed++) {
        String name =
            Table.format("planted-%d-%d-%d-seed%d", size.vertices, size.optimum, size.arcs, seed);
        if (bench.selected(name)) {
          // Stored runs go by the file's name, which must therefore tell generators apart.
          Path file =
              Project.scratch(name + "-" + Integer.toHexString(generator.hashCode()) + ".txt");
          Files.move(printing(generator, size, seed).run().orThrow().stdout(), file);
          sheet.row(Call.unweighted(file), List.of(name, size.optimum));
        }
      }
    }
    sheet.print();
  }

  private static Job printing(String generator, Planted size, int seed) {
    return generator.isEmpty()
        ? Job.arcbreak("generate", "planted", "--vertices", size.vertices)
            .with("--optimum", size.optimum, "--arcs", size.arcs, "--seed", seed)
        : Job.shell(generator).with("planted", size.vertices, size.optimum, size.arcs, seed);
  }
}
