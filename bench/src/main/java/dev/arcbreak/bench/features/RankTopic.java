package dev.arcbreak.bench.features;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.frame.Tsv;
import dev.arcbreak.rank.Ranker;
import dev.arcbreak.rank.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

/** Runs {@code arcbreak rank} as a user would. */
@Command(
    name = "rank",
    description =
        "Measures the quality, ranges and speed of rankings; all rows take about 10 minutes.")
public final class RankTopic extends Topic {
  private static final int SEEDS = 5;
  private static final int MOST_ITEMS_RESEEDED = 100;
  private static final int CANDIDATES = 3000;

  public RankTopic() {
    add("files", this::files);
    add("coverage", Leagues::printCoverage);
    add("large", RankTopic::large);
    add("lolib", () -> gaps("(IO|MB|SGB)/.*"));
    add("xlolib", () -> gaps("xLOLIB/.*"));
  }

  private void files() throws IOException {
    Table table = new Table("file", "items", "seconds", "orders in 5 seeds");
    for (String folder : List.of("matches", "preflib")) {
      for (Path file : files(folder, ".*")) {
        if (selected(file)) {
          Outcome outcome = rank(file);
          long items = outcome.field("vertices").asLong();
          table.row(
              file.getFileName(),
              items,
              outcome.seconds(),
              items <= MOST_ITEMS_RESEEDED ? differentOrders(Results.read(file)) : "");
        }
      }
    }
    table.print();
  }

  private Outcome rank(Path file) {
    return checked(Job.arcbreak("rank", file, "--json"), file);
  }

  private static long differentOrders(Results results) {
    return IntStream.range(0, SEEDS)
        .mapToObj(seed -> Ranker.of(Arcbreak.solver().seed(seed)).by(Ranker.By.UPSETS))
        .map(ranker -> Arrays.toString(ranker.resamples(0).rank(results).solution().order()))
        .distinct()
        .count();
  }

  private static void large() throws IOException {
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
    table.row("100,000 teams, 500,000 games", seconds("games.csv", games));
    table.row("3,000 candidates, 10 full ballots", seconds("ballots.txt", ballots));
    table.print();
  }

  private static double seconds(String name, CharSequence text) throws IOException {
    Path file = Files.writeString(Project.scratch(name), text);
    return Job.arcbreak("rank", file).run().seconds();
  }

  /** Ranks the matrices, and prints by how much each falls short of the best known. */
  private void gaps(String pattern) throws IOException {
    Table table = new Table("matrix", "best known", "short by", "proved");
    for (Tsv.Row known : Tsv.read(data("lolib/best-known.tsv"))) {
      String name = known.text("file");
      if (name.matches(pattern) && selected(name)) {
        Outcome result = rank(data("lolib/" + name));
        long forward = result.number("totalWeight").subtract(result.number("weight")).longValue();
        long best = known.whole("bestForward");
        table.row(name, best, best - forward, result.field("optimal"));
      }
    }
    table.print();
  }
}
