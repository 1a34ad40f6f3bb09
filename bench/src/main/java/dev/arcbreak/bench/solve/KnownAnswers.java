package dev.arcbreak.bench.solve;

import static dev.arcbreak.bench.solve.Verdict.judge;
import static dev.arcbreak.bench.solve.Verdict.tally;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Json;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Catalogue.Graph;
import dev.arcbreak.bench.solve.Runs.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The default run on graphs whose optimum is known, and on weighted ones. */
record KnownAnswers(Runs runs, Benchmark bench) {
  private record Planted(int vertices, int optimum, int arcs) {}

  private static final List<Planted> PLANTED =
      List.of(
          new Planted(2000, 500, 6000),
          new Planted(2000, 1000, 8000),
          new Planted(2000, 4000, 32000));
  private static final int PLANTED_SEEDS = 5;

  Verdict optima(Catalogue catalogue) throws IOException, InterruptedException {
    Table table = new Table("set", "graphs", "optimum found", "median s", "longest s", "missed");
    List<String> findings = new ArrayList<>();
    boolean met = true;
    int inputs = 0;
    for (String folder : List.of("iscas", "baharev")) {
      List<String> misses = new ArrayList<>();
      List<Double> seconds = new ArrayList<>();
      for (Graph graph : catalogue.solved(folder)) {
        Run run = runs.unweighted(graph.file());
        seconds.add(run.seconds());
        long over = run.cut() - graph.values().whole("best");
        if (over != 0) {
          misses.add(Table.format("%s (%+d)", graph.name(), over));
        }
      }
      int count = seconds.size();
      int found = count - misses.size();
      if (count > 0) {
        String missed = String.join(", ", misses);
        table.row(folder, count, found, Stats.median(seconds), Stats.max(seconds), missed);
        findings.add(folder + " " + found + " of " + count);
      }
      met &= 100 * found >= (folder.equals("iscas") ? 100 : 95) * count;
      inputs += count;
    }
    String target = "All of `iscas`; 95% of `baharev`";
    return new Verdict("No flags, known optima", target, String.join("; ", findings), inputs, met)
        .shown(table);
  }

  Verdict planted(String generator) throws IOException, InterruptedException {
    Table table = new Table("graph", "optimum", "cut", "bound", "s", "verdict");
    List<String> misses = new ArrayList<>();
    int inputs = 0;
    for (Planted size : PLANTED) {
      for (int seed = 1; seed <= PLANTED_SEEDS; seed++) {
        String name =
            Table.format(
                "planted-%d-%d-%d-seed%d", size.vertices(), size.optimum(), size.arcs(), seed);
        if (!bench.selected(name)) {
          continue;
        }
        Job job =
            generator.isEmpty()
                ? Job.arcbreak("generate", "planted", "--vertices", size.vertices())
                    .with("--optimum", size.optimum(), "--arcs", size.arcs(), "--seed", seed)
                : Job.shell(generator)
                    .with("planted", size.vertices(), size.optimum(), size.arcs(), seed);
        // Stored runs go by the file's name, which must therefore tell generators apart.
        Path file =
            Project.scratch(name + "-" + Integer.toHexString(generator.hashCode()) + ".txt");
        Files.move(job.run().orThrow().stdout(), file);
        Run run = runs.unweighted(file);
        String verdict = judge(run.cut() == size.optimum(), name, misses);
        table.row(name, size.optimum(), run.cut(), run.bound(), run.seconds(), verdict);
        inputs++;
      }
    }
    return new Verdict(
            "No flags, planted graphs",
            "The optimum",
            tally(inputs, misses),
            inputs,
            misses.isEmpty())
        .shown(table);
  }

  Verdict weights() throws IOException, InterruptedException {
    Map<String, Integer> ceilings = Map.of("fly-larva", 58_520, "celegans-neural", 489);
    Table table = new Table("graph", "weight", "recounted", "at most", "s", "verdict");
    List<String> misses = new ArrayList<>();
    int inputs = 0;
    for (String name : List.of("fly-larva", "celegans-neural", "foodweb-baydry")) {
      if (!bench.selected("weighted/" + name)) {
        continue;
      }
      Path file = bench.data("weighted/" + name + ".txt");
      Run run = runs.solve(file, List.of());
      BigDecimal recounted = recount(file, run.output()).stripTrailingZeros();
      Integer ceiling = ceilings.get(name);
      boolean met =
          recounted.compareTo(run.weight()) == 0
              && (ceiling == null || recounted.compareTo(BigDecimal.valueOf(ceiling)) <= 0);
      Object limit = ceiling == null ? "" : ceiling;
      table.row(name, run.weight(), recounted, limit, run.seconds(), judge(met, name, misses));
      inputs++;
    }
    return new Verdict(
            "No flags, with weights",
            "`fly-larva` at most 58,520; `celegans-neural` at most 489; all recounted exactly",
            tally(inputs, misses),
            inputs,
            misses.isEmpty())
        .shown(table);
  }

  /** Adds up the backward arcs from the file's own digits, with none of the product's code. */
  private static BigDecimal recount(Path graph, Path result) throws IOException {
    Map<String, Integer> place = new HashMap<>();
    for (JsonNode name : Json.read(result).required("order")) {
      place.put(name.asText(), place.size());
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (String line : Files.readAllLines(graph)) {
      String[] fields = line.strip().split("\\s+", -1);
      if (!line.isBlank()
          && !line.matches("[#%].*")
          && place.getOrDefault(fields[0], Integer.MAX_VALUE)
              >= place.getOrDefault(fields[1], -1)) {
        sum = sum.add(new BigDecimal(fields[2]));
      }
    }
    return sum;
  }
}
