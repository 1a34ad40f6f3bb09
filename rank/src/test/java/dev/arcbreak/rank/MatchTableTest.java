package dev.arcbreak.rank;

import static dev.arcbreak.rank.Inputs.arcs;
import static dev.arcbreak.rank.Inputs.flags;
import static dev.arcbreak.rank.Inputs.read;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchTableTest {
  private static final RankOptions DEFAULTS = RankOptions.defaults();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P beat Q / Q beat R",
        "Open / P DEF. Q 6-4 7-6(2) / Q Beat R, 2-0",
        "P def. Q 6-4 7-6(2) / Q defeated R, 2-0",
        "P beat Q / R lost to Q",
        "[('P', 'Q'), ('Q', 'R')]",
        "winner,loser,count / P,Q,1 / Q,R,1 / Total,,2"
      })
  void readsWins(String lines) throws IOException {
    assertThat(arcs(read(lines))).isEqualTo(arcs(read("winner,loser / P,Q / Q,R")));
  }

  @Test
  void namedSidesMakeATableOfLinesThatLookLikeBallots() throws IOException {
    String file = "p,q,note / Ann,Bo,x > y / Bo,Cy,y > z / Ann,Cy,x > z";
    assertThat(arcs(read(file, flags("--from p --to q"))))
        .isEqualTo(arcs(read("winner,loser / Ann,Bo / Bo,Cy / Ann,Cy")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "home,away,home_score,away_score / P,Q,2,1 / Q,R,0,3 / P,R,1,1",
        "HomeTeam,AwayTeam,HS,AS,FTHG,FTAG,FTR / P,Q,1,9,2,1,H / Q,R,9,1,0,3,A / P,R,1,2,1,1,D",
        "AWAY GOALS,HOME TEAM,AWAY TEAM,HOME GOALS / 1,P,Q,2 / 3,Q,R,0 / 1,P,R,1",
        "away_team,home_team,home_score,away_score / Q,P,2,1 / R,Q,0,3 / R,P,1,1",
        "Home Team,Away Team,Home,Away / P,Q,2,1 / Q,R,0,3 / P,R,1,1",
        "team1,team2,elo1,elo2,score1,score2 / P,Q,1,9,2,1 / Q,R,9,1,0,3 / P,R,1,2,1,1",
        "Visitor/Neutral,PTS,Home/Neutral,PTS / P,2,Q,1 / Q,0,R,3 / P,1,R,1",
        "team,opponent,points,opponent_points / P,Q,2,1 / Q,R,0,3 / P,R,1,1",
        "Heim;Gast;Tore Heim;Tore Gast / P;Q;2,5;1 / Q;R;0;3 / P;R;1,5;1,5",
        "League table,,, /  / home,away,hg,ag / P,Q,2,1 / ,,, / Q,R,0,3 / P,R,1,1",
        "Koti,Vieras,KM,VM / P,Q,2,1 / Q,R,0,3 / P,R,1,1",
        "P,Q,2,1 / Q,R,0,3 / P,R,1,1",
        "P Q 2 1 / Q R 0 3 / P R 1 1",
        "P  Q   2 1 / Q  R   0 3 / P  R  10 10",
        "1.3.2024,P,2,1,Q / 2.3.2024,Q,0,3,R / 3.3.2024,P,1,1,R",
        "Round,Team 1,FT,Team 2 / 1,P,2-1,Q / 2,Q,0\u20133,R / 3,P,1 - 1,R",
        "Time,Home,Away,Result / 15:00,P,Q,2:1 (0:1) / 15:30,Q,R,0:3 aet / 18:00,P,R,1:1",
        "White,Black,Result / P,Q,1-0 / Q,R,0-1 / P,R,1/2-1/2",
        "P,2-1,Q / Q,0-3,R / P,\u00bd-\u00bd,R",
        "P 2-1 Q / Q 0-3 R / P 1-1 R",
        "P 2, Q 1 / Q 0, R 3 / P 1, R 1",
        "1. P 2-1 Q / 2. Q 0-3 R / 3. P 1-1 R",
        "15:00 P 2-1 Q / 15:00 Q 0-3 R / 17:30 P 1-1 R",
        "Round 1: P 2-1 Q / Round 2: Q 0-3 R / Final: P 1-1 R",
        "Week 1 / P 2-1 Q / Week 2: / Q 0-3 R / P 1-1 R # late",
        "P v Q: 2-1 (aet) / Q @ R: 0-3 / P v R: \u00bd-\u00bd",
        "P beat Q / Q lost to R 0-3 / P drew with R",
        "Home,Score,,Away / P,2,1,Q / Q,0,3,R / P,1,1,R",
        "Home,Score,Score,Away / P,2,1,Q / Q,0,1,R / P,1,1,R",
        "team,opponent,result / P,Q,W 2-1 / Q,R,L 0-3 / P,R,D 1-1",
        "Spring / P v Q 2:1 / 2024-03-02 Q - R 0:3 / P vs. R 1:1",
        "left,right,winner / P,Q,left / Q,R,RIGHT / P,R,tie",
        "model_a,model_b,winner / P,Q,model_a / Q,R,model_b / P,R,tie (bothbad)",
        "model_x,model_y,winner,left,right / 1,2,left,P,Q / 2,3,right,Q,R / 1,3,tie,P,R",
        "home,away,winner / P,Q,P / Q,R,r / P,R,Draw",
        "home,away,FTR / P,Q,H / Q,R,A / P,R,D",
        "away,home,result / Q,P,H / R,Q,A / R,P,D",
        "a,b,winner / P,Q,A / Q,R,B / P,R,tie",
        "home,away,result / P,Q,1 / Q,R,2 / P,R,X",
        "player1,player2,winner / P,Q,1 / Q,R,2 / P,R,0",
        "team1,team2,result1 / P,Q,1.0 / Q,R,0.0 / P,R,0.5",
        "team,opponent,result / P,Q,W / Q,R,L / P,R,D",
        "id,model_a,model_b,winner_model_a,winner_model_b,winner_tie / 1,P,Q,1,0,0 / 2,Q,R,0,1,0 / 3,P,R,0,0,1",
        "home,away,away_win,draw,home_win / P,Q,False,False,True / Q,R,True,False,False / P,R,False,True,False",
        "left,right,left_won,right_won / P,Q,1,0 / Q,R,0,1 / P,R,0,0",
        "{\"model_a\": \"P\", \"model_b\": \"Q\", \"winner\": \"model_a\"} / {\"model_a\": \"Q\", \"model_b\": \"R\", \"winner\": \"model_b\"} / {\"model_a\": \"P\", \"model_b\": \"R\", \"winner\": \"tie\"}",
        "{\"matches\": [{\"team1\": \"P\", \"team2\": \"Q\", \"score\": {\"ft\": [2, 1]}}, {\"team1\": \"Q\", \"team2\": \"R\", \"score\": {\"ft\": [0, 3]}}, {\"team1\": \"P\", \"team2\": \"R\", \"score\": {\"ft\": [1, 1]}}]}",
        " home | away | result / ------+------+------- / P | Q | 2-1 / Q | R | 0-3 / P | R | 1-1 / (3 rows)",
        "P,Q,P / Q,R,R / P,R,draw",
        "Winner/tie,Loser/tie,PtsW,PtsL / P,Q,2,1 / R,Q,3,0 / P,R,1,1",
        "winner,loser / P,Q / R,Q / draw,draw"
      })
  void readsEachLayoutWithoutOptions(String file) throws IOException {
    Results results = read(file);
    assertThat(arcs(results)).isEqualTo("P>Q R>Q");
    assertThat(results.names()).containsExactlyInAnyOrder("P", "Q", "R");
    assertThat(results.draws()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "Loser,Winner / Q,P / Q,R => P>Q R>Q",
        "winner_id,winner_name,loser_id,loser_name,score / 1,P,2,Q,6-4 3-6 7-5 => P>Q",
        "winner_name,winner_age,loser_name,loser_age,best_of / P,17,Q,18,3 => P>Q",
        "winner,loser / P,Q / P and Q,P => P>Q P and Q>P",
        "Winner,Loser,WPts,LPts / P,Q,10,900 / R,Q,5,5 => P>Q R>Q",
        "winner,loser,count / P,Q,3 / Q,P,0.5 => P>Q:3 Q>P:0.5",
        "a,b / b,c / c,a => a>b b>c c>a",
        "Team A,Team B / Team B,Team C => Team A>Team B Team B>Team C",
        "P Q 3 / Q R 1 => P>Q:3 Q>R:1",
        "P,Q,1 / Q,R,2 => P>Q:1 Q>R:2",
        "P,Q,2,1 / Q,P,3,0 => P>Q Q>P",
        "left,right,winner / a,b,a / b,a,a / c,a,c => a>b a>b c>a",
        "p1,p2,winner / a,b,a / b,c,c => a>b c>b",
        "home,away,home_score,away_score / 7,8,0,1 / 8,9,2,0 => 8>7 8>9",
        "Real Madrid 2-1 Schalke 04 / Mainz 05 0-1 Real Madrid => Real Madrid>Schalke 04 Real Madrid>Mainz 05",
        "Kent 2-1 York / New Kent 1-0 York City => Kent>York New Kent>York City",
        "Ann 2-1 Drew Smith / Nancy Drew Lee beat Ann => Ann>Drew Smith Nancy Drew Lee>Ann",
        "Ann beat Bo / Cy drew against Ann / Bo beat Cy => Ann>Bo Bo>Cy",
        "Dune: Part Two beat Jaws / Heat: Part Two beat Up => Dune: Part Two>Jaws Heat: Part Two>Up",
        "Round 1: Alien: Covenant beat Jaws / Round 1: Heat beat Up => Alien: Covenant>Jaws Heat>Up",
        "P v Q 24:17 / Q v R 21:07 => P>Q Q>R",
        "Ann 2-1 Bo / Ann 1-1 Ann jr / Ann jr 2-0 Bo => Ann>Bo Ann jr>Bo",
        "2 / 0 3 / 1 0 => 1>2:3 2>1:1",
        ",a,b / a,0,3 / b,1,0 => a>b:3 b>a:1",
        "winner,loser / Zo\u00eb,A B / A\u00a0B,Zoe\u0308 => Zo\u00eb>A B A B>Zo\u00eb",
        "winner, loser / Team 1, Team 2 / Team 3, Team 1 => Team 1>Team 2 Team 3>Team 1",
        "winner,loser,Draw / P,Q,FALSE / Q,R,TRUE / R,P,no => P>Q R>P",
        "winner,loser,result / P,Q,win / Q,R,draw => P>Q",
        "player1,player2,win1,win2 / P,Q,3,1 / Q,R,0,2 => P>Q:3 Q>P:1 R>Q:2",
        "player,opponent,wins,losses,draws / P,Q,3,1,2 => P>Q:3 Q>P:1",
        "home,away,hg,ag,count / P,Q,1,0,3 / Q,R,1,1,4 => P>Q:3",
        "digraph { a -> b } => a>b"
      })
  void readsWinnersAndWeights(String file, String arcs) throws IOException {
    assertThat(arcs(read(file))).isEqualTo(arcs);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "home,away,home_score,away_score / P,Q,2,1 / Q,R,, / P,R,NA,NA",
        "home,score,away / P,2-1,Q / Q,P-P,R / P,,R",
        "left,right,winner / P,Q,left / Q,R, / P,R,n/a",
        "home,away,hg,ag,status / P,Q,2,1,final / Q,R,0,0,postponed / P,R,0,0,scheduled",
        "P 2-1 Q / Q v R 2024-05-01 / P v R 15:00",
        "P 2-1 Q / Q P-P R / P v R",
        "P 2-1 Q / Q v R / P - R"
      })
  void countsUnplayedGames(String file) throws IOException {
    Results results = read(file);
    assertThat(arcs(results)).isEqualTo("P>Q");
    assertThat(results.unplayed()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "home,away,home_score,away_score / P,Q,2.3,2.1 / Q,R,0,3",
        "winner,loser,winner_score,loser_score / P,Q,2.3,2.1 / R,Q,3,0",
        "winner,loser,score / P,Q,2.3-2.1 / R,Q,0-3",
        "winner,loser,margin / P,Q,0.2 / R,Q,3"
      })
  void weighsMarginsExactly(String file) throws IOException {
    assertThat(arcs(read(file, flags("--margin true")))).isEqualTo("P>Q:0.2 R>Q:3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",A b,7up,Cy / A b,0,2,1 / 7up,0,0,3 / Cy,0,0,0",
        "'','A b','7up','Cy' / 'A b',NA,2,1 / '7up',0,NA,3 / 'Cy',0,0,NA",
        "'','A.b','X7up','Cy' / 'A b',0,2,1 / '7up',0,0,3 / 'Cy',0,0,0",
        "'A b','7up','Cy' / 'A b',0,2,1 / '7up',0,0,3 / 'Cy',0,0,0",
        "'A b' '7up' 'Cy' / 'A b' 0 2 1 / '7up' 0 0 3 / 'Cy' 0 0 0",
        "team,A b,7up,Cy / A b,,2.0,1.0 / 7up,0.0,,3.0 / Cy,0.0,0.0,",
        "winner,7up,Cy / A b,2,1 / 7up,0,3"
      })
  void readsMatricesAsRAndPandasWriteThem(String file) throws IOException {
    assertThat(arcs(read(file.replace('\'', '"')))).isEqualTo("A b>7up:2 A b>Cy:1 7up>Cy:3");
  }

  @Test
  void takesColumnsByHeadingOrNumber() throws IOException {
    String file = "n,s,x,y,z,best / P,Q,2,1,7,Q / Q,R,0,3,7,Q";
    assertThat(arcs(read(file, flags("--sides N,s --scores x,y")))).isEqualTo("P>Q R>Q");
    assertThat(arcs(read(file, flags("--sides 1,2 --scores 4,3")))).isEqualTo("Q>P Q>R");
    assertThat(arcs(read(file, flags("--sides N,s --verdict best")))).isEqualTo("Q>P Q>R");
    assertThat(arcs(read(file, flags("--from s --to n --weight z")))).isEqualTo("Q>P:7 R>Q:7");
    assertThat(arcs(read("home,away,hg,ag / P,Q,2,1", flags("--sides away,home"))))
        .isEqualTo("P>Q");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "home,away / P,Q => cannot tell who beat whom",
        "home,away,season,round / P,Q,2020,1 / Q,P,2020,2 => cannot tell who beat whom",
        "P,Q,1,2,3 / Q,P,4,5,6 => cannot tell who beat whom",
        "2024-03-01,P,Q / 2024-03-02,Q,R => cannot tell who beat whom",
        "1,2,3,0 / 2,3,1,1 / 3,1,0,2 => cannot tell who beat whom",
        "home,away,hg,ag / P,Q,2,1 / Q,R,two,1 => line 3: 'two' is not",
        "home,away,hg,ag / P,Q,2,1 / Q,R,,1 => line 3: only one side has a score",
        "home,away,hg,ag / P,Q,2,1 / ,R,2,1 => line 3: the cell in 'home' is empty",
        "home,away,hg,ag / P,Q,1e999999999,1 => line 2: '1e999999999' has too many digits",
        "home,FT,away / P,0-0,Q / Q,02-Jan,R => line 3: '02-Jan' is not a score",
        "left,right,winner / P,Q,S => line 2: 'S' is neither 'P' nor 'Q'",
        "left,right,winner / P,Q,0 / Q,R,1 => could mean either side",
        "P 2-1 Q / Q 0-3 R (aet) / R 1-1 P => 'R (aet)' may be 'R'",
        "P 2-1 Q / Sat 3 Aug Q 0-3 R / R 1-1 P => 'Sat 3 Aug Q' may be 'Q'",
        "P 2-1 Q / Q 1-0 R / R 1-0 P / R met Q => line 4: expected a game"
      })
  void namesTheCauseOfARefusal(String file, String message) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesOptionsThatCannotApply() {
    assertThatThrownBy(() -> read("winner,loser / P,Q", flags("--margin true")))
        .hasMessageContaining("--margin needs scores");
    assertThatThrownBy(
            () -> read("home,away,hg,ag,w / P,Q,3,1,5", flags("--margin true --weight w")))
        .hasMessageContaining("only one of");
    assertThatThrownBy(() -> read("a > b", flags("--margin true")))
        .hasMessageContaining("--margin");
    assertThatThrownBy(() -> read("P Q", flags("--unrankedLast true")))
        .hasMessageContaining("--unranked-last does not apply");
    assertThatThrownBy(() -> read("n,s / P,Q", flags("--sides n,w")))
        .hasMessageContaining("no column 'w' for --sides (the columns are 'n', 's')");
  }

  @Test
  void readsWhatASpreadsheetSaves() throws IOException {
    String file =
        "sep=;\r\nSaison;;;\r\n\r\n HEIM ;GAST;Ergebnis;\r\n\"K\u00f6ln\";Ulm\u00a0;2:1;\r\n";
    for (Charset charset : List.of(UTF_16, Charset.forName("UTF-8"))) {
      Results results = Results.read(Source.of("liga.csv", file.getBytes(charset)), DEFAULTS);
      assertThat(arcs(results)).isEqualTo("K\u00f6ln>Ulm");
    }
  }

  @Test
  void remembersEachGameAndNotesOddRows() throws IOException {
    Results results = read("date,home,away,hg,ag / May 1,P,P,1,0 / May 2,P,Q,0,2 / May 3,p,Q,1,1");
    assertThat(results.origin(0).orElseThrow()).hasToString("2-0, May 2, line 3");
    assertThat(results.notes()).contains("left out 1 game of a side against itself, from line 2");
  }
}
