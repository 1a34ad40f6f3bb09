package dev.arcbreak.cli.rank;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a file leaves a doubt, each printed command runs, gives its reading, and verifies. */
class RankQuestionsTest {
  /** An answer is the order and the total weight, and the answers stand as the commands do. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "task,P,Q / a,0.4,1.2 / b,2.1,6.3 => lowest or the highest => PQ 2, QP 2",
        "voter,P,Q,R / a,1,3,3 / b,1,3,3 / c,1,2,3 / d,2,3,3 => lowest or the highest => PQR 9, RQP 9",
        "solver,time,solved / P,1.5,30 / Q,2.5,20 => lowest or the highest => PQ 2, PQ 2",
        ",x,y / P,7.5,9 / Q,2.5,3 => who beat whom => QP 2, PQ 2, xy 2, yx 2",
        "P,Q,R / 5,3,0 / 5,4,0 => who beat whom => RQP 6, PQR 6, 534 2, 345 2",
        "who,q1,q2,q3 / a,K,M,Z / b,K,M,Z / c,M,Z,K => who beat whom => KMZ 9, KMZ 3, ZMK 3",
        "1,K,M,Z / 2,K,Z,M / 3,K,M,Z / 9,Z,M,K => are counts => ZMK 45, KMZ 12",
        "1,2,3 / 2,1,3 / 1,3,2 / 1,2,3 => who beat whom => 123 12, 123 4, 321 4",
        "p,q,score / a,x,0.5 / a,y,0.7 / b,x,0.1 / b,y,0.2 => who beat whom => ab 2, yx 2, abxy 4, xyab 4",
        "ID,Rank days,Rank venues / 1,M;T;,x;y; / 2,M;T;,x;y; => more than one => MT 2, xy 2",
        "race,driver,leg,place / A,x,1,1 / A,y,1,2 / A,x,2,1 / A,y,2,2 => stands twice => xy 2",
        "1 P > Q / 2 P > Q / 3 P > Q / 4 Q > P / 5 Q > P => are counts => QP 15, PQ 5",
        "1: P > Q / 2: P > Q / 3: P > Q / 4: Q > P => are counts => PQ 10, PQ 4",
        "5 P > Q / Q > R => are counts => PQR 6, 5 PQR 2",
        "home,away,hg,ag,winner / P,Q,1,2,P => line 2 contradicts 'winner' => PQ 1, QP 1",
        "left,right,winner / P,Q,1 / Q,P,0 => either side => PQ 2, QP 2",
        "home,away / P,Q => who beat whom => PQ 1, QP 1",
        "P,Q,1 / Q,R,1 / R,P,0 => who beat whom => PQR 3, PQR 3, QPR 3",
        "winner,loser,bouts / P,Q,3 / Q,R,7 => 'bouts' weighs the wins => PQR 10, PQR 2",
        "left,right,winner,num_battles / P,Q,left,3 / P,Q,right,7 => weighs the wins => QP 10, PQ 2",
        "winner,loser,even / P,Q,FALSE / Q,P,TRUE => 'even' marks draws => PQ 1, PQ 2",
        "winner,loser / P,Q / Q,NA => given as 'NA' => PQNA 2",
        "home,away,hg,ag,FTR / P,Q,1,2,H => contradicts 'FTR' => PQ 1, QP 1",
        ",Q,Z / P,2,1 / Q,0,3 => has no column of that name => PQZ 6",
        "winner,loser / Ayr,Hull / hull,York => may be one name => AyrHullYork 2, AyrhullHullYork 2",
        "winner,loser / Al,Bo / BO,Cy => may be one name => AlBoCy 2, AlBOBoCy 2",
        "winner,loser,score / P,Q,2-1 / Q,R,1-1 => level score => PRQ 1, PQR 2",
        "winner,loser / P,Q / Q,R / P,\"Q, R\" => several names => PQR 4, PQQ, RR 3"
      })
  void eachPrintedCommandGivesItsReading(
      String lines, String cause, String answers, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("input"), lines.replace(" / ", "\n"));
    Cli question = Cli.run("rank", file, "--json", "--resamples", 0, "--by", "upsets");
    assertThat(question.exit()).isEqualTo(2);
    assertThat(question.err()).contains(cause);
    List<String> found = new ArrayList<>();
    for (List<String> command : question.offered()) {
      Cli run = Cli.run(command.toArray()).ok();
      Map<String, Object> json = run.json();
      StringBuilder answer = new StringBuilder();
      if (json.get("order") instanceof List<?> order) {
        order.forEach(answer::append);
      }
      found.add(answer + " " + json.get("totalWeight"));
      Cli.withInput(run.out(), "verify", file, "-").ok();
    }
    assertThat(String.join(", ", found)).isEqualTo(answers);
  }
}
