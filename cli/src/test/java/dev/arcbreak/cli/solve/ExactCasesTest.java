package dev.arcbreak.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exact solving from end to end, each result passed through {@code verify}. */
class ExactCasesTest {
  private static final String TWO_PAIRS = "m n\nn m\nn o\no n\n";

  @TempDir Path folder;

  private Map<String, Object> solve(String arcs, String options) throws IOException {
    Path graph = Files.writeString(folder.resolve("graph.txt"), arcs);
    Cli run = Cli.withInput(arcs, (Object[]) ("solve - --json " + options).split(" ")).ok();
    Cli.run("verify", graph, Files.writeString(folder.resolve("result.json"), run.out())).ok();
    return run.json();
  }

  private static String circulant(int vertices, int reach) {
    StringBuilder arcs = new StringBuilder();
    for (int arc = 0; arc < vertices * reach; arc++) {
      int from = arc / reach;
      arcs.append(from).append(' ').append((from + 1 + arc % reach) % vertices).append('\n');
    }
    return arcs.toString();
  }

  @Test
  void twoPairsHaveFourOptima() throws IOException {
    Map<String, Object> result = solve(TWO_PAIRS, "--all 10");
    assertThat(result).containsEntry("allListed", true);
    assertThat(result.get("optima"))
        .asInstanceOf(InstanceOfAssertFactories.LIST)
        .containsExactlyInAnyOrder(List.of(0, 2), List.of(0, 3), List.of(1, 2), List.of(1, 3));
    assertThat(solve(TWO_PAIRS, "--all 3")).containsEntry("allListed", false);
  }

  @Test
  void aCompleteGraphHasMoreOptimaThanAreAskedFor() throws IOException {
    Map<String, Object> result = solve(circulant(20, 19), "--all 50");
    assertThat(result).containsEntry("weight", 190).containsEntry("allListed", false);
    assertThat(result.get("optima")).asInstanceOf(InstanceOfAssertFactories.LIST).hasSize(50);
  }

  @Test
  void aLongRingListsSomeOfItsArcs() throws IOException {
    Map<String, Object> result = solve(circulant(250_000, 1), "--all 3");
    assertThat(result).containsEntry("weight", 1).containsEntry("allListed", false);
    assertThat(result.get("optima")).asInstanceOf(InstanceOfAssertFactories.LIST).hasSize(3);
  }

  @Test
  void aRunThatIsCutShortClaimsNoMoreThanIsTrue() throws IOException {
    Map<String, Object> result = solve(circulant(101, 50), "--exact --time 100ms");
    assertThat((int) result.get("lowerBound")).isLessThanOrEqualTo(1275);
    assertThat((int) result.get("weight")).isGreaterThanOrEqualTo(1275);
  }
}
