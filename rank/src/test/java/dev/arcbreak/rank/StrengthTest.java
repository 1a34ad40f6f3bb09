package dev.arcbreak.rank;

import static dev.arcbreak.rank.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.Arcbreak;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order by strength, and when it is chosen. */
class StrengthTest {
  private static final String UNEVEN = "a 1-0 b / a 1-0 b / b 1-0 c / c 1-0 a";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        UNEVEN + " => STRENGTH",
        "a 1-0 b / b 1-0 c => STRENGTH",
        "a 1-0 b / b 1-1 c / c 1-0 a => UPSETS",
        "winner,loser,count / a,b,2 / b,c,1 / c,b,1 / c,a,2 => UPSETS",
        "winner,loser,count / a,b,2 / b,c,1 / c,a,2 => STRENGTH",
        "a > b > c / b > a => UPSETS",
        "digraph { a -> b; a -> b; b -> c } => UPSETS",
        "a b 2 / b c 1 => UPSETS"
      })
  void onlyUnevenGamesGoByStrength(String file, Ranker.By by) throws IOException {
    assertThat(read(file).rank().by()).isEqualTo(by);
  }

  @Test
  void aProofOrEqualOrdersImplyUpsets() throws IOException {
    Results results = read(UNEVEN);
    for (Ranker ranker :
        List.of(
            Ranker.of(Arcbreak.solver().certificate(true)),
            Ranker.of(Arcbreak.solver()).equalOrders(2))) {
      assertThat(ranker.rank(results).by()).isEqualTo(Ranker.By.UPSETS);
      assertThatThrownBy(() -> ranker.by(Ranker.By.STRENGTH).rank(results))
          .hasMessageContaining("--by strength");
    }
  }

  private static List<Double> strengths(Results results) {
    return results.rank().standings().stream().map(Standing::strength).toList();
  }

  @Test
  void twoDrawsAreAWinAndALoss() throws IOException {
    assertThat(strengths(read(UNEVEN + " / a 0-0 c / c 2-2 a")))
        .isEqualTo(strengths(read(UNEVEN + " / a 1-0 c / c 1-0 a")))
        .isNotEqualTo(strengths(read(UNEVEN)));
  }

  @Test
  void aCountIsThatManyRows() throws IOException {
    Results counted =
        read(
            "home,away,home_score,away_score,count / a,b,1,0,5 / b,a,1,0,2 / b,c,1,1,3",
            RankOptions.of(Map.of("weight", "count")));
    Results rows = read("a 1-0 b / ".repeat(5) + "b 1-0 a / ".repeat(2) + "b 1-1 c / ".repeat(3));
    assertThat(strengths(counted)).isEqualTo(strengths(rows));
    assertThat(counted.rank().standings()).hasToString(rows.rank().standings().toString());
    assertThat(counted.rank().summary())
        .isEqualTo(rows.rank().summary())
        .contains("10 games (7 wins, 3 draws)", "2 upsets; the fewest possible is 2");
  }

  @Test
  void aLuckyNewcomerStaysBelowTheTopWithAWideRange() {
    Random random = new Random(1);
    Scorebook book = Results.games();
    for (int game = 0; game < 600; game++) {
      int one = random.nextInt(12);
      int other = (one + 1 + random.nextInt(11)) % 12;
      boolean won = random.nextDouble() < 1 / (1 + Math.exp(0.1 * (one - other)));
      book.win("t" + (won ? one : other), "t" + (won ? other : one));
    }
    List.of("t0", "t1", "t5", "t7").forEach(team -> book.win("lucky", team).win(team, "hapless"));
    Ranking ranking = book.build().rank();
    Standing lucky = ranking.standingOf(12);
    Places places = lucky.places().orElseThrow();

    assertThat(ranking.standings())
        .isSortedAccordingTo(Comparator.comparingDouble(Standing::strength).reversed());
    assertThat(lucky.place()).isGreaterThan(3);
    assertThat(places.best()).isEqualTo(1);
    assertThat(places.strongest() - places.weakest()).isGreaterThan(2);
    assertThat(ranking.standingOf(13).place()).isEqualTo(14);
    assertThat(ranking.fewestUpsets().weight()).isLessThan(ranking.solution().weight());
  }
}
