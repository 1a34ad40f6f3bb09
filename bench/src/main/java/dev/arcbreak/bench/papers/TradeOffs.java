package dev.arcbreak.bench.papers;

import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.rank.Ranker.Method;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.stream.rank.Tournaments;
import dev.arcbreak.stream.source.RandomTournament;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;

/** What the paper's samples, blocks and passes buy. A tenth of all pairs is flipped. */
final class TradeOffs {
  private static final StreamOptions OPTIONS = StreamOptions.defaults();
  private static final double[] ERRATIC = {0, 0.1};

  private TradeOffs() {}

  private static RandomTournament games(int size, double erratic, int seed) {
    return RandomTournament.noisy(size, 0.1, seed).erratic(erratic);
  }

  private static double costByWins(ArcSource games) {
    return StreamRankTopic.cost(Ranker.of(Method.WINS).rank(games, OPTIONS.passes(2)));
  }

  /** Algorithms 3 and 4. */
  static void samples() throws IOException {
    String cost = "cost over that of refine in 6 passes";
    Plot plot = new Plot("ptas on 2,000 vertices", "samples a vertex", cost).logX();
    Table table = new Table("erratic", "samples", "sampled moves", cost);
    for (double erratic : ERRATIC) {
      ArcSource games = games(2000, erratic, 0);
      String share = Table.format("%.0f%%", 100 * erratic);
      double refined =
          StreamRankTopic.cost(Ranker.of(Method.REFINE).rank(games, OPTIONS.passes(6)));
      table.row(share, "`wins`", "", Table.figure(costByWins(games) / refined));
      for (int samples = 16; samples <= 2048; samples *= 2) {
        Ranking ranking = Ranker.of(Method.PTAS).samples(samples).rank(games, OPTIONS);
        double ratio = StreamRankTopic.cost(ranking) / refined;
        plot.add(share + " erratic", samples, ratio);
        table.row(
            share,
            samples,
            Objects.requireNonNull(ranking.report().details().get("sampledMoves")),
            Table.figure(ratio));
      }
    }
    plot.write("streamrank-samples");
    table.print();
  }

  /** Theorem 28. */
  static void blocks() {
    Table table =
        new Table("vertices", "erratic", "block", "peak words", "seconds", "cost over `wins`");
    for (int block : new int[] {2, 6, 8}) {
      blockRow(table, 30, 0, block, 10);
    }
    for (double erratic : ERRATIC) {
      blockRow(table, 1000, erratic, 2, 1);
      blockRow(table, 1000, erratic, 6, 1);
    }
    table.print();
  }

  private static void blockRow(Table table, int size, double erratic, int block, int seeds) {
    double cost = 0;
    double byWins = 0;
    long words = 0;
    long nanos = 0;
    for (int seed = 0; seed < seeds; seed++) {
      ArcSource games = games(size, erratic, seed);
      long began = System.nanoTime();
      Ranking ranking =
          Ranker.of(Method.SKETCH).block(block).rank(games, OPTIONS.passes(2).seed(seed));
      nanos += System.nanoTime() - began;
      cost += StreamRankTopic.cost(ranking);
      byWins += costByWins(games);
      words = ranking.report().peakWords();
    }
    table.row(
        size,
        Table.format("%.0f%%", 100 * erratic),
        block,
        words,
        Table.format("%.3f", nanos / 1e9 / seeds),
        Table.format("%.3f", cost / byWins));
  }

  /** Lemma 29. */
  static void paths() {
    Table table = new Table("vertices", "passes", "n^(1+1/p)", "size stated", "not stated");
    for (int size : new int[] {1000, 4000}) {
      ArcSource stated = games(size, 0, 0);
      ArcSource unstated =
          (part, sink) -> {
            for (int each = 0; each < stated.parts(); each++) {
              stated.read(each, sink);
            }
          };
      for (int passes = 2; passes <= 3; passes++) {
        StreamOptions limited = OPTIONS.passes(passes);
        Stream<Long> words =
            Stream.of(stated, unstated)
                .map(games -> Tournaments.path(games, limited).report().peakWords());
        table.row(size, passes, Math.round(Math.pow(size, 1 + 1.0 / passes)), words);
      }
    }
    table.print();
  }
}
