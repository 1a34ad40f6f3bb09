package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.assertRefused;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphMlTest {
  private static final String FILE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d0" for="edge" attr.name="weight"><default>2</default></key>
        <graph edgedefault="directed">
          <node id="\u00e9"/><node id="a&amp;b"/>
          <node id="alone"><graph edgedefault="directed"><node id="inner"/></graph></node>
          <edge source="\u00e9" target="a&amp;b"/>
          <edge id="e" source="a&amp;b" target="\u00e9" sourceport="p"><data key="d0">0.5</data></edge>
        </graph>
      </graphml>
      """;

  @Test
  void readsWeightsDefaultsAndNestedNodes() throws IOException {
    NamedGraph named = read("g", FILE);
    assertThat(arcs(named)).isEqualTo("\u00e9>a&b:2 a&b>\u00e9:0.5");
    assertThat(named.names()).containsExactly("\u00e9", "a&b", "alone", "inner");
    byte[] latin = FILE.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1);
    assertThat(read("g", latin).names()).isEqualTo(named.names());
  }

  @Test
  void anUndirectedEdgeAmongDirectedOnesGoesBothWays() throws IOException {
    NamedGraph named = read("g", FILE.replace("id=\"e\"", "directed=\"false\""));
    assertThat(named.graph().arcCount()).isEqualTo(3);
    assertThat(named.notes()).anyMatch(note -> note.contains("1 undirected edge"));
  }

  @Test
  void aCopyChangesOnlyTheCutArcs() throws IOException {
    assertThat(rewrite("g", FILE, Treatment.REVERSE, 1))
        .isEqualTo(
            FILE.replace(
                "source=\"a&amp;b\" target=\"\u00e9\" sourceport",
                "target=\"a&amp;b\" source=\"\u00e9\" targetport"));
    assertThat(rewrite("g", FILE, Treatment.MARK, 1))
        .contains("attr.name=\"cut\"", "0.5</data><data key=\"cut\">true</data></edge>");
  }

  @Test
  void aTurnedEdgeKeepsItsIdUnlessAParallelOneHasIt() throws IOException {
    String repeated = FILE.replace("<edge source", "<edge id=\"e\" source");
    assertThat(rewrite("g", repeated, Treatment.REVERSE, 1))
        .containsOnlyOnce("id=\"e\"")
        .contains("<edge id=\"0\"");
  }

  @Test
  void neitherADtdNorAnEntityIsLoaded(@TempDir Path folder) throws IOException {
    Path dtd = Files.writeString(folder.resolve("g.dtd"), "not a DTD, so loading it would fail");
    String named = "<!DOCTYPE graphml SYSTEM \"" + dtd.toUri() + "\">\n<graphml ";
    assertThat(read("g", FILE.replace("<graphml ", named)).graph().arcCount()).isEqualTo(2);

    Path weight = Files.writeString(folder.resolve("weight.txt"), "7");
    String entity = "<!DOCTYPE graphml [<!ENTITY w SYSTEM \"" + weight.toUri() + "\">]>\n<graphml ";
    assertRefused("g", FILE.replace("<graphml ", entity).replace("0.5", "&w;"), "never loaded");
  }

  @Test
  void refusesWithTheLine() {
    assertRefused("g", FILE.replace("\"directed\"", "\"undirected\""), "line 7", "undirected");
    assertRefused("g", FILE.substring(0, FILE.indexOf("0.5")), "line 8", "cut short");
    assertRefused("g", FILE.replace("0.5", "-1"), "line 8", "negative");
    assertRefused("g", "<graphml>" + "<x>".repeat(10_000), "500 deep");
  }
}
