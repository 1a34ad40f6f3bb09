package dev.arcbreak.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  private static final String GRAPH = "a b 3\nb c 2\nc a 1\nc d 1\n";
  private static final String CUT = "{'arc':2,'from':'c','to':'a','weight':1}";
  private static final String RESULT =
      "{'schema':1,'options':{'format':'edges','unweighted':false,'kept':[]},"
          + "'vertices':4,'arcs':4,'totalWeight':7,"
          + "'weight':1,'lowerBound':1,'optimal':true,'minimal':true,"
          + ("'cut':[" + CUT + "],'order':['a','b','c','d'],")
          + "'certificate':{'denominator':2,'cycles':[{'arcs':[0,1,2],'amount':2}]}}";

  @TempDir Path folder;

  private Cli verify(String graph, String result, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("g.txt"), graph);
    Object[] args = Stream.concat(Stream.of("verify", file, "-"), Stream.of(options)).toArray();
    return Cli.withInput(result.replace('\'', '"'), args);
  }

  @Test
  void saysWhatIsProvedAndUnderWhichOptions() throws IOException {
    assertThat(verify(GRAPH, RESULT, "--strict").ok().out())
        .contains("valid", "format edges", "0 kept arcs", "so this cut is optimal");
  }

  @Test
  void aClaimBeyondTheCertificateIsCalledUnchecked() throws IOException {
    String weaker = RESULT.replace("'amount':2", "'amount':0");
    assertThat(verify(GRAPH, weaker).ok().out()).contains("proves 0 of the claimed 1");
    verify(GRAPH, weaker, "--strict").failsWith(1, "not proved");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'weight':1,'lowerBound':1 | 'weight':0,'lowerBound':0 | weighs 1, not 0",
        "'lowerBound':1 | 'lowerBound':2 | exceeds",
        "'lowerBound':1 | 'lowerBound':0 | exactly when",
        "'c','d'] | 'c'] | lacks 'd'",
        "'c','d'] | 'c','c'] | repeats 'c'",
        "'c','d'] | 'c','d','e'] | unknown vertex",
        "'c','d'] | 'd','c'] | arc 3",
        "['a','b','c' | ['c','a','b' | arc 1",
        "'from':'c' | 'from':'b' | misnamed",
        "'arc':2 | 'arc':4 | graph lacks",
        "'kept':[] | 'kept':[2] | is kept",
        CUT + " | " + CUT + "," + CUT + " | (c -> a) twice",
        "'amount':2 | 'amount':3 | overloads arc 2",
        "[0,1,2] | [0,1,2,0,1,2] | overloads arc 2",
        "[0,1,2] | [0,1] | not a closed walk",
        "[0,1,2] | [] | no arcs",
        "[0,1,2] | [0,1,4294967298] | graph lacks",
        "'amount':2 | 'amount':-2 | negative",
        "'amount':2 | 'amount':1.5 | not whole",
        "'amount':2 | 'amount':18446744073709551617 | overloads",
        "'amount':2 | 'amount':9223372036854775807},{'arcs':[0,1,2],'amount':9223372036854775807},{'arcs':[0,1,2],'amount':3 | overloads",
        "'denominator':2 | 'denominator':0 | denominator",
        "'schema':1 | 'optima':[[2],[2]] | repeats another",
        "'schema':1 | 'optima':[[3]] | leaves a cycle"
      })
  void rejectsTampering(String before, String after, String words) throws IOException {
    assertThat(RESULT).contains(before);
    verify(GRAPH, RESULT.replace(before, after)).failsWith(1, "wrong", words);
  }

  @Test
  void rejectsTheResultOrCertificateOfAnotherGraph() throws IOException {
    verify(GRAPH + "d e\n", RESULT).failsWith(1, "another graph");
    verify("a b 3\nc d 1\nc a 1\nb c 2\n", RESULT).failsWith(1, "not a closed walk");
  }

  @Test
  void aMalformedResultIsBadInput() throws IOException {
    verify(GRAPH, RESULT.substring(0, 90)).failsWith(2, "cut short");
    verify(GRAPH, "{}").failsWith(2, "there is no");
    verify(GRAPH, RESULT.replace("'schema':1", "'schema':2")).failsWith(2, "schema");
  }

  @Test
  void readsTheGraphAsTheResultSays() throws IOException {
    String table = "x;y;z;w\na;b;1,500;no\nb;a;2;no\n";
    Object[] solve =
        "solve - --json --certificate --from y --to x --weight z --decimal comma".split(" ");
    assertThat(verify(table, Cli.withInput(table, solve).ok().out(), "--strict").ok().out())
        .contains("of weight 1.5", "from y", "decimal comma");
  }

  /** Random orders, whose cuts are minimal or not as a transitive closure says. */
  @Test
  void minimalityAgreesWithBruteForce() throws IOException {
    Random random = new Random(3);
    int[] verdicts = new int[2];
    for (int round = 0; round < 60; round++) {
      int size = round < 50 ? 6 : 150;
      boolean[][] path = new boolean[size][size];
      StringBuilder graph = new StringBuilder();
      List<int[]> back = new ArrayList<>();
      List<String> cut = new ArrayList<>();
      for (int arc = 0; arc < size * size / 3; arc++) {
        int from = arc < size ? arc : random.nextInt(size);
        int to = arc < size ? arc : random.nextInt(size);
        if (from > to && from - to < size / (2 + round % 2 * 20)) {
          to = from;
        }
        graph.append(from).append(' ').append(to).append('\n');
        path[from][to] |= from <= to;
        if (from >= to) {
          back.add(new int[] {from, to});
          cut.add("{'arc':%s,'from':'%s','to':'%s'}".formatted(arc, from, to));
        }
      }
      close(path);
      int exit = back.stream().allMatch(arc -> path[arc[1]][arc[0]]) ? 0 : 1;
      String result =
          "{'weight':%s,'lowerBound':0,'optimal':false,'minimal':true,'cut':%s,'order':%s}"
              .formatted(cut.size(), cut, IntStream.range(0, size).boxed().toList());
      Cli run = verify(graph.toString(), result);
      assertThat(run.exit()).as(run.err()).isEqualTo(exit);
      verdicts[exit]++;
    }
    assertThat(verdicts).doesNotContain(0);
  }

  private static void close(boolean[][] path) {
    for (int via = 0; via < path.length; via++) {
      for (int from = 0; from < via; from++) {
        for (int to = via; path[from][via] && to < path.length; to++) {
          path[from][to] |= path[via][to];
        }
      }
    }
  }
}
