package dev.arcbreak.rank;

import static dev.arcbreak.rank.Inputs.flags;
import static dev.arcbreak.rank.Inputs.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which people and their tools write down several rankings. */
class RankingTablesTest {
  /** Kim Lou Max twice, Kim Max Lou, and Lou Max Kim. */
  private static final String TALLY = "Kim>Lou:3 Kim>Max:3 Lou>Kim:1 Lou>Max:3 Max>Kim:1 Max>Lou:1";

  private static String tally(Results results) {
    return String.join(" ", Arrays.stream(Inputs.arcs(results).split(" ")).sorted().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Lines.
        "2 Kim>Lou>Max / 1 Kim>Max>Lou / 1 Lou>Max>Kim",
        "Kim > Lou > Max * 2 / Kim > Max > Lou / Lou > Max > Kim",
        "Kim>Lou>Max: 2 / Kim>Max>Lou: 1 / Lou>Max>Kim: 1",
        "Kim > Lou > Max (2 votes) / Kim > Max > Lou (1 vote) / Lou > Max > Kim (1 vote)",
        "#/Candidates: Kim ; Lou ; Max / Kim > Lou * 2 / Kim > Max > Lou / Lou > Max",
        "Ann: Kim > Lou > Max / Bo: Kim > Lou > Max / Voter 3: Kim > Max > Lou / Di: Lou > Max > Kim",
        "1. Kim > Lou > Max / 2. Kim > Lou > Max / 3. Kim > Max > Lou / 4. Lou > Max > Kim",
        "09:00: Kim > Lou > Max / 09:05: Kim > Lou > Max / 10:15: Kim > Max > Lou / 11:00: Lou > Max > Kim",
        "Ann: Kim, Lou, Max / Bo: Kim, Lou, Max / Cy: Kim, Max, Lou / Di: Lou, Max, Kim",
        "1: Kim>Lou>Max / 1 Kim>Lou>Max / 1 Kim>Max>Lou / Lou>Max>Kim",
        "Kim > Lou > Max 2 / Kim > Max > Lou 1 / Lou > Max > Kim 1",
        "Kim>Lou>Max,2 / Kim>Max>Lou,1 / Lou>Max>Kim,1",
        "1) Kim > Lou > Max / 2) Kim > Lou > Max / 3) Kim > Max > Lou / 4) Lou > Max > Kim",
        "Ann - Kim > Lou > Max / Bo - Kim > Lou > Max / Cy - Kim > Max > Lou / Di - Lou > Max > Kim",
        // A column for each choice.
        "Number of voters,Top choice,Second choice,Last choice / 2,Kim,Lou,Max / 1,Kim,Max,Lou / 1,Lou,Max,Kim",
        "VoterID,Rank1,Rank2,Rank3 / 1,Kim,Lou,Max / 2,Kim,Lou,Max / 3,Kim,Max,Lou / 4,Lou,Max,Kim",
        "Timestamp,Second choice,First choice,Third choice,Why? / 3/1/2024 9:00,Lou,Kim,Max,fun / 3/1/2024 9:01,Lou,Kim,Max, / 3/1/2024 9:02,Max,Kim,Lou, / 3/1/2024 9:03,Max,Lou,Kim,",
        "votes;1st;2nd;3rd / 2;Kim;Lou;Max / 1;Kim;Max;Lou / 1;Lou;Max;Kim",
        "Time,Chair [Rank 1],Chair [Rank 2],Chair [Rank 3],Chair [Rank 4] / 9:00,Kim,Lou,Max, / 9:01,Kim,skipped,Lou,Max / 9:02,Kim,Max,Lou,undervote / 9:03,Lou,Max,Kim,",
        "voter,1,2,3 / a,Kim,Lou,Max / b,Kim,Lou,Max / c,Kim,Max,Lou / d,Lou,Max,Kim",
        "year,gold,silver,bronze / 2008,Kim,Lou,Max / 2012,Kim,Lou,Max / 2016,Kim,Max,Lou / 2020,Lou,Max,Kim",
        "race,winner,runner-up,third / a,Kim,Lou,Max / b,Kim,Lou,Max / c,Kim,Max,Lou / d,Lou,Max,Kim",
        "Kim,Lou,Max / Kim,Lou,Max / Kim,Max,Lou / Lou,Max,Kim",
        "Kim Lou Max / Kim Lou Max / Kim Max Lou / Lou Max Kim",
        "V1,Kim,Lou,Max / V2,Kim,Lou,Max / V3,Kim,Max,Lou / V4,Lou,Max,Kim",
        "2024-03-01 09:00,Kim,Lou,Max / 2024-03-01 09:01,Kim,Lou,Max / 2024-03-01 09:02,Kim,Max,Lou / 2024-03-01 09:03,Lou,Max,Kim",
        "2,Kim,Lou,Max / 1,Kim,Max,Lou / 1,Lou,Max,Kim",
        "Place,Ann,Bo,Cy,Di / 1,Kim,Kim,Kim,Lou / 2,Lou,Lou,Max,Max / 3,Max,Max,Lou,Kim",
        // A list in a cell.
        "ID,Start time,Email,Name,Who should chair? / 1,3/1/24 9:00,anonymous,,Kim;Lou;Max; / 2,3/1/24 9:01,anonymous,,Kim;Lou;Max; / 3,3/1/24 9:02,anonymous,,Kim;Max;Lou; / 4,3/1/24 9:03,anonymous,,Lou;Max;Kim;",
        "voter,ballot / a,Kim > Lou > Max / b,Kim > Lou > Max / c,Kim > Max > Lou / d,Lou > Max > Kim",
        "a,Kim > Lou > Max / b,Kim > Lou > Max / c,Kim > Max > Lou / d,Lou > Max > Kim",
        "2\tKim>Lou>Max / 1\tKim>Max>Lou / 1\tLou>Max>Kim",
        "ranking,count / \"Kim, Lou, Max\",2 / \"Kim, Max, Lou\",1 / \"Lou, Max, Kim\",1",
        "{\"count\": 2, \"ranking\": [\"Kim\", \"Lou\", \"Max\"]} / {\"count\": 1, \"ranking\": [\"Kim\", \"Max\", \"Lou\"]} / {\"count\": 1, \"ranking\": [\"Lou\", \"Max\", \"Kim\"]}",
        "[{\"count\": 2, \"ranking\": [\"Kim\", \"Lou\", \"Max\"]}, {\"count\": 1, \"ranking\": [\"Kim\", \"Max\", \"Lou\"]}, {\"count\": 1, \"ranking\": [\"Lou\", \"Max\", \"Kim\"]}]",
        // Grids of ranks.
        "Kim,Lou,Max / 1,2,3 / 1,2,3 / 1,3,2 / 3,1,2",
        "Kim Lou Max / 1 2 3 / 1 2 3 / 1 3 2 / 3 1 2",
        "Kim,Lou,Max,count / 1,2,3,2 / 1,3,2,1 / 3,1,2,1",
        "id,height,Kim,Lou,Max / 1,170,1,2,3 / 2,180,1,2,3 / 3,165,1,3,2 / 4,190,3,1,2",
        "Name,Kim,Lou,Max / Ann,1,2,3 / Bo,1,2,3 / Cy,1,3,2 / Di,3,1,2",
        ",Kim,Lou,Max / 0,1.0,2.0,3.0 / 1,1.0,2.0,3.0 / 2,1.0,3.0,2.0 / 3,3.0,1.0,2.0",
        "Timestamp,Member?,Coming?,Chair [Max],Chair [Kim],Chair [Lou] / 2024/03/01 9:00,Yes,No,3rd choice,1st choice,2nd choice / 2024/03/01 9:01,No,No,3rd choice,1st choice,2nd choice / 2024/03/01 9:02,Yes,Yes,2nd choice,1st choice,3rd choice / 2024/03/01 9:03,No,Yes,2nd choice,3rd choice,1st choice",
        "StartDate,Progress,Q1_1,Q1_2,Q1_3 / Start Date,Progress,Chair - Kim,Chair - Lou,Chair - Max / \"{\"\"ImportId\"\":\"\"startDate\"\"}\",a,b,c,d / 2024-03-01,100,1,2,3 / 2024-03-01,100,1,2,3 / 2024-03-01,100,1,3,2 / 2024-03-02,100,3,1,2",
        "Respondent ID,Start Date,Chair,, / ,,Kim,Lou,Max / 11,2024-03-01,1,2,3 / 12,2024-03-01,1,2,3 / 13,2024-03-01,1,3,2 / 14,2024-03-01,3,1,2",
        "team,Kim,Lou,Max / Red,1,2,3 / Blue,1,2,3 / Green,1,3,2 / Grey,3,1,2",
        "Sail No,Boat,R1,R2,R3,R4,Nett / 71,Kim,1,1,1,(3),3 / 18,Lou,2,2,(3),1,5 / 40,Max,3,(DNF),2,2,7",
        "skater,J1,J2,J3,J4,Total / Kim,1,1,1,3,6 / Lou,2,2,3,1,8 / Max,3,3,2,2,10",
        "Who,Spring,Summer,Autumn,Winter / Kim,1,1,1,DNF / Lou,2,2,3,1 / Max,3,Ret,2,2",
        "voter,Kim,Lou,Max / Total,6,8,10 / a,1,2,3 / b,1,2,3 / c,1,3,2 / d,3,1,2 / Mean,1.5,2,2.5",
        "Kim,Lou,Max / 1,2,3 / 1,2,3 / 1,3,2 / 3,1,2 / 6,8,10",
        // Scores, wide.
        "solver,a,b,c,d / Kim,9 ms,1 s,3 s,1 min / Lou,0.1 s,2 s,1 h,5 s / Max,1 s,3 s,9 s,6 s",
        "model,accuracy,loss,f1,error / Kim,.9,.1,.9,.9 / Lou,.8,.2,.1,.1 / Max,.7,.3,.5,.5",
        "model,org,math,code,law,logic,Average / Kim,P,71.2,60,9,0.1,35 / Lou,P,70.5,50,7,0.3,32 / Max,Q,60,40,8,0.2,27",
        "Modell;Mathe;Code;Recht;Logik / Kim;71,2;60;9;0,1 / Lou;70,5;50;7;0,3 / Max;60;40;8;0,2 / Mean;67;50;8;0,2",
        "| Model | math | code | law | logic | / |---|---|---|---|---| / | Kim | 71.2 | 60 | 9 | 0.1 | / | Lou | 70.5 | 50 | 7 | 0.3 | / | Max | 60 | 40 | 8 | 0.2 |",
        // Places and scores, long.
        "race,driver,team,position,points / A,Kim,P,1,25 / A,Lou,P,2,18 / A,Max,Q,3,15 / B,Kim,P,1,25 / B,Lou,P,2,18 / B,Max,Q,DNF,0 / C,Kim,P,1,25 / C,Max,Q,2,18 / C,Lou,P,3,15 / D,Lou,P,1,25 / D,Max,Q,2,18 / D,Kim,P,3,15",
        "season,round,name,place / 1,1,Kim,1 / 1,1,Lou,2 / 1,1,Max,3 / 1,2,Kim,1 / 1,2,Lou,2 / 1,2,Max,3 / 2,1,Kim,1 / 2,1,Max,2 / 2,1,Lou,3 / 2,2,Lou,1 / 2,2,Max,2 / 2,2,Kim,3",
        "model,task,accuracy / Kim,a,.9 / Kim,b,.9 / Kim,c,.9 / Kim,d,.1 / Lou,a,.8 / Lou,b,.8 / Lou,c,.1 / Lou,d,.8 / Max,a,.5 / Max,b,.5 / Max,c,.5 / Max,d,.5",
        "event,runner,time / A,Kim,9:58 / ,Lou,10:02 / ,Max,1:00:00 / B,Kim,9:58 / ,Lou,10:02 / ,Max,11:00 / C,Kim,9:58 / ,Max,10:02 / ,Lou,11:00 / D,Lou,9:58 / ,Max,10:02 / ,Kim,11:00"
      })
  void readsEachFormWithoutFlags(String file) throws IOException {
    Results results = read(file);
    assertThat(tally(results)).isEqualTo(TALLY);
    assertThat(results.voters()).isEqualTo(4);
    survivesDamage(file);
  }

