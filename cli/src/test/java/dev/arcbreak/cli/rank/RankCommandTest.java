package dev.arcbreak.cli.rank;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankCommandTest {
  private static final String LEAGUE =
      """
      date,home,away,home_score,away_score
      May 1,Leeds,Hull,1,0
      May 2,Hull,Leeds,0,1
      May 3,Hull,Leeds,5,0
      May 4,Hull,York,2,0
      May 5,York,Leeds,1,1
      May 6,Leeds,York,,
      """;

  @Test
  void twoSharesOfFirstPlaceAddUpToAHundred() {
    for (int seed = 0; seed < 6; seed++) {
      String said = Cli.withInput("a > b\na > b\nb > a\n", "rank", "-", "--seed", seed).ok().err();
      Stream<MatchResult> shares = Pattern.compile("(\\d+)%").matcher(said).results();
      assertThat(shares.mapToInt(share -> Integer.parseInt(share.group(1))).sum()).isEqualTo(100);
    }
  }

  @Test
  void findsTheKemenyOrder() {
    Cli run = Cli.withInput("3: a > b > c\n2: b > c > a\n2: c > a > b\n", "rank", "-", "--json");
    assertThat(run.ok().json())
        .containsEntry("order", List.of("a", "b", "c"))
        .containsEntry("weight", 8)
        .containsEntry("optimal", true)
        .containsEntry("otherWinners", List.of())
        .containsEntry("voters", 7);
    assertThat(run.err()).contains("8 disagreements").doesNotContain("not unique");
  }

  @Test
  void saysWhenTheWinnerIsNotUnique() {
    Cli run = Cli.withInput("a > b > c\nb > c > a\nc > a > b\n", "rank", "-", "--json").ok();
    assertThat(run.json())
        .containsEntry("weight", 4)
        .containsEntry("otherWinners", List.of("b", "c"));
    assertThat(run.err()).contains("4 disagreements", "the winner is not unique");
  }

  @Test
  void printsRecordsUpsetsAndTheBound() {
    Cli run = Cli.withInput(LEAGUE, "rank", "-", "--resamples", 0).ok();
    assertThat(run.out().lines().map(line -> line.replaceAll(" +-?\\d\\.\\d\\d$", "")))
        .containsExactly(
            "#  name     won  drawn   lost  strength",
            "1  Leeds      2      1      1",
            "2  Hull       2      0      2",
            "3  York       0      1      1",
            "",
            "upsets:",
            "  Hull (2) beat Leeds (1): 5-0, May 3, line 4");
    assertThat(run.err())
        .contains(
            "ranked 3 items from 5 games (4 wins, 1 draw; 1 unplayed) by strength, since not all pairs met equally often: 1 upset; the fewest possible is 1");
  }

  @Test
  void givesRangesAndSaysWhyThereAreNone() {
    Cli ballots = Cli.withInput("90: a > b > c\n10: c > b > a\n", "rank", "-", "--json").ok();
    assertThat(String.valueOf(ballots.json().get("standings")))
        .contains("places=[1, 1]", "places=[3, 3]");
    assertThat(ballots.err()).contains("a came first in 100% of 200 resamples of the ballots");
    assertThat(Cli.withInput(LEAGUE, "rank", "-").ok().out()).contains("strength  places", "1-3");
    assertThat(Cli.withInput("2\n0 3\n1 0\n", "rank", "-").ok().err())
        .contains("no ranges of places: a matrix");
  }

  @Test
  void listsATieForSecondPlace() {
    Cli run = Cli.withInput("a > b > c\na > c > b\n", "rank", "-", "--all", 5).ok();
    assertThat(run.out()).contains("1. a > b > c", "2. a > c > b");
    assertThat(run.err()).contains("listed all 2 equally good orders").doesNotContain("not unique");
  }

  @Test
  void writesTheOrderAsATable() {
    Cli run = Cli.withInput(LEAGUE, "rank", "-", "--order", "-", "--resamples", 0).ok();
    assertThat(run.out().lines().toList())
        .hasSize(4)
        .first()
        .asString()
        .startsWith("vertex,position,layer,tangle,place,best,worst,wins");
    assertThat(run.out()).contains("Leeds,0,0,0,1,,,2,1,1,", "York,2,2,,3,,,0,1,1,");
    assertThat(run.err()).contains("1 tangle of 2 items");
  }

  @Test
  void marginsChangeTheWinner() {
    Map<String, Object> json = Cli.withInput(LEAGUE, "rank", "-", "--margin", "--json").ok().json();
    assertThat(json)
        .containsEntry("order", List.of("Hull", "Leeds", "York"))
        .containsEntry("weight", 2)
        .containsEntry("draws", 1)
        .containsEntry("unplayed", 1);
    assertThat(String.valueOf(json.get("cut")))
        .contains("{arc=1, from=Leeds, to=Hull, weight=1, line=3, score=1-0, date=May 2}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "n;s;x;y;z / P;Q;2;1;0 / Q;P;5;1;0 => --sides n,s --scores x,y --margin",
        "l,w / P,Q / Q,P => --winner w --loser l",
        "P 2-1 Q / Q 3-0 P => --margin",
        "2: a > b / 1: b > c / 1: c => --unranked-last",
        "2 / 0 3 / 1 0 => --seed 1",
        "a b / b a / c a / a b => --min-games 2",
        "who,x,y / P,1.5,2 / Q,3,1 / R,0,0 => --item who --best low",
        "5 a>b / 2 b>a => --seed 2",
        "a b 2 / b a 3 => --unweighted"
      })
  void verifyChecksTheResult(String lines, String flags, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("input"), lines.replace(" / ", "\n"));
    Object[] args = ("rank - --json --certificate " + flags).split(" ", -1);
    String result = Cli.withInput(Files.readString(file), args).ok().out();
    assertThat(Cli.withInput(result, "verify", file, "-", "--strict").ok().out())
        .contains("valid", "this cut is optimal");
    String forged = result.replaceFirst("\n  \"weight\": ", "$09");
    assertThat(Cli.withInput(forged, "verify", file, "-").exit()).isEqualTo(1);
  }

  @Test
  void anOrderByStrengthVerifies(@TempDir Path folder) throws IOException {
    String games = "new 1-0 a\n" + "a 1-0 b\nb 1-1 c\nc 0-2 a\n".repeat(4);
    Cli run = Cli.withInput(games, "rank", "-", "--json").ok();
    assertThat(run.json())
        .containsEntry("by", "strength")
        .containsEntry("weight", 1)
        .containsEntry("fewestWeight", 0)
        .containsEntry("minimal", false);
    Cli.withInput(run.out(), "verify", Files.writeString(folder.resolve("games"), games), "-").ok();
    assertThat(Cli.withInput(games, "rank", "-", "--json", "--by", "upsets").ok().json())
        .containsEntry("by", "upsets")
        .containsEntry("weight", 0);
    Cli.withInput(games, "rank", "-", "--by", "strength", "--exact").failsWith(2, "--exact");
  }

  @Test
  void theReportHoldsTheGamesBehindEachUpset(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("league.html");
    Cli.withInput(LEAGUE.replace("York", "</script><b>"), "rank", "-", "--report", page).ok();
    assertThat(Files.readString(page))
        .contains("Leeds comes first", "5-0, May 3, line 4", "1-0, May 1, line 2", "2 won, 1 drawn")
        .doesNotContain("May 4", "</script><b>");
    assertThat(Files.readString(page).replaceAll("(?s)<style>.*</style>", ""))
        .doesNotContainPattern("\\b(arc|cut|tangle)s?\\b");
  }

  @Test
  void namesStayTextOnATerminal() {
    Cli run = Cli.withInput("winner,loser\nb,a\u001b[2J\na\u001b[2J,b\n", "rank", "-").ok();
    assertThat(run.out() + run.err()).contains("a\\u001b[2J").doesNotContain("\u001b");
  }

  @Test
  void theDefaultIsEffortOneOnAnyNumberOfThreads() {
    Random random = new Random(1);
    StringBuilder games = new StringBuilder("winner,loser\n");
    for (int game = 0; game < 70; game++) {
      games.append("t" + random.nextInt(25) + ",t" + random.nextInt(25) + "\n");
    }
    assertThat(
            Cli.withInput(games.toString(), "rank", "-", "--json", "--effort", 1, "--threads", 1)
                .ok()
                .out())
        .isEqualTo(Cli.withInput(games.toString(), "rank", "-", "--json").out());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void readsANamedPipe(@TempDir Path folder) throws IOException, InterruptedException {
    String pipe = folder.resolve("pipe").toString();
    assertThat(new ProcessBuilder("mkfifo", pipe).start().waitFor()).isZero();
    Process writer = new ProcessBuilder("sh", "-c", "echo 'b > a' > \"$0\"", pipe).start();
    try {
      assertThat(Cli.withInput("", "rank", pipe, "--json").ok().json())
          .containsEntry("order", List.of("b", "a"));
    } finally {
      writer.destroy();
    }
  }

  @Test
  void ranksNothing() {
    assertThat(Cli.withInput("winner,loser\n", "rank", "-", "--json").ok().json())
        .containsEntry("order", List.of());
  }

  @Test
  void refusesBadUsageInOneLine() {
    Cli.withInput(LEAGUE, "rank", "-", "--sides", "home").failsWith(2, "--sides takes two");
    Cli.withInput(LEAGUE, "rank", "-", "--winner", "home").failsWith(2, "--verdict");
    Cli.withInput(LEAGUE, "rank", "-", "--format", "xls").failsWith(2, "no format 'xls'");
    Cli.withInput(LEAGUE, "rank", "-", "--upsets", "-1").failsWith(2, "--upsets");
    Cli.withInput(LEAGUE, "rank", "-", "--resamples", "-1").failsWith(2, "--resamples");
    Cli.withInput(LEAGUE, "rank", "-", "--best", "top").failsWith(2, "high or low");
  }
}
