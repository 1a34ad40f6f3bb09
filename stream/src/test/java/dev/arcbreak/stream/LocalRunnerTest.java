package dev.arcbreak.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.source.RandomTournament;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class LocalRunnerTest {
  private static final ArcSource GAMES = RandomTournament.noisy(1000, 0.1, 0);
  private static final StreamOptions OPTIONS = StreamOptions.defaults().threads(3);
  private static final Ranker WINS = Ranker.of(Ranker.Method.WINS);

  @Test
  void progressRisesFromNothingToAllArcs() {
    List<PassProgress> seen = new ArrayList<>();
    WINS.rank(GAMES, OPTIONS.onProgress(seen::add));
    assertThat(seen)
        .startsWith(new PassProgress(1, 1, 0, 0))
        .endsWith(new PassProgress(1, 1, 499_500, 1));
    assertThat(seen.stream().map(PassProgress::fraction).toList()).isSorted();
  }

  @Test
  void anInterruptStopsThePassAndStaysSet() {
    Thread caller = Thread.currentThread();
    assertThatThrownBy(() -> WINS.rank(GAMES, OPTIONS.onProgress(progress -> caller.interrupt())))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
