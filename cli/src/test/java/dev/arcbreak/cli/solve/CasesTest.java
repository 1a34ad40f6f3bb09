package dev.arcbreak.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Needs that users of other tools have reported. */
class CasesTest {
  private static final String TWO_PAIRS = "m n\nn m\nn o\no n\n";

  @TempDir Path folder;

  static List<?> cases() throws IOException {
    try (InputStream in = CasesTest.class.getResourceAsStream("cases.json")) {
      return (List<?>) Cli.parse(new String(in.readAllBytes(), UTF_8));
    }
  }

  private Path file(String name, Object lines) throws IOException {
    return Files.write(
        folder.resolve(name), ((List<?>) lines).stream().map(String::valueOf).toList());
  }

  private static List<?> cutOf(Map<String, Object> result) {
    return ((List<?>) result.get("cut")).stream().map(arc -> ((Map<?, ?>) arc).get("arc")).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void listed(Map<String, Object> wanted) throws IOException {
    Path graph = file("graph.txt", wanted.get("arcs"));
    Path keep = file("keep.txt", wanted.getOrDefault("keep", List.of()));
    Cli run = Cli.run("solve", graph, "--keep", keep, "--json");
    if (wanted.containsKey("exit")) {
      run.failsWith((Integer) wanted.get("exit"), "arcbreak: ");
      return;
    }
    Map<String, Object> result = run.ok().json();
    assertThat(result).containsEntry("weight", wanted.get("weight"));
    assertThat(cutOf(result)).isEqualTo(wanted.get("cut"));
    Cli.withInput(run.out(), "verify", graph, "-").ok();
  }

  @Test
  void aLongRingLosesOneArc() {
    int size = 250_000;
    StringBuilder ring = new StringBuilder();
    for (int vertex = 0; vertex < size; vertex++) {
      ring.append(vertex).append(' ').append((vertex + 1) % size).append('\n');
    }
    assertThat(Cli.withInput(ring.toString(), "solve", "-").ok().out()).isEqualTo("249999 0\n");
  }

  @Test
  void aCompleteGraphIsProvedWithoutListingItsCycles() throws IOException {
    List<String> arcs =
        IntStream.range(0, 400)
            .filter(pair -> pair / 20 != pair % 20)
            .mapToObj(pair -> pair / 20 + " " + pair % 20)
            .toList();
    Path page = folder.resolve("page.html");
    Cli run = Cli.run("solve", file("all.txt", arcs), "--json", "--report", page).ok();
    assertThat(run.json()).containsEntry("weight", 190).containsEntry("optimal", true);
    assertThat(Files.size(page)).isLessThan(1 << 20);
  }

  @Test
  void blankLinesAndCommentsChangeNothing() {
    String padded = "# pairs\n\n" + TWO_PAIRS.replace("\n", "\n\n# more\n");
    assertThat(Cli.withInput(padded, "solve", "-").ok().out())
        .isEqualTo(Cli.withInput(TWO_PAIRS, "solve", "-").ok().out())
        .isEqualTo("n m\no n\n");
  }
}
