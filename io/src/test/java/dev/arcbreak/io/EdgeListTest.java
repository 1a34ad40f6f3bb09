package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcList;
import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.assertRefused;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b 2\nb c 0.5\n",
        "\ufeff# made by hand\r\n\r\n  a\tb   2 \r\n% more\r\nb c .5",
        "a b 2\rb c 5e-1\r",
        "a b 2 # why\nb c 0.50 1700000000\n",
        "from to weight\na b 2\nb c 0,5\n",
        "a -> b 2\nb -> c 0.5\n",
        "Calls in May\nfrom to weight\na b 2\nb c 0.5\n",
        "Calls in May\n\na b 2\nb c 0.5\n",
        "// calls\na b 2\nb c 0.5\n",
        "\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 2\n\"2\" \"b\" \"c\" 0.5\n",
        "\"V1\" \"V2\" \"weight\"\n\"a\" \"b\" 2\n\"b\" \"c\" 0.5\n",
        "  source target weight\n0      a      b    2.0\n1      b      c    0.5\n",
        "a b {'weight': 2}\nb c {'weight': 0.5}\n"
      })
  void spellingsOfOneGraph(String text) throws IOException {
    assertThat(arcs("g.txt", text)).isEqualTo("a>b:2 b>c:0.5");
  }

  @Test
  void namesAreText() throws IOException {
    assertThat(read("g", "007 7\n7 7.0\n-7 \u65e5\ud83d\ude00\nNA null\nnull NA\n").names())
        .containsExactly("007", "7", "7.0", "-7", "\u65e5\ud83d\ude00", "NA", "null");
  }

  @Test
  void anEmptyFileIsAnEmptyGraph() throws IOException {
    assertThat(read("g.txt", "").names()).isEmpty();
    assertThat(read("g.csv", "from,to\n").names()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-2", "NaN", "Infinity", "inf", "heavy", "1e999999999"})
  void badWeightsAreNamedUnlessIgnored(String weight) throws IOException {
    String text = "a b 1\nb a " + weight + "\n";
    assertRefused("g.txt", text, "line 2", weight);
    assertThat(arcs(read("g.txt", text, ReadOptions.defaults().unweighted(true))))
        .isEqualTo("a>b b>a");
  }

  @Test
  void refusesWhatIsNoEdgeList() {
    assertRefused("g.txt", "a b\n\nc\n", "line 3", "'c'");
    assertRefused("g.txt", "\177ELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0", "binary");
    assertRefused("g.txt", "a " + "b".repeat(17 << 20), "16 MiB");
  }

  @Test
  void linesMayStraddleBuffers() throws IOException {
    List<String> expected = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 40_000; i++) {
      String from = i % 3 == 0 ? "\u00e9" + i : Integer.toString(i * 7919 % 100_003);
      text.append(from).append(' ').append(i / 2).append("\r\n");
      expected.add(from + ">" + i / 2);
    }
    NamedGraph named = read("g", text.toString());
    assertThat(arcList(named)).isEqualTo(expected);
    for (int vertex = 0; vertex < named.names().size(); vertex++) {
      assertThat(named.names().indexOf(named.names().get(vertex))).isEqualTo(vertex);
    }
  }

  @Test
  void aCopyKeepsCommentsAndExtraColumns() throws IOException {
    String text = "# top\r\na b 2 x\r\nb\ta 1 y\r\nc c 1 z\r\n";
    assertThat(rewrite("g", text, Treatment.REMOVE, 1, 2))
        .isEqualTo("# top\r\na b 2 x\r\n# lone vertex: c\n");
    assertThat(rewrite("g", text, Treatment.REVERSE, 1, 2))
        .isEqualTo("# top\r\na b 2 x\r\na\tb 1 y\r\n# lone vertex: c\n");
    assertThat(read("g", "a b\n# lone vertex: New York\n").names())
        .containsExactly("a", "b", "New York");
    assertThat(rewrite("g", "a b\nb a\n", Treatment.MARK, 1)).isEqualTo("a b 1 0\nb a 1 1\n");
  }

  @Test
  void aCopyOfListsKeepsEveryComment() throws IOException {
    assertThat(rewrite("g.metis", "% top\n2 2 0\n2\n% mid\n1\n", Treatment.REMOVE, 1))
        .isEqualTo("% top\n2 1 0\n2\n% mid\n\n");
    assertThat(rewrite("g", "# top\na: b\n# mid\nb: a c # end\n", Treatment.REVERSE, 2))
        .isEqualTo("# top\na: b\n# mid\nb: a # end\nc: b\n");
  }

  @Test
  void theVerticesThatStayAreAllWritten() throws IOException {
    var out = new ByteArrayOutputStream();
    NamedGraph star = read("g", "a b\nb a\nb c\nb d\n");
    assertThat(GraphFiles.writeWithout(star, new int[] {1}, Format.EDGES, out)).isEmpty();
    assertThat(read("g", out.toByteArray()).names()).containsExactly("a", "c", "d");
  }

  @Test
  void dimacsKeepsVerticesWithoutArcsAndItsCountTrue() throws IOException {
    String text = "c note\np ring 3 2\na 1 2 5 9\na 2 1 7 9\n";
    assertThat(arcs("g", text)).isEqualTo("1>2:5 2>1:7");
    assertThat(read("g.d", text).names()).containsExactly("1", "2", "3");
    assertThat(rewrite("g.d", text, Treatment.REMOVE, 0))
        .isEqualTo("c note\np ring 3 1\na 2 1 7 9\n");
    assertRefused("g.d", "p ring 3 2\na 1 2 5\n", "1 of the 2", "cut short");
    assertRefused("g.d", "p big 3 2000000000\n", "line 1", "arcbreak stream", "Spark");
  }

  @Test
  void rowNumbersAreNoVerticesButARingIs() throws IOException {
    assertThat(arcs("g", "from to weight\n1 10 20 3\n2 20 10 1\n")).isEqualTo("10>20:3 20>10");
    assertThat(arcs("g", "from to\n1 2\n2 1\n")).isEqualTo("1>2 2>1");
    assertThat(arcs("g", "a b\nfrom to\nto a\n")).isEqualTo("a>b from>to to>a");
  }

  @Test
  void asksWhenAFirstLineMayBeNoArc() {
    assertRefused("g", "3 3\n1 2\n2 3\n3 1\n", "'3 3'", "--header", "--no-header");
    assertRefused("g", "My graph\n\na b\nb a\n", "'My graph'", "--header");
    assertRefused("g", "Report 2024\n\na b\nb a\n", "'Report 2024'", "--header");
  }

  @Test
  void namesTheShapeOfOtherLists() {
    assertRefused("g", "  a b c\na 0 y 0\nb 0 0 y\nc y 0 0\n", "line 2", "'y'");
    assertRefused("g", "1 > 2\n2 > 1\n", "cannot tell");
    assertRefused("g", "New York Boston\n", "quotes round a name");
  }

  @Test
  void refusesNamesThatArePiecesOfASyntax() {
    assertRefused("g", "node(a, 1).\nedge(a, b).\nedge(b, a).\n", "piece of some syntax");
  }

  @Test
  void aVertexMayListThousandsOfHeads() throws IOException {
    StringBuilder text = new StringBuilder("hub");
    for (int head = 0; head < 8000; head++) {
      text.append(" w").append(head);
    }
    assertThat(read("g", text + "\nw1 hub\nw2 hub w1\n").graph().arcCount()).isEqualTo(8003);
  }

  @Test
  void arrowsWithWeightsAreNoListsOfHeads() throws IOException {
    assertThat(read("g", "a -> b: 2\nb -> a: 3\n").format()).isEqualTo(Format.ARROWS);
  }
}
