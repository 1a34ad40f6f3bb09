package dev.arcbreak.bench.streamrank;

import dev.arcbreak.bench.frame.Generated;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.streaming.PassRates;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.rank.Ranker.Method;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.stream.source.RandomTournament;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;

/** Prints the figures of {@code stream rank}, and draws its plots. */
@Command(name = "bench/run streamrank", description = "Measures 'stream rank'.")
public final class Main extends Topic {
  private static final int SIZE = 2000;
  private static final int SEEDS = 5;
  private static final StreamOptions OPTIONS = StreamOptions.defaults();

  private Main() {
    add("speed", Main::speed);
    add("heap", Main::heap);
    add("quality", this::quality);
    add("plots", Main::plots);
    add("samples", TradeOffs::samples);
    add("blocks", TradeOffs::blocks);
    add("paths", TradeOffs::paths);
  }

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  private static void speed() throws IOException, InterruptedException {
    Path file = Generated.file("tournament --vertices 8000");
    PassRates.print("rank", file, Method.REFINE, Method.KWIKSORT, Method.PTAS);
  }

  private static void heap() throws IOException, InterruptedException {
    for (List<Integer> sizeAndTries :
        List.of(List.of(32_768, 1), List.of(4000, 1), List.of(4000, 10))) {
      System.out.print(
          Job.java("-Xmx32m", SmallHeap.class).with(sizeAndTries).run().orThrow().text());
    }
  }

  private void quality() {
    Map<String, IntFunction<RandomTournament>> inputs = new LinkedHashMap<>();
    inputs.put("flip 0.1", seed -> RandomTournament.noisy(SIZE, 0.1, seed));
    inputs.put("flip 0.3", seed -> RandomTournament.noisy(SIZE, 0.3, seed));
    inputs.put("Bradley-Terry", seed -> RandomTournament.bradleyTerry(SIZE, 10, seed));
    inputs.put(
        "3 tries, 30% kept, weights to 10",
        seed -> RandomTournament.noisy(SIZE, 0.1, seed).comparisons(3, 0.3).weightsUpTo(10));
    inputs.put("10% of pairs", seed -> RandomTournament.noisy(SIZE, 0.1, seed).comparisons(1, 0.1));
    inputs.put("1% of pairs", seed -> RandomTournament.noisy(SIZE, 0.1, seed).comparisons(1, 0.01));
    Table table = new Table("input", "wins", "3 passes", "6 passes");
    inputs.forEach(
        (name, input) -> {
          if (selected(name)) {
            qualityRow(table, name, input);
          }
        });
    table.print();
  }

  /** The worst of the seeds. */
  private static void qualityRow(Table table, String name, IntFunction<RandomTournament> input) {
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
    byPasses.write(Project.file("docs/img/streamrank-passes.svg"));
    byMemory.write(Project.file("docs/img/streamrank-memory.svg"));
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

  static String figure(double ratio) {
    return Table.format("%.4f", ratio);
  }
}
