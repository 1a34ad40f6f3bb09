package dev.arcbreak.rank;

import static dev.arcbreak.rank.Inputs.arcs;
import static dev.arcbreak.rank.Inputs.flags;
import static dev.arcbreak.rank.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BallotsTest {
  private static final String NAMES =
      "# ALTERNATIVE NAME 1: a / # ALTERNATIVE NAME 2: b / # ALTERNATIVE NAME 3: c / ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3: a > b = c / 1: c > a",
        "3:a>b=c / c>a",
        "Club vote /  / # remark / 3 x a > b ~ c / c > a # late",
        "\"3: a > b = c\",, / \"1: c > a\",,",
        "3: a, {b, c} / 1: c, a",
        "a, {b, c} / a, {b, c} / a, {c, b} / c, a",
        "a > b = c / a > b = c / a > c = b / c > a",
        NAMES + "3: 1,{2,3} / 1: 3,1",
        "# NUMBER VOTERS: 4 / " + NAMES + " / 3: 1, {2, 3} / 1: 3, 1"
      })
  void addsCountsToStrictPairs(String file) throws IOException {
    Results results = read(file);
    assertThat(arcs(results)).isEqualTo("a>b:3 a>c:3 c>a:1");
    assertThat(results.voters()).isEqualTo(4);
    assertThat(arcs(read(file, flags("--unrankedLast true")))).isEqualTo("a>b:4 a>c:3 c>a:1 c>b:1");
  }

  @Test
  void readsOtherSpellings() throws IOException {
    assertThat(arcs(read("2: Ann Lee > Bo, Jr. / 1: Bo, Jr. > Ann Lee")))
        .isEqualTo("Ann Lee>Bo, Jr.:2 Bo, Jr.>Ann Lee:1");
    assertThat(arcs(read("2: 1 > 3 / 1,000: 3 > 1"))).isEqualTo("1>3:2 3>1:1000");
    assertThat(arcs(read("\u00eb > b / b > e\u0308"))).isEqualTo("\u00eb>b b>\u00eb");
    assertThat(arcs(read("2: 1,3 / 5: 3,1"))).isEqualTo("1>3:2 3>1:5");
    assertThat(arcs(read("2 / 1,a / 2,b / 5,5,2 / 3,1,2 / 2,2,1", flags("--format soc"))))
        .isEqualTo("a>b:3 b>a:2");
    Results graph = read("# DATA TYPE: wmd / " + NAMES + "1,2,1.5 / 2,1,2.0");
    assertThat(arcs(graph)).isEqualTo("a>b:1.5 b>a:2");
    assertThat(graph.names()).containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "#/Candidates: a ; b ; c / b * 2 => b>a:2 b>c:2",
        "#/implicit ranking: TRUE / a * 5 / b > c * 2 => a>b:5 a>c:5 b>a:2 b>c:2 c>a:2",
        "#/Implicit Ranking: false / a > b*3 # late / /EMPTY/ * 2 / /EMPTY_RANKING/ / c => a>b:3",
        "#/Weight Allowed: true / x@y.org, id:7 || a > b ^7 * 2 / b > a => a>b:14 b>a:1",
        "#/Candidates: a;b / a > b ^7 * 2 => a>b:2",
        "#/Candidates: a;b / z > b > A > a * 2 => b>a:2",
        "#/Candidates: \u00eb;b / e\u0308 > b => \u00eb>b",
        "#/Candidates: a;b / 3: a > b / b => a>b:3 b>a:1",
        "#/Candidates: 2 Pac;X: Y / 2 Pac > X: Y / X: Y => 2 Pac>X: Y X: Y>2 Pac"
      })
  void followsTheCondorcetElectionFormat(String file, String arcs) throws IOException {
    assertThat(arcs(read(file))).isEqualTo(arcs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "`# NUMBER VOTERS: 9 / " + NAMES + "3: 1,2` => promises 9 voters, but the file holds 3",
        "a > b ^7 / b > a => line 1: a weight such as ^7 needs",
        "#/Candidates: a;b / a > b * 8 ^7 => line 2: 'b * 8' cannot be a candidate",
        "#/Candidates: a;b / a > /EMPTY/ => line 2: '/EMPTY/' cannot be a candidate",
        "#/Candidates: a;b / a > b / #/Implicit Ranking: false => line 3: a parameter must stand",
        "#/Implicit Ranking: maybe / a > b => line 1: this parameter must be true or false",
        "1: a > b / 2: a > b > a => line 2: 'a' stands twice",
        "1: a > b / 2: a > > b => line 2: a candidate is missing",
        "1: a > b / -2: a > b => line 2: '-2' is not a whole number",
        "1: a > b / two: a > b => line 2: 'two' is not a count",
        "1: a > b / 1: a < b => line 2: '<' is not understood",
        "`" + NAMES + "1: 1,4` => line 4: '4' is not among",
        "`" + NAMES + "1: 1,{2,3` => line 4: a brace is never closed"
      })
  void namesTheCauseOfARefusal(String file, String message) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesABallotOfTooManyPairs() {
    String ballot =
        IntStream.range(0, 8000).mapToObj(i -> "c" + i).collect(Collectors.joining(">"));
    assertThatThrownBy(() -> read(ballot)).hasMessageContaining("25 million pairs");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void talliesAsCountingEachPairWould(boolean unrankedLast) {
    int size = 6;
    int unranked = 3;
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      BallotBox box = Results.ballots().unrankedLast(unrankedLast);
      IntStream.range(0, size).forEach(candidate -> box.candidate("c" + candidate));
      long[][] expected = new long[size][size];
      for (int ballot = 0; ballot < 4; ballot++) {
        int count = random.nextInt(4);
        int[] tier = random.ints(size, 0, unranked + 1).toArray();
        List<List<String>> tiers = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int a = 0; a < size; a++) {
          if (tier[a] < unranked) {
            tiers.get(tier[a]).add("c" + a);
          }
          for (int b = 0; b < size; b++) {
            expected[a][b] += tier[a] < tier[b] && (unrankedLast || tier[b] < unranked) ? count : 0;
          }
        }
        box.add(count, tiers);
      }
      var graph = box.build().graph();
      long[][] found = new long[size][size];
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        found[graph.from(arc)][graph.to(arc)] += graph.weight(arc).longValueExact();
      }
      assertThat(found).isDeepEqualTo(expected);
    }
  }

  @Test
  void aRowOfPlacesIsNoBallot() throws IOException {
    RankOptions ballots = flags("--format ballots");
    assertThat(arcs(read("1st choice,2nd choice / a,b / a,b", ballots))).isEqualTo("a>b:2");
    assertThat(arcs(read("a,b / a,b / b,a", flags("--format rankings")))).isEqualTo("a>b:2 b>a:1");
    assertThat(arcs(read("a->b->c / c->a"))).isEqualTo("a>b b>c c>a");
  }
}
