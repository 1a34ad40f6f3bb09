package dev.arcbreak.bench.papers;

import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.stream.source.RandomTournament;

/** Ranks a tournament that is generated on the fly, in a process with a heap of 32 MB. */
public final class SmallHeap {
  private SmallHeap() {}

  public static void main(String[] args) {
    RandomTournament games =
        RandomTournament.noisy(Integer.parseInt(args[0]), 0.1, 0)
            .comparisons(Integer.parseInt(args[1]), 1);
    Ranking ranking =
        Ranker.of(Ranker.Method.REFINE).rank(games, StreamOptions.defaults().passes(3));
    System.out.println(
        Table.format(
            "%s vertices in a heap of 32 MB: %.4f times the hidden cost, %,d words, %,d arcs",
            args[0],
            ranking.weight().orElseThrow().doubleValue() / games.hiddenWeight(),
            ranking.report().peakWords(),
            ranking.report().arcs()));
  }
}
