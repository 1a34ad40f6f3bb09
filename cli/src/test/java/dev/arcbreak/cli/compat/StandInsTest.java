package dev.arcbreak.cli.compat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of Graphviz 2.43 and GNU coreutils. */
class StandInsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "digraph { a -> b } | 0 | digraph { a -> b }",
        "digraph { a -> a } | 0 | digraph { a -> a }",
        "digraph { a -> b; b:e -> a:w [x=1] } | 1 | digraph { a -> b; a:w -> b:e [x=1] }",
        "strict digraph { a -> b; b -> a } | 1 | strict digraph { a -> b; b; a }",
        "digraph { a -> b; b -> a [weight=9] } | 1 | digraph { a -> b; a -> b [weight=9] }"
      })
  void acyclicReversesArcsAndLeavesLoops(String graph, int exit, String output) {
    assertThat(Cli.withInput(graph, "acyclic")).isEqualTo(new Cli(exit, output, ""));
    assertThat(Cli.withInput(graph, "acyclic", "-n")).isEqualTo(new Cli(exit, "", ""));
    Cli.withInput(output, "acyclic", "-n").ok();
  }

  @Test
  void acyclicTakesGraphvizFlagsAndAnyBytes(@TempDir Path folder) throws IOException {
    Path in = Files.writeString(folder.resolve("in"), "digraph G{\u00e9->b b->\u00e9}", ISO_8859_1);
    Path out = folder.resolve("out");
    assertThat(Cli.run("acyclic", "-vo" + out, in))
        .isEqualTo(new Cli(1, "", "Graph \"G\" has cycles; 1 reversed edges\n"));
    assertThat(Files.readString(out, ISO_8859_1)).isEqualTo("digraph G{\u00e9->b \u00e9 -> b}");
    assertThat(Cli.withInput("digraph {}", "acyclic", "-nv").ok().err())
        .isEqualTo("Graph \"%1\" is acyclic\n");
  }

  @Test
  void acyclicTakesTheFirstGraphAndCopiesTheRest() {
    assertThat(Cli.withInput("digraph { {a} -> b }\ndigraph { a -> b -> a }", "acyclic"))
        .isEqualTo(new Cli(0, "digraph { {a} -> b }\ndigraph { a -> b -> a }", ""));
  }

  @Test
  void acyclicFailsWith255() {
    Cli.withInput("graph { a -- b }", "acyclic").failsWith(255, "undirected");
    Cli.withInput("digraph { a ->", "acyclic").failsWith(255, "line 1");
    Cli.run("acyclic").failsWith(255, "digraph");
    Cli.run("acyclic", "-x").failsWith(255, "-x");
  }

  @Test
  void tsortTakesPairsAcrossLines() {
    assertThat(Cli.withInput("b c #a\nb\talone alone", "tsort"))
        .isEqualTo(new Cli(0, "#a\nb\nc\nalone\n", ""));
    assertThat(Cli.run("tsort")).isEqualTo(new Cli(0, "", ""));
  }

  @Test
  void tsortDropsTheFewestPairsAndNamesThem() {
    Cli run = Cli.withInput("t p\nt p\nt p\np q\np r\nq t\nr t\n", "tsort");
    run.failsWith(1, "contains a loop", "t p");
    assertThat(run.out()).isEqualTo("p\nq\nr\nt\n");
  }

  @Test
  void tsortCountsCyclesInItsExitCode() {
    assertThat(Cli.withInput("a b b a c d d c", "tsort", "-w").exit()).isEqualTo(2);
    Cli.withInput("a b", "tsort", "-w").ok();
    Cli.withInput("a b c", "tsort", "-w").failsWith(125, "odd number");
    String many =
        IntStream.range(0, 256)
            .mapToObj(i -> "a%d b%d b%d a%d ".formatted(i, i, i, i))
            .collect(Collectors.joining());
    assertThat(Cli.withInput(many, "tsort", "-w").exit()).isEqualTo(124);
  }

  @Test
  void tsortFailsWith1() {
    Cli.withInput("a b\nc", "tsort").failsWith(1, "line 2", "odd number");
    Cli.run("tsort", "one", "two").failsWith(1, "two");
  }
}
