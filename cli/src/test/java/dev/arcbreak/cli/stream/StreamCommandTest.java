package dev.arcbreak.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamCommandTest {
  private static final String GAMES = "a b\nb c\nc a\na d\nb d\nc d\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("arcs.txt"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"refine", "wins", "kwiksort", "ptas", "sketch"})
  void ranks(String algorithm) throws IOException {
    Map<String, Object> json =
        Cli.run(
                "stream",
                "rank",
                file(GAMES),
                "--algorithm",
                algorithm,
                "--passes",
                4,
                "--memory",
                "1MB",
                "--json")
            .ok()
            .json();
    assertThat(json).containsKeys("passes", "peakWords", "guarantee").containsEntry("vertices", 4);
    assertThat(json.get("weight")).isIn(1, 2);
    assertThat(json.get("order").toString()).endsWith("d]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "imported,importer\nb,a\nc,b\n",
        "Depends on;Module\nb;a\nc;b\n",
        "loser,date,winner\nb,1.2.2020,a\nc,2.2.2020,b\n",
        "Title\na,b\nb,c\n"
      })
  void takesTheColumnsThatSolveTakes(String text) throws IOException {
    Path table = Files.writeString(folder.resolve("arcs.csv"), text);
    Cli streamed = Cli.run("stream", "rank", table, "--json").ok();
    assertThat(streamed.json().get("order"))
        .isEqualTo(List.of("a", "b", "c"))
        .isEqualTo(Cli.run("solve", table, "--json").ok().json().get("order"));
    assertThat(streamed.err()).contains("arcs from ");
  }

  @Test
  void optionsSettleWhatDetectionCannot() throws IOException {
    Path table = folder.resolve("arcs.txt");
    Files.writeString(table, "東:西:2,000\n西:東:1,500\n", Charset.forName("Shift_JIS"));
    Cli.run("stream", "rank", table, "--delimiter", ":").failsWith(2, "--encoding");
    Cli.run("stream", "rank", table, "--delimiter=:", "--encoding=Shift_JIS")
        .failsWith(2, "--decimal");
    assertThat(
            Cli.run(
                    "stream",
                    "rank",
                    table,
                    "--delimiter=:",
                    "--encoding=Shift_JIS",
                    "--decimal=comma",
                    "--json")
                .ok()
                .json())
        .containsEntry("order", List.of("東", "西"))
        .containsEntry("weight", new BigDecimal("1.5"));
    Cli.run("stream", "rank", file("Source,Target,Type\na,b,Undirected\n"))
        .failsWith(2, "undirected");
  }

  @Test
  void aPipeAllowsOnePass() {
    Cli.withInput(GAMES, "stream", "rank", "-").failsWith(2, "pipe", "wins");
    Cli.withInput(GAMES, "stream", "dicut", "-", "--algorithm=local").failsWith(2, "pipe", "bias");
    Cli.withInput(GAMES, "stream", "dicut", "-", "--epsilon=0.03").failsWith(2, "pipe", "0.056");
    assertThat(Cli.withInput(GAMES, "stream", "dicut", "-").ok().err()).contains("4/9");
    Cli.withInput(GAMES, "stream", "rank", "-", "--algorithm=sketch").failsWith(2, "--vertices");
    Cli.withInput(GAMES, "stream", "rank", "-", "--algorithm=sketch", "--vertices=4").ok();
    assertThat(
            Cli.withInput(GAMES, "stream", "rank", "-", "--algorithm", "wins", "--json")
                .ok()
                .json())
        .containsEntry("passes", 1)
        .containsEntry("weight", null);
  }

  @Test
  void printsPathsAndComponents() throws IOException {
    assertThat(Cli.run("stream", "path", file(GAMES)).ok().out())
        .isIn("a\nb\nc\nd\n", "b\nc\na\nd\n", "c\na\nb\nd\n");
    assertThat(
            Cli.run("stream", "scc", file("x y\nz y\nx z\n"), "--algorithm", "path", "--json")
                .ok()
                .json())
        .containsEntry("components", List.of(List.of("x"), List.of("z"), List.of("y")));
    assertThat(Cli.run("stream", "scc", file(GAMES)).ok().out()).matches("[abc] [abc] [abc]\nd\n");
  }

  @Test
  void printsAValueOrACut() throws IOException {
    Path arcs = file("s t 3\nt s 1\n");
    assertThat(Cli.run("stream", "dicut", arcs, "--algorithm", "bias").ok().out())
        .isEqualTo("0.5\n");
    assertThat(Cli.run("stream", "dicut", arcs, "--cut", "--json").ok().json())
        .containsEntry("value", new BigDecimal("0.75"))
        .containsEntry("upperBound", new BigDecimal("0.75"))
        .containsEntry("source", List.of("s"));
    assertThat(Cli.run("stream", "dicut", file("")).ok().out()).isEqualTo("0\n");
  }

  @Test
  void aGeneratedTournamentNeedsNoPassToCountItsVertices() {
    Path games = folder.resolve("games.txt");
    Cli.run("generate", "tournament", "--vertices", 20, "-o", games).ok();
    assertThat(Cli.run("stream", "rank", games, "--algorithm=sketch", "--json").ok().json())
        .containsEntry("passes", 1);
  }

  @Test
  void refusalsSayWhatToDo() throws IOException {
    Path star = file("hub a\nhub b\nhub c\nhub d\n");
    Cli.run("stream", "path", star).failsWith(2, "tournament", "refine");
    Cli.run("stream", "rank", star, "--memory", "100").failsWith(2, "would do");
    Cli.run("stream", "rank", star, "--memory", "lots").failsWith(2, "64m");
    Cli.run("stream", "rank", star, "--passes", 1).failsWith(2, "wins");
    Cli.run("stream", "rank", star, "--epsilon", 0.1).failsWith(2, "ptas");
    Cli.run("stream", "rank", folder.resolve("absent")).failsWith(2, "no such file");
    Cli.run("stream", "dicut", star, "--algorithm", "one-pass")
        .failsWith(2, "'hub'", "local-sampled");
    Cli.run("stream", "dicut", star, "--algorithm", "sketch", "--cut")
        .failsWith(2, "only a number", "local");
    Cli.run("stream", "dicut", star, "--algorithm", "best").failsWith(2, "random-order");
    Cli.run("generate", "tournament", "--vertices", 5, "--flip", 0.1, "--spread", 1)
        .failsWith(2, "--model");
  }

  @Test
  void generatedGraphsHaveTheirShapes() {
    Cli games = Cli.run("generate", "tournament", "--vertices", 30, "--flip", 0).ok();
    assertThat(games.err()).contains("435 arcs", "costs 0");
    assertThat(Cli.withInput(games.out(), "stream", "scc", "-").ok().out().lines()).hasSize(30);
    assertThat(games.out()).startsWith("# Nodes: 30\n");
    assertThat(
            Cli.run("generate", "tournament", "--vertices=30", "--flip=0", "--erratic=1")
                .ok()
                .err())
        .contains("costs 435");
    String planted =
        Cli.run("generate", "planted-dicut", "--vertices", 41, "--arcs", 300, "--planted", 1)
            .ok()
            .out();
    assertThat(planted.lines()).hasSize(300);
    assertThat(Cli.withInput(planted, "stream", "dicut", "-", "--algorithm", "bias").ok().out())
        .isEqualTo("1\n");
    String cubic =
        Cli.run("generate", "bounded-degree", "--vertices", 200, "--degree", 3).ok().out();
    Cli.withInput(cubic, "stream", "dicut", "-", "--algorithm", "one-pass").ok();
    Cli.withInput(cubic, "stream", "dicut", "-", "--algorithm", "one-pass", "--max-degree", 2)
        .failsWith(2, "more than 2");
  }
}
