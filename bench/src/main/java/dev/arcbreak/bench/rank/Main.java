package dev.arcbreak.bench.rank;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.Arcbreak;
import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Tsv;
import dev.arcbreak.rank.Ranker;
import dev.arcbreak.rank.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@code arcbreak rank} as a user would. */
@Command(
    name = "bench/run rank",
    description =
        "Measures the quality, ranges and speed of rankings; all rows take about 10 minutes.",
    footer = "%nExample:%n  bench/run rank DATA --rows xlolib --only _150")
public final class Main extends Benchmark {
  private static final int SEEDS = 5;
  private static final int MOST_ITEMS_RESEEDED = 100;
  private static final int CANDIDATES = 3000;

  enum Row {
    FILES,
    COVERAGE,
    LARGE,
    LOLIB,
    XLOLIB
  }

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      defaultValue = "files,coverage,large,lolib,xlolib",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Row> rows = new ArrayList<>();

  private record Run(JsonNode result, double seconds) {
    long whole(String field) {
      return result.get(field).longValue();
    }

    boolean isProved() {
      return result.get("optimal").booleanValue();
    }
  }

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    for (Row row : rows) {
      switch (row) {
        case FILES -> files();
        case COVERAGE -> Leagues.printCoverage();
        case LARGE -> large();
        case LOLIB -> gaps("(IO|MB|SGB)/.*", "2s");
        case XLOLIB -> gaps("xLOLIB/.*", "10s");
      }
    }
  }

  private Run rank(Path file, Object... flags) throws IOException, InterruptedException {
    try (Outcome outcome = Job.arcbreak("rank", file, "--json").with(flags).run().orThrow()) {
      check(file, outcome.stdout(), false);
      return new Run(outcome.summary(), outcome.seconds());
    }
  }

  private void files() throws IOException, InterruptedException {
    Table table =
        new Table("file", "items", "weight", "bound", "resamples", "seconds", "orders in 5 seeds");
    for (String folder : List.of("matches", "preflib")) {
      try (Stream<Path> files = Files.list(data(folder))) {
        for (Path file : files.filter(f -> selected(f.toString())).sorted().toList()) {
          Run run = rank(file);
          long items = run.whole("vertices");
          table.row(
              file.getFileName(),
              items,
              run.whole("weight"),
              run.whole("lowerBound"),
              run.whole("resamples"),
              run.seconds(),
              items <= MOST_ITEMS_RESEEDED ? differentOrders(file) : "");
        }
      }
    }
    table.print();
  }

  private int differentOrders(Path file) throws IOException {
    Results results = Results.read(file);
    Set<List<Integer>> orders = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      int[] order =
          Ranker.of(Arcbreak.solver().seed(seed))
              .by(Ranker.By.UPSETS)
              .resamples(0)
              .rank(results)
              .solution()
              .order();
      orders.add(Arrays.stream(order).boxed().toList());
    }
    return orders.size();
  }

  private void large() throws IOException, InterruptedException {
    Random random = new Random(1);
    StringBuilder games = new StringBuilder("winner,loser\n");
    new Leagues.Kind(100_000, 1, 0, 500_000, 0)
        .play(random, (winner, loser) -> games.append("t" + winner + ",t" + loser + "\n"));
    StringBuilder ballots = new StringBuilder();
    for (int voter = 0; voter < 10; voter++) {
      double[] seen =
          IntStream.range(0, CANDIDATES)
              .mapToDouble(i -> i + CANDIDATES * random.nextGaussian() / 4)
              .toArray();
      ballots.append(
          IntStream.range(0, CANDIDATES)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> seen[i]))
              .map(i -> "c" + i)
              .collect(Collectors.joining(" > ", "", "\n")));
    }
    Table table = new Table("input", "seconds");
    table.row(
        "100,000 teams, 500,000 games",
        seconds(Files.writeString(Project.scratch("games.csv"), games)));
    table.row(
        "3,000 candidates, 10 full ballots",
        seconds(Files.writeString(Project.scratch("ballots.txt"), ballots)));
    table.print();
  }

  private static double seconds(Path file) throws IOException, InterruptedException {
    try (Outcome outcome = Job.arcbreak("rank", file).run().orThrow()) {
      return outcome.seconds();
    }
  }

  /** Ranks the matrices, and prints by what percentage each falls short of the best known. */
  private void gaps(String pattern, String time) throws IOException, InterruptedException {
    Table table = new Table("matrix", "forward", "best known", "gap", "proved", "seconds");
    List<Double> gaps = new ArrayList<>();
    for (Tsv.Row known : Tsv.read(data("lolib/best-known.tsv"))) {
      String name = known.text("file");
      if (name.matches(pattern) && selected(name)) {
        Run run = rank(data("lolib/" + name), "--time", time);
        long forward = run.whole("totalWeight") - run.whole("weight");
        long best = known.whole("bestForward");
        double gap = 100.0 * (double) (best - forward) / (double) best;
        table.row(
            name,
            forward,
            best,
            Table.format("%.3f%%", gap),
            run.isProved() ? "yes" : "",
            run.seconds());
        gaps.add(gap);
      }
    }
    if (!gaps.isEmpty()) {
      table.row("mean", "", "", Table.format("%.3f%%", Stats.mean(gaps)), "", "");
    }
    table.print();
  }
}
