package dev.arcbreak.report;

import static dev.arcbreak.report.Samples.graph;
import static dev.arcbreak.report.Samples.html;
import static dev.arcbreak.report.Samples.report;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Progress;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.report.html.Text;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static JsonNode rows(String html) throws IOException {
    return new ObjectMapper().readTree(all(html, "id=\"data\">(.*?)</script>").get(0));
  }

  private static List<String> all(String html, String pattern) {
    return Pattern.compile(pattern).matcher(html).results().map(match -> match.group(1)).toList();
  }

  @Test
  void theSentenceStatesTheCutAndItsBoundAndAnInstantSolveHasNoPlot() throws IOException {
    Digraph graph = Digraph.builder().addArc(0, 1, 1500).addArc(1, 0, 0.25).build();
    List<Progress> progress = new ArrayList<>();
    Solution solution = Arcbreak.solver().onProgress(progress::add).solve(graph);
    assertThat(html(Report.of(graph, solution, v -> "v" + v).progress(progress)))
        .contains("Cut 1 of 2 arcs, weighing 0.25 of 1,500.25, to end every cycle. No lighter cut")
        .doesNotContain("The search over time");
    assertThat(ProgressPlot.draw(progress).toString())
        .contains("the cut was 0.25 and the bound 0.25");
  }

  @Test
  void thePlotHasRoundTicksOnEveryScale() throws IOException {
    var ticks =
        Map.of(
            0.0, List.of("0", "1"),
            0.07, List.of("0", "0.02", "0.04", "0.06", "0.08"),
            1.0, List.of("0", "1"),
            1170.0, List.of("0", "500", "1,000", "1,500"));
    for (var entry : ticks.entrySet()) {
      Digraph graph = Digraph.builder().addArc(0, 0, entry.getKey()).build();
      List<Progress> progress = new ArrayList<>();
      Arcbreak.solver().onProgress(progress::add).solve(graph);
      String html = ProgressPlot.draw(progress).toString();
      assertThat(all(html, "text-anchor=\"end\">(.*?)<")).isEqualTo(entry.getValue());
    }
  }

  @Test
  void aSharedPrefixEndsAtASeparatorAndLeavesNoNameEmpty() {
    assertThat(prefixOf("com.example.app.ui", "com.example.api")).isEqualTo("com.example.");
    assertThat(prefixOf("com.example.app.", "com.example.app.ui")).isEqualTo("com.example.");
    assertThat(prefixOf("com.example.a", "com.example.b", "")).isEmpty();
    assertThat(prefixOf("St. Pauli", "St. Gallen")).isEmpty();
    assertThat(prefixOf("com.example.alone")).isEmpty();
  }

  private static String prefixOf(String... names) {
    return Text.sharedPrefix(names.length, index -> names[index]);
  }

  @Test
  void anUnprovedAnswerIsNotCalledOptimal() throws IOException {
    assertThat(html(report(graph(1, 0, 1, 0, 0, 1))))
        .contains("Cut 2 of 3 arcs to end every cycle. No answer cuts fewer than")
        .doesNotContain("optimal");
  }

  @Test
  void figuresMarkExactlyTheCutArcsThatLieOnCycles() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      int size = 2 + seed % 15;
      Digraph graph = Samples.random(size, size * (1 + seed % 4), seed);
      boolean[][] reaches = new boolean[size][size];
      for (int round = 0; round < size; round++) {
        for (int arc = 0; arc < graph.arcCount(); arc++) {
          for (int v = 0; v < size; v++) {
            reaches[graph.from(arc)][v] |= v == graph.to(arc) || reaches[graph.to(arc)][v];
          }
        }
      }
      Set<String> expected = new HashSet<>();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        int from = graph.from(arc);
        int to = graph.to(arc);
        if (reaches[to][from]) {
          expected.add((from >= to ? "cut" : "uncut") + "\" data-arc=\"" + from + " " + to);
        }
      }
      assertThat(all(html(report(graph)), "(\\w+\" data-arc=\"\\d+ \\d+)"))
          .hasSameElementsAs(expected);
    }
  }

  @Test
  void layersPutEveryLinkDownwardAndLetNothingOverlap() {
    for (int seed = 0; seed < 40; seed++) {
      Digraph graph = Samples.random(3 + seed / 2, 5 + seed, seed);
      Answer answer =
          Answer.of(graph, Samples.inIdOrder(graph), new Wording(v -> "x".repeat(v)), () -> false);
      Tangle tangle = Tangle.of(answer, Orders.identity(graph.vertexCount()));
      Layers layers = new Layers(tangle);
      for (Tangle.Link link : tangle.links()) {
        int drop = layers.nodes.get(link.lower()).layer - layers.nodes.get(link.upper()).layer;
        assertThat(drop > 0).isEqualTo(!link.isLoop());
      }
      for (List<Layers.Spot> row : layers.rows) {
        for (int i = 1; i < row.size(); i++) {
          assertThat(row.get(i).x - row.get(i - 1).x)
              .isGreaterThan((row.get(i).width + row.get(i - 1).width) / 2);
        }
      }
    }
  }

  @Test
  void aLargeGraphFitsFiveMegabytesAndSaysWhatIsLeftOut() throws IOException {
    Digraph graph = Samples.random(30_000, 120_000, 1);
    Solution solution = Samples.inIdOrder(graph);
    List<String> games = Collections.nCopies(1000, "<é>".repeat(30));
    String html =
        html(
            Report.of(graph, solution, v -> v + "<\"語".repeat(100))
                .evidence("x", arc -> Map.of("all", games)));
    assertThat(html.getBytes(UTF_8).length).isLessThan(5_000_000);
    assertThat(rows(html).size()).isGreaterThan(500);
    assertThat(html)
        .contains(
            "Left out: " + Figures.number(solution.cut().length - rows(html).size()) + " arcs")
        .contains("too large or dense to read", "all after the first 500", "up to 300 vertices");
  }

  @Test
  void theHeaviestArcsComeFirstAndManyTanglesAreCounted() throws IOException {
    Digraph.Builder builder = Digraph.builder();
    for (int pair = 0; pair < 250; pair++) {
      builder.addArc(2 * pair, 2 * pair + 1, 1000).addArc(2 * pair + 1, 2 * pair, pair);
    }
    String html = html(report(builder.build()));
    assertThat(rows(html).get(0)).hasToString("[[[499,\"v499\"],[498,\"v498\"],499],2,\"249\",0]");
    assertThat(html).contains("250 tangles", "Show 180 more", "the 50 smallest");
  }

  @Test
  void aSearchThatTookSomeTimeHasAPlot() throws IOException {
    Digraph graph = Samples.random(400, 3000, 1);
    List<Progress> progress = new ArrayList<>();
    Solver solver = Arcbreak.solver().timeLimit(Duration.ofMillis(700)).onProgress(progress::add);
    assertThat(html(Report.of(graph, solver.solve(graph), v -> "v" + v).progress(progress)))
        .contains("The search over time");
  }

  @Test
  void aVerdictComesFirstWithItsCyclesAndNothingIsCalledOptimal() throws IOException {
    Report report =
        Report.of(Arcbreak.solver().solve(List.of("ab", "ba"), s -> s.charAt(0), s -> s.charAt(1)))
            .evidence("Uses", arc -> Map.of("<class>", List.of("use " + arc)))
            .verdict("The check fails.", List.of(new int[] {1, 0}));
    assertThat(html(report))
        .containsSubsequence(
            "The check fails.", "New cycles", "&lt;class&gt;", "use 1", "use 0", "Cut 1 of 2")
        .doesNotContain("optimal");
  }

  @Test
  void tracingEndsWhenToldAndGoesThroughPrecedences() throws IOException {
    Digraph graph = graph(1, 0).withPrecedences(new int[] {0}, new int[] {1});
    Report report = Report.of(graph, Arcbreak.solver().solve(graph), v -> "v" + v);
    assertThat(rows(html(report)).get(0).get(1).asInt()).isEqualTo(2);
    assertThat(report.untraced()).isZero();
    assertThat(html(report.stopWhen(() -> true))).contains("were not traced");
    assertThat(report.untraced()).isOne();
  }

  @Test
  void unprintableCharactersBecomeVisible() throws IOException {
    assertThat(html(report(graph(0, 0), "a\0\n\uD800b")))
        .contains("a␀␊\uFFFDb")
        .doesNotContain("\0");
  }
}
