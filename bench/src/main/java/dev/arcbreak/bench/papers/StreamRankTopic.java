package dev.arcbreak.bench.papers;

import static dev.arcbreak.bench.frame.Table.figure;

import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.rank.Ranker.Method;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.stream.source.RandomTournament;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;

/** Prints the figures of {@code stream rank}, and draws its plots. */
@Command(name = "streamrank", description = "Measures 'stream rank'.")
public final class StreamRankTopic extends Topic {
  private static final int SIZE = 2000;
  private static final int SEEDS = 5;
  private static final StreamOptions OPTIONS = StreamOptions.defaults();

  public StreamRankTopic() {
    add("speed", StreamRankTopic::speed);
    add("heap", StreamRankTopic::heap);
    add("quality", this::quality);
    add("plots", StreamRankTopic::plots);
    add("samples", TradeOffs::samples);
    add("blocks", TradeOffs::blocks);
    add("paths", TradeOffs::paths);
  }

  private static void speed() {
    Path file = Job.generated("tournament --vertices 8000");
    PassRates.print("rank", file, Method.REFINE, Method.KWIKSORT, Method.PTAS);
  }

  private static void heap() {
    for (List<Integer> sizeAndTries :
        List.of(List.of(32_768, 1), List.of(4000, 1), List.of(4000, 10))) {
      System.out.println(Job.java("-Xmx32m", SmallHeap.class).with(sizeAndTries).run().text());
    }
  }

  private void quality() throws IOException {
    Table table = new Table("input", "wins", "3 passes", "6 passes");
    IntFunction<RandomTournament> usual = seed -> RandomTournament.noisy(SIZE, 0.1, seed);
    qualityRow(table, "flip 0.1", usual);
    qualityRow(table, "flip 0.3", seed -> RandomTournament.noisy(SIZE, 0.3, seed));
    qualityRow(table, "Bradley-Terry", seed -> RandomTournament.bradleyTerry(SIZE, 10, seed));
    qualityRow(
        table,
        "3 tries, 30% kept, weights to 10",
        seed -> usual.apply(seed).comparisons(3, 0.3).weightsUpTo(10));
    qualityRow(table, "10% of pairs", seed -> usual.apply(seed).comparisons(1, 0.1));
    qualityRow(table, "1% of pairs", seed -> usual.apply(seed).comparisons(1, 0.01));
    table.print();
  }

  /** The worst of the seeds. */
  private void qualityRow(Table table, String name, IntFunction<RandomTournament> input)
      throws IOException {
    if (!selected(name)) {
      return;
    }
    double[] worst = new double[3];
    for (int seed = 0; seed < SEEDS; seed++) {
      ArcSource games = input.apply(seed);
      InMemory whole = InMemory.of(SIZE, games);
      Ranking wins = Ranker.of(Method.WINS).rank(games, OPTIONS.passes(2));
      long searched = whole.insertionSearch(wins.order());
      double three = cost(Ranker.of(Method.REFINE).rank(games, OPTIONS.passes(3)));
      double six = cost(Ranker.of(Method.REFINE).rank(games, OPTIONS.passes(6)));
      worst[0] = Math.max(worst[0], cost(wins) / searched);
      worst[1] = Math.max(worst[1], three / searched);
      worst[2] = Math.max(worst[2], six / searched);
    }
    table.row(name, figure(worst[0]), figure(worst[1]), figure(worst[2]));
  }

  private static void plots() throws IOException {
    RandomTournament games = RandomTournament.noisy(SIZE, 0.1, 0);
    double hidden = (double) games.hiddenWeight();
    String cost = "cost over the hidden order's";
    Plot byPasses = new Plot("2,000 vertices, 10% of pairs flipped", "passes", cost);
    Plot byMemory = new Plot("The same tournament", "peak words a vertex", cost).logX();
    Ranking wins = Ranker.of(Method.WINS).rank(games, OPTIONS.passes(2));
    byPasses.add("wins", 1, cost(wins) / hidden);
    byMemory.add("wins", (double) wins.report().peakWords() / SIZE, cost(wins) / hidden);
    for (Method method : List.of(Method.REFINE, Method.PTAS)) {
      Ranker ranker = Ranker.of(method);
      for (int passes = method == Method.PTAS ? 3 : 2; passes <= 7; passes++) {
        byPasses.add(
            method.toString(), passes, cost(ranker.rank(games, OPTIONS.passes(passes))) / hidden);
      }
      for (int counters = 4; counters <= 256; counters *= 2) {
        Ranking ranking = ranker.counters(counters).rank(games, OPTIONS);
        String series = method + ", " + ranking.report().passes() + " passes";
        byMemory.add(series, (double) ranking.report().peakWords() / SIZE, cost(ranking) / hidden);
      }
    }
    byPasses.write("streamrank-passes");
    byMemory.write("streamrank-memory");
    Table table = new Table("algorithm", "passes", "peak words", cost);
    InMemory whole = InMemory.of(SIZE, games);
    for (Method method : Method.values()) {
      Ranking ranking = Ranker.of(method).rank(games, OPTIONS);
      table.row(
          "`" + method + "`",
          ranking.report().passes(),
          ranking.report().peakWords(),
          figure(whole.cost(ranking.order()) / hidden));
    }
    table.print();
  }

  static double cost(Ranking ranking) {
    return ranking.weight().orElseThrow().doubleValue();
  }
}
