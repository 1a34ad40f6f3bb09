package dev.arcbreak.bench.rank;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@code arcbreak rank} as a user would, and prints each target as met or missed. */
@Command(
    name = "bench/run rank",
    description = "Measures rankings against their targets; all rows take about 7 minutes.",
    footer = "%nExample:%n  bench/run rank DATA --rows xlolib --only _150")
public final class Main extends Benchmark {
  private static final double XLOLIB_PERCENT = 0.15;
  private static final double INTERNATIONAL_SECONDS = 3;
  private static final int SMALL = 20;

  enum Row {
    SMALL,
    FILES,
    INTERNATIONAL,
    LOLIB,
    XLOLIB
  }

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      defaultValue = "small,files,international,lolib,xlolib",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Row> rows = new ArrayList<>();

  private final Table targets = new Table("run", "target", "measured", "verdict");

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
        case SMALL -> small();
        case FILES -> files();
        case INTERNATIONAL -> international();
        case LOLIB -> lolib();
        case XLOLIB -> xlolib();
      }
    }
    targets.print();
  }

  private Run rank(Path file, Object... flags) throws IOException, InterruptedException {
    try (Outcome outcome = Job.arcbreak("rank", file, "--json").with(flags).run().orThrow()) {
      check(file, outcome.stdout(), false);
      return new Run(outcome.summary(), outcome.seconds());
    }
  }

  /** Uniform noise has no order to find, which makes it the hardest to prove. */
  private void small() throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    for (int bound : new int[] {2, 3, 10, 100, 10_000, 1_000_000_000}) {
      Random random = new Random(bound);
      StringBuilder matrix = new StringBuilder(SMALL + "\n");
      for (int entry = 1; entry <= SMALL * SMALL; entry++) {
        matrix.append(random.nextInt(bound)).append(entry % SMALL == 0 ? '\n' : ' ');
      }
      runs.add(rank(Files.writeString(Project.scratch("small.lop"), matrix)));
    }
    judgeProofs("random matrices of 20 items, no flags", runs);
  }

  private void files() throws IOException, InterruptedException {
    Table table = new Table("file", "items", "weight", "bound", "seconds");
    List<Run> small = new ArrayList<>();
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
              run.seconds());
          if (items <= SMALL) {
            small.add(run);
          }
        }
      }
    }
    table.print();
    judgeProofs("match tables and PrefLib files up to 20 items, no flags", small);
  }

  private void judgeProofs(String name, List<Run> runs) {
    long proved = runs.stream().filter(Run::isProved).count();
    judge(name, "all proved", proved + " of " + runs.size(), runs, proved == runs.size());
  }

  private void international() throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    for (int repeat = 0; repeat < 3; repeat++) {
      runs.add(rank(data("matches/international-results.csv")));
    }
    Run run = runs.get(0);
    judge(
        "all international results, no flags",
        "3 s",
        Table.format("%,d upsets, bound %,d", run.whole("weight"), run.whole("lowerBound")),
        runs,
        slowest(runs) <= INTERNATIONAL_SECONDS);
  }

  private void lolib() throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    long hits = gaps("(IO|MB|SGB)/.*", "2s", runs).stream().filter(gap -> gap == 0).count();
    long proved = runs.stream().filter(Run::isProved).count();
    judge(
        "LOLIB's IO, MB and SGB, `--time 2s`",
        "every optimum",
        hits + " of " + runs.size() + ", " + proved + " with a proof",
        runs,
        hits == runs.size());
  }

  private void xlolib() throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    List<Double> gaps = gaps("xLOLIB/.*", "10s", runs);
    judge(
        "xLOLIB, `--time 10s`",
        "mean within 0.15% of the best published",
        Table.format(
            "%.3f%% over %d, worst %.3f%%", Stats.mean(gaps), gaps.size(), Stats.max(gaps)),
        runs,
        Stats.mean(gaps) <= XLOLIB_PERCENT);
  }

  /** Ranks the matrices, and returns by what percentage each falls short of the best known. */
  private List<Double> gaps(String pattern, String time, List<Run> runs)
      throws IOException, InterruptedException {
    Table table = new Table("matrix", "forward", "best known", "gap", "seconds");
    List<Double> gaps = new ArrayList<>();
    for (Tsv.Row known : Tsv.read(data("lolib/best-known.tsv"))) {
      String name = known.text("file");
      if (name.matches(pattern) && selected(name)) {
        Run run = rank(data("lolib/" + name), "--time", time);
        long forward = run.whole("totalWeight") - run.whole("weight");
        long best = known.whole("bestForward");
        double gap = 100.0 * (double) (best - forward) / (double) best;
        table.row(name, forward, best, Table.format("%.3f%%", gap), run.seconds());
        gaps.add(gap);
        runs.add(run);
      }
    }
    table.print();
    return gaps;
  }

  private void judge(String name, String target, String measured, List<Run> runs, boolean met) {
    if (!runs.isEmpty()) {
      String time = Table.format("; slowest run %.2f s", slowest(runs));
      targets.row(name, target, measured + time, Table.verdict(met));
    }
  }

  private static double slowest(List<Run> runs) {
    return Stats.max(runs.stream().map(Run::seconds).toList());
  }
}
