package dev.arcbreak.stream.rank;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.rank.Ranker.Method;
import dev.arcbreak.stream.source.RandomTournament;
import org.junit.jupiter.api.Test;

/** What the paper's samples and blocks buy. */
class TradeOffTest {
  private static final StreamOptions MEASURED = StreamOptions.defaults().passes(2);

  private static double cost(Ranking ranking) {
    return ranking.weight().orElseThrow().doubleValue();
  }

  private static double costByWins(ArcSource games) {
    return cost(Ranker.of(Method.WINS).rank(games, MEASURED));
  }

  @Test
  void sampledMovesPlaceErraticPlayers() {
    ArcSource games = RandomTournament.noisy(600, 0.1, 1).erratic(0.1);
    Ranker ptas = Ranker.of(Method.PTAS).counters(8);
    Ranking few = ptas.samples(16).rank(games, StreamOptions.defaults());
    Ranking many = ptas.samples(512).rank(games, StreamOptions.defaults());
    assertThat(few.report().details()).containsEntry("sampledMoves", 0L);
    assertThat(cost(many)).isLessThan(0.9 * cost(few));
  }

  @Test
  void largerBlocksTakeLessMemoryAndBeatWinsOnFewPlayers() {
    ArcSource games = RandomTournament.noisy(24, 0.1, 1);
    Ranking small = Ranker.of(Method.SKETCH).block(2).rank(games, MEASURED);
    Ranking large = Ranker.of(Method.SKETCH).block(6).rank(games, MEASURED);
    assertThat(large.report().peakWords()).isLessThan(small.report().peakWords());
    assertThat(cost(large)).isLessThan(costByWins(games));
    assertThat(large.report().warnings()).isEmpty();
  }

  @Test
  void aBlockSizeSetsTheSamplesAtAnySizeAndTooFewRowsDrawAWarning() {
    ArcSource games = RandomTournament.noisy(1200, 0.1, 1);
    Ranking ranking = Ranker.of(Method.SKETCH).block(2).rows(3).rank(games, MEASURED);
    assertThat(ranking.report().details()).containsEntry("samples", 600);
    assertThat(ranking.report().warnings()).anyMatch(warning -> warning.contains("--rows"));
  }
}
