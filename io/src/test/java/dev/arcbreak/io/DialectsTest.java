package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DialectsTest {
  private static List<String> pairs(NamedGraph named) {
    return Samples.arcList(named).stream().map(arc -> arc.replace(":2", "")).toList();
  }

  @ParameterizedTest
  @MethodSource("dev.arcbreak.io.Dialects#all")
  void eachIsTheSameGraph(String text) throws IOException {
    NamedGraph named = read("g", text);
    assertThat(pairs(named)).containsExactly("a>b", "b>c", "c>a");
    assertThat(named.names()).containsExactly("a", "b", "c");
    assertThat(named.warnings()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.arcbreak.io.Dialects#withDetails")
  void attributesAndLabelsAreKeptOnRequest(String text) throws IOException {
    ReadOptions options =
        ReadOptions.defaults()
            .arcAttributes(List.of("kind"))
            .vertexAttributes(List.of("cost"))
            .labels(true);
    NamedGraph named = read("g", text, options);
    assertThat(arcs(named)).isEqualTo("a>b b>c c>a:2");
    assertThat(named.arcAttribute("kind")).containsExactly("", "", "dev");
    assertThat(named.vertexAttribute("cost")).startsWith("3");
    assertThat(named.labels()).containsExactly("Ash", "b", "c");
  }

  @ParameterizedTest
  @MethodSource("dev.arcbreak.io.Dialects#writable")
  void aCopyLosesOrTurnsAnyArcs(String text) throws IOException {
    assertThat(rewrite("g", text, Treatment.REMOVE)).isEqualTo(text);
    for (int mask = 1; mask < 7; mask++) {
      int[] cut = BitSet.valueOf(new long[] {mask}).stream().toArray();
      List<String> left = new ArrayList<>(List.of("a>b", "b>c", "c>a"));
      List<String> turned = new ArrayList<>(left);
      for (int arc : cut) {
        left.remove(turned.set(arc, new StringBuilder(turned.get(arc)).reverse().toString()));
      }
      assertThat(pairs(read("g", rewrite("g", text, Treatment.REMOVE, cut)))).isEqualTo(left);
      assertThat(pairs(read("g", rewrite("g", text, Treatment.REVERSE, cut))))
          .containsExactlyInAnyOrderElementsOf(turned);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.arcbreak.io.Dialects#withDetails")
  void aSecondMarkReplacesTheFirst(String text) throws IOException {
    String twice = rewrite("g", rewrite("g", text, Treatment.MARK, 0), Treatment.MARK, 1, 2);
    NamedGraph named = read("g", twice, ReadOptions.defaults().arcAttributes(List.of("cut")));
    assertThat(named.arcAttribute("cut")).map("true"::equals).containsExactly(false, true, true);
    assertThat(arcs(named)).isEqualTo("a>b b>c c>a:2");
  }

  @ParameterizedTest
  @MethodSource("dev.arcbreak.io.Dialects#writable")
  void aCopyLosesAnyVertex(String text) throws IOException {
    NamedGraph named = read("g", text);
    for (int vertex = 0; vertex < 3; vertex++) {
      var out = new ByteArrayOutputStream();
      GraphFiles.writeWithout(named, new int[] {vertex}, named.format(), out);
      NamedGraph back = read("g", out.toByteArray());
      assertThat(pairs(back)).containsExactly(List.of("b>c", "c>a", "a>b").get(vertex));
      assertThat(back.names()).hasSize(2);
    }
  }

  @Test
  void losingAVertexKeepsTheRestOfTheFileOrSaysSo() throws IOException {
    var out = new ByteArrayOutputStream();
    NamedGraph dot = read("g", "digraph {\n  a [x=1];\n  b [x=2];\n  a -> b;\n  b -> c [y=3];\n}");
    assertThat(GraphFiles.writeWithout(dot, new int[] {0}, Format.DOT, out)).isEmpty();
    assertThat(out.toString(UTF_8)).isEqualTo("digraph {\n  b [x=2];\n  b;\n  b -> c [y=3];\n}");
    NamedGraph numbered = read("g", "*Vertices 3\n*Arcs\n1 2\n2 3\n");
    assertThat(GraphFiles.writeWithout(numbered, new int[] {0}, Format.PAJEK, out))
        .singleElement()
        .asString()
        .contains("only the names");
  }

  @ParameterizedTest
  @MethodSource("dev.arcbreak.io.Dialects#reports")
  void aToolsReportIsNotWrittenBack(String text) {
    assertThatThrownBy(() -> rewrite("g", text, Treatment.REMOVE, 0))
        .hasMessageContaining("write .csv");
  }

  @ParameterizedTest
  @MethodSource("dev.arcbreak.io.Dialects#withDetails")
  void anArcMayBeBothTurnedAndMarked(String text) throws IOException {
    String copy = rewrite("g", text, Treatment.REVERSE_AND_MARK, 2);
    NamedGraph named = read("g", copy, ReadOptions.defaults().arcAttributes(List.of("cut")));
    assertThat(named.arcAttribute("cut")).map("true"::equals).containsExactly(false, false, true);
    assertThat(arcs(named)).isEqualTo("a>b b>c a>c:2");
  }

  @Test
  void theVerticesThatStayAreAllWrittenAndNoInputIsImpoverished(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("g.json"), "{\"links\": [[\"a\", \"b\"], [\"b\", \"c\"]]}");
    NamedGraph named = GraphFiles.read(file);
    int[] middle = {1};
    GraphFiles.writeWithout(named, middle, folder.resolve("rest.json"));
    assertThat(GraphFiles.read(folder.resolve("rest.json")).names()).containsExactly("a", "c");
    assertThatThrownBy(() -> GraphFiles.writeWithout(named, middle, file))
        .hasMessageContaining("name a new file");
  }

  static Stream<String> twoGraphs() {
    return Dialects.quoted(
        "digraph { x -> y } digraph { a -> b }",
        "<graphml><graph><edge source='x' target='y'/></graph><graph><edge source='a' target='b'/></graph></graphml>",
        "graph [ directed 1 node [ id x ] ] graph [ directed 1 node [ id a ] node [ id b ] edge [ source a target b ] ]",
        "*Vertices 3\n*Arcs\n2 3\n*Network two\n*Vertices 2\n1 a\n2 b\n*Arcs\n1 2\n");
  }

  @ParameterizedTest
  @MethodSource("twoGraphs")
  void ofSeveralGraphsOneMustBeNamedAndACopyKeepsTheOthers(String text) throws IOException {
    Samples.assertRefused("g", text, "2 graphs", "--graph 2");
    NamedGraph second = read("g", text, ReadOptions.of(Map.of("graph", "2")));
    assertThat(arcs(second)).isEqualTo("a>b");
    byte[] copy = Samples.write(second, second.format(), Treatment.REVERSE, 0);
    assertThat(new String(copy, UTF_8)).startsWith(text.substring(0, text.length() / 2));
    assertThat(arcs(read("g", new String(copy, UTF_8), second.options()))).isEqualTo("b>a");
  }

  static Stream<String> mixed() {
    return Dialects.quoted(
        "<gexf><graph><edges><edge id='0' source='a' target='b'/><edge source='b' target='c' type='directed'/></edges></graph></gexf>",
        "graph [ directed 1 node [ id a ] node [ id b ] node [ id c ] edge [ id 0 source a target b directed 0 ] edge [ source b target c ] ]",
        "flowchart TD\n a <-->|x| b --> c",
        "{'edges':[{'key':'e','source':'a','target':'b','undirected':true},{'source':'b','target':'c'}]}");
  }

  @ParameterizedTest
  @MethodSource("mixed")
  void eachDirectionOfAnUndirectedEdgeHasItsOwnFate(String text) throws IOException {
    assertThat(arcs("g", text)).isEqualTo("a>b b>a b>c");
    assertThat(arcs("g", rewrite("g", text, Treatment.REMOVE, 0))).isEqualTo("b>a b>c");
    assertThat(arcs("g", rewrite("g", text, Treatment.REVERSE, 1))).isEqualTo("a>b a>b b>c");
    assertThat(arcs("g", rewrite("g", text, Treatment.MARK, 1))).isEqualTo("a>b b>a b>c");
  }

  static Stream<String> keyed() {
    return Dialects.quoted(
        "<gexf><graph defaultedgetype='directed'><edges><edge source='a' target='b'><attvalues><attvalue for='networkx_key' value='0'/></attvalues></edge><edge source='b' target='a'><attvalues><attvalue for='networkx_key' value='0'/></attvalues></edge></edges></graph></gexf>",
        "graph [ directed 1 multigraph 0 node [ id a ] node [ id b ] edge [ source a target b key 0 ] edge [ source b target a key 0 ] ]",
        "{'links':[{'source':'a','target':'b','key':0},{'source':'b','target':'a','key':0}]}");
  }

  @ParameterizedTest
  @MethodSource("keyed")
  void aTurnedEdgeGetsAFreshKey(String text) throws IOException {
    String key = text.contains("gexf") ? "networkx_key" : "key";
    String turned = rewrite("g", text, Treatment.REVERSE, 0);
    assertThat(
            read("g", turned, ReadOptions.defaults().arcAttributes(List.of(key))).arcAttribute(key))
        .containsExactly("1", "0");
    assertThat(turned).doesNotContain("multigraph 0");
  }

  @ParameterizedTest
  @MethodSource("dev.arcbreak.io.Dialects#withDetails")
  void markingNeverOverwritesTheUsersOwnAttribute(String text) {
    assertThatThrownBy(() -> rewrite("g", text.replace("kind", "cut"), Treatment.MARK, 2))
        .hasMessageContaining("own attribute 'cut'");
  }
}
