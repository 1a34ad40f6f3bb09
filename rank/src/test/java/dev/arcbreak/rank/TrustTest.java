package dev.arcbreak.rank;

import static dev.arcbreak.rank.Inputs.arcs;
import static dev.arcbreak.rank.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.arcbreak.Arcbreak;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ranges of places, and the other signs of how far a ranking can be trusted. */
class TrustTest {
  private static final int TEAMS = 8;

  /** Team i is truly in place i + 1. */
  private static Results league(Random random, int games) {
    Scorebook book = Results.games();
    for (int game = 0; game < games; game++) {
      int one = random.nextInt(TEAMS);
      int other = (one + 1 + random.nextInt(TEAMS - 1)) % TEAMS;
      boolean won = random.nextDouble() < 1 / (1 + Math.exp(0.4 * (one - other)));
      book.win("" + (won ? one : other), "" + (won ? other : one));
    }
    return book.build();
  }

  private static List<String> ranges(Ranking ranking) {
    return ranking.standings().stream()
        .map(s -> s.places().orElseThrow())
        .map(places -> places + " " + places.firstShare())
        .toList();
  }

  @Test
  void rangesHoldTheTruePlaceWithoutHoldingEveryPlace() {
    Random random = new Random(1);
    int leagues = 30;
    double held = 0;
    double width = 0;
    for (int trial = 0; trial < leagues; trial++) {
      for (Standing team : league(random, 200).rank().standings()) {
        Places places = team.places().orElseThrow();
        int truth = Integer.parseInt(team.name()) + 1;
        held += places.best() <= truth && truth <= places.worst() ? 1 : 0;
        width += places.worst() - places.best() + 1;
        assertThat(team.place()).isBetween(places.best(), places.worst());
      }
    }
    assertThat(held / leagues / TEAMS).isGreaterThan(0.88);
    assertThat(width / leagues / TEAMS).isLessThan(4.5);
  }

  @Test
  void rangesFollowTheSeedAndNotTheThreads() {
    Results results = league(new Random(2), 60);
    List<String> ranges = ranges(Ranker.of(Arcbreak.solver().threads(1)).rank(results));
    assertThat(ranges(Ranker.of(Arcbreak.solver().threads(3)).rank(results))).isEqualTo(ranges);
    assertThat(ranges(Ranker.of(Arcbreak.solver().seed(1)).rank(results))).isNotEqualTo(ranges);
  }

  /** In each, a leads by one standard deviation, so it wins 84% of the resamples. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "55: a > b / 45: b > a",
        "500000500000: a > b / 499999500000: b > a",
        "winner,loser,count / a,b,55 / b,a,45"
      })
  void aCountStandsForThatManyBallotsOrGames(String file) throws IOException {
    Ranking ranking = Ranker.of(Arcbreak.solver()).resamples(2000).rank(read(file));
    assertThat(ranking.standings().get(0).places().orElseThrow().firstShare())
        .isCloseTo(0.84, within(0.03));
  }

  @Test
  void aDeadHeatFavoursNeitherSide() throws IOException {
    Ranking ranking = Ranker.of(Arcbreak.solver()).resamples(2000).rank(read("a > b / b > a"));
    assertThat(ranking.standings().get(0).places().orElseThrow().firstShare())
        .isCloseTo(0.5, within(0.04));
  }

  @Test
  void marksAndLeavesOutItemsWithFewGames() throws IOException {
    Results results = read("new 1-0 a / " + "a 1-0 b / b 1-1 c / c 0-2 a / ".repeat(4));
    Ranking ranking = results.rank();
    assertThat(ranking.standings()).filteredOn(Standing::hasFewGames).hasToString("[2. new 1-0-0]");
    assertThat(ranking.remarks())
        .anyMatch(remark -> remark.endsWith("--min-games 2 leaves it out"));

    Results rest = results.withMinGames(2);
    assertThat(rest.names()).containsExactly("a", "b", "c");
    assertThat(rest.draws()).isEqualTo(4);
    assertThat(rest.origin(0).orElseThrow().line()).isEqualTo(2);
    assertThat(arcs(read("a > x = b > c / b > a = c").withMinGames(2)))
        .isEqualTo("a>b:1 a>c:1 b>a:1 b>c:2");
    assertThatThrownBy(() -> read("a b 2").withMinGames(2)).hasMessageContaining("needs games");
  }

  @Test
  void saysWhenGroupsNeverMet() throws IOException {
    Ranking apart = read("a 1-0 b / a 1-0 b / c 1-0 d").rank();
    assertThat(apart.groups()).isEqualTo(2);
    assertThat(apart.remarks()).anyMatch(remark -> remark.startsWith("2 groups never met"));
    assertThat(read("a 1-0 b / b 1-1 c / c 1-0 d").rank().groups()).isEqualTo(1);
  }
}
