package dev.arcbreak.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import dev.arcbreak.generate.Generator;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
  private static Cli generate(String input, String line) {
    return Cli.withInput(input, (Object[]) ("generate " + line).split(" "));
  }

  @Test
  void printsTheLibrarysArcs() {
    StringBuilder expected = new StringBuilder();
    Generator.hiddenOrder(2_000_000_000, 9_000, 0.1, true).stream(
        7, (from, to) -> expected.append(from).append(' ').append(to).append('\n'));
    Cli run =
        generate("", "hidden-order --vertices 2000000000 --arcs 9000 --back 10% --skewed --seed 7");
    assertThat(run.ok().out()).isEqualTo(expected.toString());
    assertThat(run.err()).contains("9,000 arcs; the hidden order cuts 900");
  }

  @Test
  void aCompressedPlantedGraphSolvesToItsOptimum(@TempDir Path folder) {
    Path file = folder.resolve("planted.txt.gz");
    Cli.run("generate", "planted", "--vertices", 40, "--optimum", 9, "--arcs", 99, "-o", file).ok();
    assertThat(Cli.run("solve", file, "--json").ok().json())
        .containsEntry("arcs", 99)
        .containsEntry("weight", 9);
  }

  @Test
  void addsBackArcsUnderTheFilesNames() {
    assertThat(generate("a b\nb c\nc d\n", "add-back-arcs - --back 0.25").ok().out())
        .matches("a b\nb c\nc d\n(b a|c [ab]|d [abc])\n");
  }

  @ParameterizedTest
  @CsvSource({
    "random --vertices 1 --degree 0, vertices must be 2 or more",
    "random --vertices 5 --degree 9, out-degree must be from 0 to 4",
    "back-arcs --vertices 5 --degree 1 --back 20, write it as 0.1 or 10%",
    "planted --vertices 5 --optimum -1, cycles must be 0 or more",
    "planted --vertices 5 --optimum 1 -o graph.dot, written as an edge list",
    "add-back-arcs - --back 0.1, the graph has a cycle"
  })
  void refusesInOneLine(String line, String message) {
    generate("a b\nb a\n", line).failsWith(2, message);
  }
}