  /** A damaged file is read or refused, and never meets any other exception. */
  private static void survivesDamage(String file) {
    Random random = new Random(file.hashCode());
    for (int trial = 0; trial < Integer.getInteger("trials", 10); trial++) {
      StringBuilder damaged = new StringBuilder(file.replace(" / ", "\n"));
      for (int edit = random.nextInt(3); edit >= 0 && !damaged.isEmpty(); edit--) {
        int at = random.nextInt(damaged.length());
        int end =
            Math.min(damaged.length(), at + random.nextInt(1 + random.nextInt(damaged.length())));
        damaged.replace(at, end, String.valueOf(",;\n\" >=:[]{1-".charAt(random.nextInt(13))));
      }
      Throwable thrown =
          catchThrowable(
              () ->
                  Results.read(
                      Source.of("input", damaged.toString().getBytes(UTF_8)),
                      RankOptions.defaults()));
      if (thrown != null) {
        assertThat(thrown).as(damaged.toString()).isInstanceOf(InputException.class);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "5: Kim/1, Lou/5, Max/3 / 3: Kim/0, Lou/4, Max/5 => scored ballots",
        "5: Kim=1, Lou=5, Max=3 / 3: Kim=0, Lou=4, Max=5 => scored ballots",
        "Kim 5, Lou 3, Max 0 / Kim 1, Lou 4, Max 5 => scored ballots",
        "Kim:5,Lou:3,Max:0 / Kim:1,Lou:4,Max:5 => scored ballots",
        "Ann: Kim=1, Lou=5 / Bo: Kim=1, Lou=4 => scored ballots",
        "[White \"a\"] / [Black \"b\"] / [Result \"1-0\"] => PGN",
        "2 1 / 4 1 2 0 / 3 2 1 0 / 0 / \"Kim\" / \"Lou\" / \"Chair\" => BLT",
        "People,1st,2nd / 12,Kim,Lou / 5,Lou,Max / 7,Max,Kim => --weight People for counts",
        "@prefix ex: <http://example.org/> . / ex:a ex:b ex:c . => RDF",
        "1st,2nd,3rd / P,Q,None / Q,R,P => --missing None for no choice, or --verbatim",
        "race,driver,position => no row below it",
        "player1,rank1,rank2,winner / P,3,7,P / Q,7,12,R / R,12,3,P => cannot tell",
        "Team,P,W,D,L,Pts / Leeds,3,2,1,0,7 / Hull,3,1,0,2,3 => table of standings",
        "Running times / model,math,code / Kim,1.5,12 / Lou,2.5,30 => the lowest or the highest",
        "model,mnist,cifar / Kim,1.5,12 / Lou,2.5,30 / Max,0.7,9 => the lowest or the highest",
        "model,math,code / Kim,1.5,2 / Lou,good,3 / Max,2,2 => line 3: 'good' is no place or score"
      })
  void namesWhatItDoesNotRead(String file, String message) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "50 Cent > 2 Pac / 2 Pac > 50 Cent => 50 Cent>2 Pac 2 Pac>50 Cent",
        "Bo, Jr. > Ann / Ann > Bo, Jr. => Bo, Jr.>Ann Ann>Bo, Jr.",
        "Up (2009) > It (2017) / It (2017) > Up (2009) => Up (2009)>It (2017) It (2017)>Up (2009)",
        "a: b c / b: c / c: a => a>b a>c b>c c>a",
        "a b c d / b c d / c d a => a>b a>c a>d b>c b>d c>d c>a",
        "team,a,b,c / a,0,2,3 / b,1,0,2 / c,3,1,0 => a>b:2 a>c:3 b>a:1 b>c:2 c>a:3 c>b:1",
        "src,dst,weight / 1,2,3 / 2,3,1 / 3,1,2 / 1,3,2 => 1>2:3 2>3:1 3>1:2 1>3:2",
        "player1,player2,rank1,rank2,winner / P,Q,1,2,Q / Q,R,2,3,Q => Q>P Q>R",
        "prompt,left,right,winner / is 2 > 1?,P,Q,right => Q>P",
        "Team 1 > Team 2 / Team 2 > Team 1 => Team 1>Team 2 Team 2>Team 1",
        "Game 1,Team 1,Side 2,Team 1 / Game 2,Side 2,Team 1,Side 2 => Team 1>Side 2 Side 2>Team 1",
        "Kim,Lou,Max / ,3,1 / 2,,1 => Max>Kim Max>Lou",
        "race,driver,place / A,P,1 / a.,Q,2 / B,P,2 / B,Q,1 => P>Q Q>P",
        "voter,P,Q,R / P,,1,2 / Q,2,,1 / R,1,2, => P>Q Q>R R>P",
        "voter,Cost,Weight,Size / a,1,2,3 / b,3,1,2 => Cost>Weight:1 Cost>Size:1 Weight>Cost:1 Weight>Size:2 Size>Cost:1",
        "60%: P > Q / 40%: Q > P => P>Q:60 Q>P:40",
        ",1st,2nd,3rd / 0,P,Q,NA / 1,Q,R,NA => P>Q Q>R",
        "model,dataset,metric,value / P,a,accuracy,0.9 / Q,a,accuracy,0.8 / P,b,rmse,1.5 / Q,b,rmse,2 => P>Q:2",
        "name,score / P,3.5 / Q,7 => Q>P",
        "model,math (s),code (s) / P,3.5,20 / Q,7,30 => P>Q:2",
        "model,failure rate / P,3.5 / Q,7 => P>Q",
        "`\033[1m#/Candidates: P;Q\033[0m / \033[32mQ\033[0m * 2` => Q>P:2",
        "winner,loser / \033[32mP\033[0m,Q / Q,P => P>Q Q>P",
        "3 / 1,a / 2,b / 3,c / 1,1,1 / 1,3,1,{} => c>a"
      })
  void leavesLookAlikesAsTheyWereMeant(String file, String arcs) throws IOException {
    RankOptions options = file.startsWith("3 /") ? flags("--format toi") : RankOptions.defaults();
    assertThat(Inputs.arcs(read(file, options))).isEqualTo(arcs);
  }

  @Test
  void readsNoneAsItIsTold() throws IOException {
    String file = "1st,2nd,3rd / P,None,Q";
    assertThat(tally(read(file, flags("--missing None")))).isEqualTo("P>Q");
    assertThat(tally(read(file, flags("--verbatim true")))).isEqualTo("None>Q P>None P>Q");
  }

  @Test
  void takesGivenColumnsOfNumbersForScoresAndNotForNames() throws IOException {
    String file = "who,Kim,Lou / a,0.5,0.7 / b,0.1,0.2";
    assertThatThrownBy(() -> read(file, flags("--values 2-3"))).hasMessageContaining("--best high");
    assertThat(tally(read(file, flags("--contest 1 --values 2-3 --best high"))))
        .isEqualTo("Lou>Kim:2");
  }

  @Test
  void saysWhatItLeftUnusedAndForgivesARepeat() throws IOException {
    Results results = read("voter,1st,2nd,3rd / a,Kim,Kim,Lou / b,Kim,Lou,");
    assertThat(tally(results)).isEqualTo("Kim>Lou:2");
    assertThat(results.notes())
        .contains("not used: 'voter'")
        .anyMatch(note -> note.contains("'Kim' on line 2"));
  }
}
