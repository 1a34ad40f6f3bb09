package dev.arcbreak.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsTest {
  private static final String KEYS =
      """
      digraph {
        n1 [label="users"]; n2 [label="=teams"]; n3 [label="orders"]; n4
        n1 -> n2 [nullable=TRUE, weight=5]; n2 -> n1 [nullable=false]
        n2 -> n3 [kind=dev, weight=4]; n3 -> n2
      }
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void rulesKeepArcsByAnAttribute() {
    assertThat(Cli.withInput(KEYS, "solve", "-", "--keep-if", "nullable=False").ok().out())
        .isEqualTo("n1 n2 5\nn3 n2 1\n");
    assertThat(
            Cli.withInput(
                    KEYS, "solve", "-", "--keep-unless=nullable=true", "--keep-unless=kind=dev")
                .ok()
                .out())
        .isEqualTo("n1 n2 5\nn2 n3 4\n");
    Cli.withInput(KEYS, "solve", "-", "--keep-unless=kind=dev").failsWith(3, "kept arcs");
    Cli.withInput(KEYS, "solve", "-", "--keep-if=kind=test").failsWith(2, "kind=test", "'dev'");
    Cli.withInput(KEYS, "solve", "-", "--keep-if=knid=dev").failsWith(2, "knid");
    Cli.withInput(KEYS, "solve", "-", "--keep-if=kind").failsWith(2, "NAME=VALUE");
  }

  @Test
  void precedencesHoldWithoutAnArc() throws IOException {
    Path before = file("before.csv", "before,after\nc,a\n");
    Cli run = Cli.withInput("a b\nb c\n", "solve", "-", "--before", before, "--explain").ok();
    assertThat(run.out()).isEqualTo("b c\n  # closes b -> c < a -> b\n");
    assertThat(run.err()).isEqualTo("cut 1 of 2 arcs; this is optimal\n");
    Cli.withInput("a b\nb c\n", "solve", "-", "--before", file("p", "a c\nc a\n"))
        .failsWith(3, "--before", "a < c");
    Cli.withInput(
            "a b\n", "solve", "-", "--before", file("p", "b a\n"), "--keep", file("k", "a b\n"))
        .failsWith(3, "--before", "kept arcs");
    Cli.withInput("a b\n", "solve", "-", "--before", file("p", "a b\nb x\n"))
        .failsWith(2, "line 2", "'x'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[\"n3\",\"n1\"]]|[[\"n1\",\"n3\"]]|does not put 'n1' before 'n3'",
        "\"kept\": [1]|\"kept\": []|the options keep arc 1",
        "\"n1\": \"users\"|\"n1\": \"staff\"|another label"
      })
  void verifyChecksTheOptions(String right, String wrong, String fault) throws IOException {
    Path graph = file("keys.dot", KEYS);
    String before = "--before=" + file("p", "orders users\n");
    String result =
        Cli.run(
                "solve",
                graph,
                before,
                "--keep-if=nullable=false",
                "--labels",
                "--certificate",
                "--json")
            .ok()
            .out();
    assertThat(Cli.withInput(result, "verify", graph, "-", "--strict").ok().out())
        .contains("keep if nullable=false, 1 precedence", "is optimal");
    Cli.withInput(result.replace(right, wrong), "verify", graph, "-").failsWith(1, fault);
  }

  @Test
  void labelsStandInForIds() {
    assertThat(Cli.withInput(KEYS, "solve", "-").ok().err()).contains("--labels shows them");
    assertThat(Cli.withInput(KEYS, "solve", "-", "--labels").ok().out()).startsWith("=teams users");
    assertThat(Cli.withInput(KEYS, "solve", "-", "--labels", "--json").ok().json())
        .containsEntry("order", List.of("n1", "n2", "n3", "n4"))
        .containsEntry("labels", Map.of("n1", "users", "n2", "=teams", "n3", "orders", "n4", "n4"));
  }

  @Test
  void theOrderIsATable() throws IOException {
    assertThat(Cli.withInput(KEYS, "solve", "-", "--labels", "--order", "-").ok().out())
        .isEqualTo(
            """
            vertex,position,layer,tangle,id
            users,0,0,0,n1
            '=teams,1,1,0,n2
            orders,2,2,0,n3
            n4,3,0,,n4
            """);
    Path table = folder.resolve("order.tsv");
    Cli.withInput("a b\n", "solve", "-", "--order", table).ok();
    assertThat(table).hasContent("vertex\tposition\tlayer\ttangle\na\t0\t0\t\nb\t1\t1\t\n");
    Cli.run("solve", table, "--order", table).failsWith(2, "overwrite");
    Cli.withInput(KEYS, "solve", "-", "--order", "-", "--json").failsWith(2, "name a file");
  }

  @Test
  void theSummaryRoundsAndTheJsonDoesNot() {
    String graph = "a b 0.123456789\nb a 2\n";
    Cli run = Cli.withInput(graph, "solve", "-", "--json").ok();
    assertThat(run.err()).contains("weighing about 0.123457 of about 2.12346;");
    assertThat(run.out()).contains("\"weight\": 0.123456789");
  }

  @Test
  void cyclesThatThereIsNoTimeForAreLeftOut() {
    String graph = "a b\nb a\n".repeat(6000);
    Cli text = Cli.withInput(graph, "solve", "-", "--explain", "--time", "0").ok();
    assertThat(text.out()).contains("no time to trace").doesNotContain("closes");
    assertThat(text.err()).contains("left out 6,000 cycles");
    assertThat(Cli.withInput(graph, "solve", "-", "--explain", "--time=0", "--json").ok().json())
        .containsEntry("untraced", 6000);
  }

  @ParameterizedTest
  @CsvSource({
    "graph.txt, arcbreak solve graph.txt",
    "app.jar, arcbreak deps app.jar",
    "slove, solve?",
    "solve g --explian, --explain?",
    "stream rnak, rank?"
  })
  void aSlipGetsASuggestion(String typed, String meant) {
    Cli.run((Object[]) typed.split(" ")).failsWith(2, "did you mean", meant);
  }
}
