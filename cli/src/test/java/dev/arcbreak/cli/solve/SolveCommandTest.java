package dev.arcbreak.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  private static final String TRIANGLE = "a b 3\nb c 2\nc a 1\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String tangle(int vertices, int arcs) {
    Random random = new Random(1);
    return IntStream.range(0, arcs)
        .mapToObj(arc -> random.nextInt(vertices) + " " + random.nextInt(vertices) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void dataGoesToOutputAndTheSummaryToError() {
    Cli run = Cli.withInput(TRIANGLE, "solve", "-", "--explain").ok();
    assertThat(run.out()).isEqualTo("c a 1\n  # closes c -> a -> b -> c\n");
    assertThat(run.err())
        .isEqualTo("1 tangle of 3 vertices\ncut 1 of 3 arcs, weighing 1 of 6; this is optimal\n");
  }

  @Test
  void theJsonHasTheseFields() {
    String expected =
        """
        {"schema": 1, "warnings": [], "algorithm": "auto", "seed": 7,
         "options": {"format": "edges", "encoding": "UTF-8", "skip": "0", "header": false, "from": "1",
                     "to": "2", "weight": "3", "lists": "none", "unweighted": false, "kept": []},
         "vertices": 3, "arcs": 3, "totalWeight": 6, "hash": "a87fc1825f2b5bd9",
         "weight": 1, "lowerBound": 1, "optimal": true, "minimal": true,
         "cut": [{"arc": 2, "from": "c", "to": "a", "weight": 1}], "order": ["a", "b", "c"]}
        """;
    assertThat(Cli.withInput(TRIANGLE, "solve", "-", "--json", "--seed", 7).ok().json())
        .isEqualTo(Cli.parse(expected));
  }

  @Test
  void anEmptyGraphIsFine() {
    assertThat(Cli.run("solve", "-", "--json").ok().json()).containsEntry("order", List.of());
  }

  @Test
  void threadsDoNotChangeTheAnswer() {
    String graph = tangle(150, 700);
    assertThat(Cli.withInput(graph, "solve", "-", "--effort", 0.05, "--threads", 1).ok().out())
        .isEqualTo(Cli.withInput(graph, "solve", "-", "--effort", 0.05, "--threads", 3).ok().out());
  }

  @Test
  void aNamedAlgorithmIsMinimalOnlyIfAsked() throws IOException {
    Path graph = file("g.txt", tangle(60, 300));
    Cli raw = Cli.run("solve", graph, "--json", "--algorithm", "greedy").ok();
    Cli minimal = Cli.run("solve", graph, "--json", "--algorithm", "greedy", "--minimal").ok();
    assertThat(raw.json()).containsEntry("algorithm", "greedy").containsEntry("minimal", false);
    assertThat(minimal.json()).containsEntry("minimal", true);
    Cli.withInput(minimal.out(), "verify", graph, "-").ok();
  }

  @Test
  void allListsEachOptimalCutUnderAComment() {
    Cli run = Cli.withInput("a b\nb a\n", "solve", "-", "--all", 5).ok();
    assertThat(run.out()).isEqualTo("# optimal cut 1\nb a\n\n# optimal cut 2\na b\n");
    assertThat(run.err()).contains("listed 2 optimal cuts; there is no other");
  }

  @Test
  void aStartSurvivesAChangedGraph() throws IOException {
    Path start = file("start.json", "{\"order\": [\"b\", \"gone\", \"a\"]}");
    Cli run = Cli.withInput("a b\nb a\nb new\n", "solve", "-", "--start", start).ok();
    assertThat(run.out()).isEqualTo("a b\n");
    assertThat(run.err()).contains("1 name came and 1 went");
  }

  @Test
  void theOutputMayReplaceTheInput() throws IOException {
    Path graph = file("g.txt", "# mine\n" + TRIANGLE);
    Cli.run("solve", graph, "--reverse", "-o", graph).ok();
    assertThat(graph).hasContent("# mine\na b 3\nb c 2\na c 1\n");
    assertThat(folder.toFile().list()).containsExactly("g.txt");
  }

  @Test
  void theExtensionPicksTheOutputFormat() {
    Path out = folder.resolve("out.csv");
    Cli.withInput(TRIANGLE, "solve", "-", "--mark", "-o", out).ok();
    assertThat(out).hasContent("from,to,weight,cut\na,b,3,0\nb,c,2,0\nc,a,1,1\n");
    assertThat(Cli.withInput(TRIANGLE, "solve", "-", "-o", "-").ok().out())
        .isEqualTo("a b 3\nb c 2\n");
  }

  @Test
  void namesCannotSteerTheTerminal() {
    assertThat(Cli.withInput("\033[2J \033[2J\n", "solve", "-").ok().out())
        .doesNotContain("\033")
        .contains("u001b[2J");
  }

  @Test
  void badInputGetsOneLine() throws IOException {
    Cli.run("solve", folder.resolve("none.txt")).failsWith(2, "none.txt", "no such file");
    Cli.run("solve", folder).failsWith(2, "folder");
    Cli.run("solve", file("one.txt", "a b\nc\n")).failsWith(2, "one.txt, line 2");
    Path graph = file("g.txt", TRIANGLE);
    Cli.run("solve", graph, "--keep", file("k.txt", "a b\n\nb a\n"))
        .failsWith(2, "k.txt, line 3", "no arc from 'b' to 'a'");
    Cli.run("solve", graph, "--keep", graph).failsWith(3, "a -> b", "b -> c", "c -> a");
    Cli.run("solve", graph, "--start", graph).failsWith(2, "g.txt, line 1", "JSON");
    Cli.run("solve", graph, "-o", folder.resolve("no/out.txt")).failsWith(2, "does not exist");
  }

  @ParameterizedTest
  @CsvSource({
    "--effort -1, --effort",
    "--effort 1 --time 1s, not both",
    "--time soon, duration",
    "--threads 0, --threads",
    "--all 0, --all",
    "--exact --algorithm greedy, --algorithm auto",
    "--algorithm best, greedy",
    "--format xls, graphml",
    "--reverse, needs -o",
    "--json -o -, name a file",
    "--keep -, standard input",
    "--unweigthed, --unweighted"
  })
  void badUsageGetsOneLine(String options, String words) {
    Cli.withInput(TRIANGLE, (Object[]) ("solve - " + options).split(" ")).failsWith(2, words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "verify", "acyclic", "tsort"})
  void helpHasAnExample(String command) {
    assertThat(Cli.run(command, "--help").ok().out()).contains("Example", "arcbreak " + command);
  }

  @Test
  void helpIsAWordToo() {
    assertThat(Cli.run("help", "solve").ok().out()).isEqualTo(Cli.run("solve", "--help").out());
  }

  @Test
  void anUnknownExtensionIsPointedOut() {
    assertThat(Cli.withInput(TRIANGLE, "solve", "-", "-o", folder.resolve("g.abc")).ok().err())
        .contains("as edges, since .abc");
  }

  @Test
  void aResultMayBeEditedByHand() throws IOException {
    Path start = file("start.json", "// agreed in May\n{\"order\": [\"a\", \"b\", \"c\",],}");
    assertThat(Cli.withInput(TRIANGLE, "solve", "-", "--start", start).ok().out())
        .isEqualTo("c a 1\n");
  }
}
