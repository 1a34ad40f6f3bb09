package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.assertRefused;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DotTest {
  private static String body(String statements) throws IOException {
    return arcs("g", "digraph G {" + statements + "}");
  }

  @Test
  void chainsAndSubgraphsStandForManyArcs() throws IOException {
    assertThat(body("a -> b -> c [weight=2]")).isEqualTo("a>b:2 b>c:2");
    assertThat(body("{a b} -> subgraph s {c -> d}")).isEqualTo("c>d a>c a>d b>c b>d");
    assertThat(body("a, b -> c")).isEqualTo("a>c b>c");
  }

  @Test
  void namesAreSpelledInManyWays() throws IOException {
    assertThat(
            body("\"a\" -> a:p:n; <x<b>y</b>> -> \"q\\\"\" + \"r\\\ns\"; -1.5->.5 // c\n/* d */"))
        .isEqualTo("a>a x<b>y</b>>q\"rs -1.5>.5");
    assertThat(read("g", "DiGraph { rankdir=LR; Node [shape=box]; alone }").names())
        .containsExactly("alone");
  }

  @Test
  void aDefaultWeightEndsWithItsSubgraph() throws IOException {
    assertThat(body("edge [weight=2] a->b { edge [weight=3] b->c } c->d"))
        .isEqualTo("a>b:2 b>c:3 c>d:2");
  }

  @Test
  void strictMergesIntoTheFirstMention() throws IOException {
    String text = "strict digraph { a -> b; b -> a; a -> b [weight=4] }";
    assertThat(arcs("g", text)).isEqualTo("a>b:4 b>a");
    assertThat(arcs("g", rewrite("g", text, Treatment.REMOVE, 0))).isEqualTo("b>a");
    assertThat(arcs("g", rewrite("g", text, Treatment.REVERSE, 1))).isEqualTo("a>b:4");
  }

  @Test
  void aCopyChangesOnlyTheCutArcs() throws IOException {
    String text =
        """
        // top
        digraph {
          subgraph cluster_x { label="X"; a [shape=box]; a -> b }
          b:s -> a:n [label="back", headport=w];
        }
        """;
    String arc = "b:s -> a:n [label=\"back\", headport=w]";
    assertThat(rewrite("g", text, Treatment.REVERSE, 1))
        .isEqualTo(text.replace(arc, "a:n -> b:s [label=\"back\", tailport=w]"));
    assertThat(rewrite("g", text, Treatment.MARK, 1))
        .isEqualTo(text.replace(arc, arc + " [color=red, cut=true]"));
    assertThat(rewrite("g", text, Treatment.REMOVE, 1)).isEqualTo(text.replace(arc, "b; a"));
  }

  @Test
  void cornersOfTheLanguageAreReadAsGraphvizReadsThem() throws IOException {
    assertThat(body("edge [weight=2] subgraph s {x} edge [weight=9] subgraph s {a->b}"))
        .isEqualTo("a>b:9");
    assertThat(body("\"a\" + <b> -> <c> + \"d\"")).isEqualTo("ab>cd");
    assertThat(arcs("g", "strict digraph { a->b [key=1]; a->b [key=2, weight=9] }"))
        .isEqualTo("a>b");
  }

  @Test
  void theModulesOfMavenAreJoined() throws IOException {
    String module = "digraph \"g:%1$s:jar:1\" { \"g:%1$s:jar:1\" -> \"g:%2$s:jar:1:test\" }\n";
    String text = module.formatted("a", "b") + module.formatted("b", "a");
    NamedGraph joined = read("g", text, ReadOptions.defaults().arcAttributes(List.of("scope")));
    assertThat(joined.names()).containsExactly("g:a:jar:1", "g:b:jar:1");
    assertThat(joined.arcAttribute("scope")).containsExactly("test", "test");
    assertThat(arcs(read("g", text, ReadOptions.of(Map.of("graph", "1", "verbatim", "true")))))
        .isEqualTo("g:a:jar:1>g:b:jar:1:test");
    assertRefused("g", "digraph { a } -> b }", "too early", "--graph 1");
  }

  @Test
  void aCopyKeepsTheCommentsInAStatement() throws IOException {
    String text = "digraph { b -> /* why */ a [/* how */]; b -> // what\n {a /* in */ c} }";
    for (Treatment treatment : Treatment.values()) {
      String copy = rewrite("g", text, treatment, 0, 1);
      assertThat(copy)
          .containsOnlyOnce("/* why */")
          .containsOnlyOnce("/* how */")
          .containsOnlyOnce("// what\n")
          .containsOnlyOnce("/* in */");
      assertThat(arcs("g", copy)).endsWith("b>c");
    }
  }

  @Test
  void aTurnedAndMarkedArcIsDrawnAsItWas() throws IOException {
    assertThat(
            rewrite(
                "g", "digraph { a -> b [arrowhead=dot, lhead=x] }", Treatment.REVERSE_AND_MARK, 0))
        .isEqualTo("digraph { b -> a [arrowtail=dot, ltail=x] [color=red, cut=true, dir=back] }");
    assertThat(
            rewrite(
                "g",
                "digraph { edge [dir=back, headlabel=n] a -> b }",
                Treatment.REVERSE_AND_MARK,
                0))
        .endsWith("b -> a [taillabel=\"n\"] [headlabel=\"\"] [color=red, cut=true, dir=forward] }");
  }

  @Test
  void refusesWithTheLine() {
    assertRefused("g", "\ngraph { a -- b }", "line 2", "undirected");
    assertRefused("g", "digraph {\na -- b }", "line 2", "'->'");
    assertRefused("g", "digraph {\na -> b;\nb ->", "line 3", "cut short");
    assertRefused("g", "digraph {\na -> \"b }\n\n", "line 2", "never ends");
    assertRefused("g", "digraph {\na -> b [weight=-1] }", "line 2", "negative");
  }

  @Test
  void nestingHasALimit() throws IOException {
    assertThat(body("{".repeat(500) + "a->b" + "}".repeat(500))).isEqualTo("a>b");
    assertRefused("g", "digraph " + "{".repeat(100_000), "500 deep");
  }

  @Test
  void aGraphMayDeclareLatin1() throws IOException {
    assertThat(arcs(read("g", "digraph { charset=latin1; \u00e9 -> b }".getBytes(ISO_8859_1))))
        .isEqualTo("\u00e9>b");
  }
}
