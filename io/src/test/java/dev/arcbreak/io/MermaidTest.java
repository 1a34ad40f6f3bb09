package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.assertRefused;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class MermaidTest {
  @Test
  void linksAndShapesComeInManyForms() throws IOException {
    String text =
        """
        graph LR
          a>flag] & b-1((x)) ---> c[("x ] --> y")] & d@{ shape: rect, label: "D" }
          c -. text .-> e == "a==b" ==> f --o g --x h ~~~ a
          h
            --> end_
        """;
    NamedGraph named = read("g", text, ReadOptions.defaults().labels(true));
    assertThat(arcs(named)).isEqualTo("a>c a>d b-1>c b-1>d c>e e>f f>g g>h h>end_");
    assertThat(named.labels()).startsWith("flag", "x", "x ] --> y", "D", "e");
  }

  @Test
  void theStartAndTheEndOfAStateDiagramDiffer() throws IOException {
    assertThat(arcs("g", "stateDiagram\n[*] --> a\na --> [*]\nstate a {\n[*] --> b\n--\n}"))
        .isEqualTo("[start]>a a>[end] a>b");
  }

  @Test
  void labelsMayBeWeights() throws IOException {
    ReadOptions options = ReadOptions.defaults().fields(null, null, "label");
    assertThat(arcs(read("g", "graph TD\na -->|2.5| b -- 3 --> a", options)))
        .isEqualTo("a>b:2.5 b>a:3");
  }

  @Test
  void aCopyKeepsShapesAndRenumbersLinkStyles() throws IOException {
    String text =
        "graph TD\n  a[A] --> b[B] --> a\n  b --> c\n  linkStyle 0 stroke:red\n  linkStyle 2 stroke:blue\n";
    assertThat(rewrite("g", text, Treatment.REMOVE, 0))
        .isEqualTo("graph TD\n  b[B] --> a\n  a[A]\n  b --> c\n  linkStyle 1 stroke:blue\n");
    assertThat(rewrite("g", text, Treatment.MARK, 1))
        .isEqualTo(text + "  linkStyle 1 stroke:red\n");
  }

  @Test
  void anyNameCanBeALabel() throws IOException {
    NamedGraph named = read("g", "digraph { end -> \"<b>a</b> \\\"#1;\" -> n0 }");
    String text = new String(Samples.write(named, Format.MERMAID, Treatment.REMOVE), UTF_8);
    assertThat(text).doesNotContain("<b>");
    assertThat(read("g", text, ReadOptions.defaults().labels(true)).labels())
        .isEqualTo(named.names());
  }

  @Test
  void theDiagramsOfAPageAreThoseThatItShows() throws IOException {
    String block = "```mermaid\ngraph TD\n%s\n```\n";
    String quoted = block.formatted("b-->a-->c").replaceAll("(?m)^", "> ");
    String hidden =
        "<!--\n" + block.formatted("x-->y") + "-->\n````md\n" + block.formatted("x-->y") + "````\n";
    String page = block.formatted("a-->b") + hidden + quoted;
    assertThat(arcs("g.md", page)).isEqualTo("a>b b (2)>a (2) a (2)>c");
    assertThat(rewrite("g.md", page, Treatment.REVERSE_AND_MARK, 1))
        .endsWith("> a --> b\n> a --> c\n> linkStyle 0 stroke:red\n> ```\n");
  }

  @Test
  void aLineWithoutAnArrowheadIsNoArc() throws IOException {
    assertThat(arcs("g", "graph TD\na --> b --- c")).isEqualTo("a>b");
  }

  @Test
  void aBoxIsAVertexUnlessThatHidesACycle() throws IOException {
    String box = "graph TD\nsubgraph s\nb\nend\na --> s\n";
    assertThat(arcs("g", box + "b --> c\ns --> a")).isEqualTo("a>s b>c s>a");
    assertRefused("g", box + "b --> a", "the box 's'", "--verbatim");
    assertRefused("g", "stateDiagram\nstate s {\n[*] --> b\n}\na --> b\ns --> a", "the box 's'");
  }

  @Test
  void refusesWithTheLine() {
    assertRefused("g", "flowchart TD\na --> b\nb[x --> c\n", "line 3", "never ends");
    assertRefused("g", "flowchart TD\na[x] -> b\nb --> a\n", "line 2", "a link such as");
    assertRefused("g", "flowchart TD\na --- b\n", "line 2", "undirected");
    assertRefused("g", "sequenceDiagram\na->>b: hi\n", "sequenceDiagram", "flowchart");
    assertRefused("g", "graph TD\na-->b\n" + "subgraph s\n".repeat(501), "500 deep");
    String many = "a" + " & a".repeat(4000);
    assertRefused("g", "graph TD\na-->b\n" + many + " --> " + many, "10,000,000");
  }
}
