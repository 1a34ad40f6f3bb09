package dev.arcbreak.cli.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Arcbreak;
import dev.arcbreak.classic.Heuristics;
import dev.arcbreak.classic.SmartAe;
import dev.arcbreak.cli.Cli;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HeuristicCommandsTest {
  private static final String WEIGHTED = "a b 5\nb c 1\nc a 5\n";

  private static Cli run(String input, String line) {
    return Cli.withInput(input, (Object[]) line.split(" "));
  }

  private static String randomGraph(int vertices) {
    return run("", "generate random --degree 4 --vertices " + vertices).ok().out();
  }

  static Stream<Arguments> settings() {
    SmartAe smartAe = Heuristics.smartAe();
    return Stream.of(
        Arguments.of("PageRank --iterations 1", Heuristics.pageRank(1)),
        Arguments.of("saab-dc --alpha 0.8", Heuristics.saabClustering().alpha(0.8)),
        Arguments.of(
            "saab_se --alpha 0.7 --reward 3 --p0 -2 --delta 1",
            Heuristics.saabEvolution().alpha(0.7).reward(3).threshold(-2).step(1)),
        Arguments.of(
            "smartae --orderings random,diff-asc --removal forward --restore none --no-skip",
            smartAe
                .orderings(List.of(SmartAe.Ordering.RANDOM, SmartAe.Ordering.DIFF_ASC))
                .removal(SmartAe.Removal.FORWARD)
                .restoring(SmartAe.Restoring.NONE)
                .skipCrossing(false)),
        Arguments.of("smartae --no-reduce --no-blocks", smartAe.reduce(false).splitBlocks(false)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("settings")
  void flagsReachTheAlgorithm(String flags, Algorithm same, @TempDir Path folder)
      throws IOException {
    String text = randomGraph(80);
    NamedGraph named = GraphFiles.read(Files.writeString(folder.resolve("graph.txt"), text));
    int[] order = Arcbreak.solver().algorithm(same).solve(named.graph()).order();
    assertThat(run(text, "solve - --json --algorithm " + flags).ok().json())
        .containsEntry("algorithm", same.name())
        .containsEntry("order", IntStream.of(order).mapToObj(named.names()::get).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "solve - --algorithm fastest, there is no algorithm 'fastest'",
    "solve - --algorithm greedy --alpha 0.7, --alpha applies to --algorithm saab-se or saab-dc",
    "solve - --algorithm saab-dc --alpha 1, alpha must be at least 0.5",
    "solve - --algorithm pagerank --iterations 0, iterations must be 1 or more",
    "solve - --algorithm smartae --removal up, no way of removal 'up'; choose from forward",
    "solve - --algorithm pagerank, cannot honour weights",
    "compare - --algorithms fastest, there is no algorithm 'fastest'"
  })
  void refusesInOneLine(String line, String message) {
    run(WEIGHTED, line).failsWith(2, message);
  }

  @Test
  void compareListsEveryAlgorithmAndWhyOneRefuses() {
    List<String> lines = run(WEIGHTED, "compare -").ok().out().lines().toList();
    assertThat(lines.stream().skip(1).map(line -> line.split(" ")[0]).toList())
        .isEqualTo(Names.all());
    assertThat(lines.get(1)).matches("auto +1 +0.0% +0.0% +[0-9.]+ s");
    assertThat(lines.get(4)).contains("refused: pagerank cannot honour weights");
  }

  @Test
  void compareShowsWhoRanOutOfTime() {
    Map<String, Object> json =
        run(randomGraph(1_400), "compare - --json --time 20ms --algorithms younger").ok().json();
    assertThat(json.get("results"))
        .asInstanceOf(LIST)
        .singleElement()
        .extracting("algorithm", "status", "weight")
        .containsExactly("younger", "timeout", null);
    assertThat(Thread.interrupted()).isFalse();
  }
}
