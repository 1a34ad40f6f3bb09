package dev.arcbreak.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FvsCommandTest {
  private static final String STAR = "a b\nb a\nb c\nc b\nd d\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void printsOneVertexALine() {
    Cli run = Cli.withInput(STAR, "fvs").ok();
    assertThat(run.out()).isEqualTo("b\nd\n");
    assertThat(run.err()).endsWith("removed 2 of 4 vertices; this is optimal\n");
    assertThat(Cli.withInput(STAR, "fvs", "--explain").ok().out())
        .endsWith("d\n  # closes d -> d\n");
    assertThat(Cli.withInput(STAR + "a c -2\n", "fvs", "--json").ok().json())
        .containsEntry("removed", List.of("b", "d"))
        .containsEntry("order", List.of("a", "c"))
        .containsEntry("minimal", true);
    assertThat(Cli.withInput(STAR + "a c\n", "fvs", "-o", "-").ok().out()).isEqualTo("a c\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b 2.5\n",
        ",gate,cost\n1,b,2.5\n",
        "b   2,5\r\n\r\na 1\r\n",
        "{\"id\": \"b\", \"weight\": 2.5}\n{\"id\": \"a\", \"weight\": 1}\n",
        "\uFEFFgate;area\nb;2,5\n",
        "Costs\n\nID,Label,Cost\nb,\"x, y\",2.5\na,z,\n",
        "weight\tname\n2.5\tb\n"
      })
  void readsWeightsAsPeopleWriteThem(String weights) throws IOException {
    Cli run = Cli.withInput(STAR, "fvs", "--vertex-weights", file("w.txt", weights), "--json").ok();
    assertThat(run.json()).containsEntry("removed", List.of("a", "c", "d"));
    assertThat(run.out()).contains("\"b\": 2.5");
    assertThat(run.err()).contains("no weight is given for");
  }

  @ParameterizedTest
  @CsvSource({
    "b 1|x 2, no vertex 'x'",
    "a 1|b -2, negative",
    "b 1|b 2, already",
    "a 1|b x, number"
  })
  void refusesBadWeights(String lines, String cause) throws IOException {
    Path weights = file("w.txt", lines.replace('|', '\n'));
    Cli.withInput(STAR, "fvs", "--vertex-weights", weights).failsWith(2, "line 2", cause);
  }

  @Test
  void aVertexMayBeCalledCostOrSpellItsAccentApart() throws IOException {
    Path weights = file("w.txt", "e\u0301 5\ncost 3\n");
    assertThat(
            Cli.withInput("\u00e9 cost\ncost \u00e9\n", "fvs", "--vertex-weights", weights)
                .ok()
                .err())
        .contains("weighing 3 of 8");
  }

  @Test
  void readsTheFormatOfPace() {
    String instance = "% a comment\n4 5 0\n2\n1 3\n2 4\n\n";
    assertThat(Cli.withInput(instance, "fvs").ok().out()).isEqualTo("2\n");
  }

  @Test
  void keptVerticesStay() throws IOException {
    Path keep = file("keep.txt", "name\n\"b\"\n\n# the hub\n");
    assertThat(Cli.withInput(STAR, "fvs", "--keep", keep).ok().out()).isEqualTo("a\nc\nd\n");
    Cli.withInput(STAR, "fvs", "--keep", file("k", "a, b")).failsWith(3, "kept vertices", "a -> b");
    Cli.withInput(STAR, "fvs", "--keep", file("k", "d")).failsWith(3, "d -> d");
    Cli.withInput(STAR, "fvs", "--keep", file("k", "a\nx")).failsWith(2, "line 2", "'x'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"removed\": [\"a\",|\"removed\": [|lacks 'a'",
        "\"order\": [\"b\"|\"order\": [\"b\",\"a\"|repeats 'a'",
        "\"keptVertices\": [\"b\"]|\"keptVertices\": [\"b\",\"c\"]|although it is kept",
        "\"keptVertices\": [\"b\"]|\"keptVertices\": []|the options keep 'b'",
        "\"a\": 2|\"a\": 1|does not weigh 1",
        "\"weight\": 4|\"weight\": 5|weighs 4, not 5",
        "\"cycles\": [|\"cycles\": [{\"arcs\": [4], \"amount\": 1},|overloads 'd'"
      })
  void verifyChecksItsResults(String right, String wrong, String fault) throws IOException {
    Path graph = file("g.dot", "digraph { a [area=2]; b [type=gate]; a->b->a; b->c->b; d->d }");
    Cli run =
        Cli.run(
            "fvs", graph, "--vertex-weight=area", "--keep-if=type=gate", "--certificate", "--json");
    assertThat(Cli.withInput(run.ok().out(), "verify", graph, "-", "--strict").ok().out())
        .contains("removing 3 of 4 vertices, of weight 4", "is optimal");
    Cli.withInput(run.out().replace(right, wrong), "verify", graph, "-").failsWith(1, fault);
  }

  @Test
  void verifyFindsACycleLeftAndAVertexRemovedNeedlessly() throws IOException {
    Path graph = file("g.txt", STAR);
    String result =
        "{\"removed\": [%s], \"order\": [%s], \"weight\": %d, \"lowerBound\": 0,"
            + " \"optimal\": false, \"minimal\": true}";
    Cli.withInput(result.formatted("\"b\"", "\"a\",\"c\",\"d\"", 1), "verify", graph, "-")
        .failsWith(1, "d -> d");
    Cli.withInput(result.formatted("\"a\",\"b\",\"d\"", "\"c\"", 3), "verify", graph, "-")
        .failsWith(1, "not minimal", "'a'");
  }

  @Test
  void exactSolvingProvesWhatTheCertificateBounds() throws IOException {
    Random random = new Random(3);
    Path graph =
        file(
            "g.txt",
            random
                .ints(200, 0, 40)
                .mapToObj(tail -> tail + " " + (tail + 1 + random.nextInt(39)) % 40 + "\n")
                .collect(Collectors.joining()));
    Cli exact = Cli.run("fvs", graph, "--exact", "--effort=0", "--json").ok();
    Cli certified = Cli.run("fvs", graph, "--certificate", "--effort=0.1", "--json").ok();
    assertThat(exact.json()).containsEntry("optimal", true);
    assertThat((int) exact.json().get("weight"))
        .isBetween((int) certified.json().get("lowerBound"), (int) certified.json().get("weight"));
    Cli.withInput(exact.out(), "verify", graph, "-").ok();
    Cli.withInput(certified.out(), "verify", graph, "-", "--strict").ok();
  }
}
