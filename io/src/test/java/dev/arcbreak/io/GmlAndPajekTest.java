package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.assertRefused;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class GmlAndPajekTest {
  private static final String GML =
      """
      Creator "someone"
      graph [
        directed 1
        node [ id 1 label "a&quot;" graphics [ x 1 ] ]
        node [ id 2 label "b" ]
        node [ id 3 label "alone" ]
        edge [ source 1 target 2 value 2.5 ]
        edge [ source 2 target 1 note "]" ]
      ]
      """;
  private static final String PAJEK =
      "*Network x\n*Vertices 3\n1 \"a b\" 0.1 0.2\n2 c\n*Arcs\n1 2 2.5 c Blue\n2 1\n";

  @Test
  void gmlVerticesGoByLabelIfThatTellsThemApart() throws IOException {
    assertThat(arcs("g", GML)).isEqualTo("a\">b:2.5 b>a\"");
    assertThat(
            read("g", GML.replace("alone", "&Aring;&yuml;&x1;&#x41;&#66;&apos;&#9999999;")).names())
        .contains("\u00c5\u00ff&x1;AB'&#9999999;");
    assertThat(arcs("g", GML.replace("alone", "b"))).isEqualTo("1>2:2.5 2>1");
  }

  @Test
  void aGmlCopyChangesOnlyTheCutArcs() throws IOException {
    assertThat(rewrite("g", GML, Treatment.REMOVE, 1))
        .isEqualTo(GML.replace("  edge [ source 2 target 1 note \"]\" ]\n", ""));
    assertThat(rewrite("g", GML, Treatment.MARK, 1)).contains("note \"]\"  cut 1 ]");
  }

  @Test
  void aCommentAboveARemovedEdgeDoesNotSwallowTheNext() throws IOException {
    String text =
        "graph [ directed 1 node [ id a ] node [ id b ] # x\nedge [ source a target b ] edge [ source b target a ] ]";
    assertThat(arcs("g", rewrite("g", text, Treatment.REMOVE, 0))).isEqualTo("b>a");
  }

  @Test
  void refusesBrokenGml() {
    assertRefused("g", GML.replace("directed 1", "directed 0"), "line 7", "undirected");
    assertRefused("g", GML.substring(0, GML.indexOf("value")), "line 7", "cut short");
    assertRefused("g", GML.replace("target 2", "target 9"), "'9'", "no node");
    assertRefused("g", GML.replace("edge [", "edge\u00a0["), "line 7", "no-break space");
    assertRefused("g.gml", "graph [ " + "x [ ".repeat(10_000), "500 deep");
  }

  @Test
  void pajekHasSeveralKindsOfSection() throws IOException {
    assertThat(arcs("g", PAJEK)).isEqualTo("a b>c:2.5 c>a b");
    assertThat(read("g", PAJEK).names()).containsExactly("a b", "c", "3");
    assertThat(arcs("g", "*vertices 3\n*Arcslist\n1 2 3\n*Edges\n2 3 4\n"))
        .isEqualTo("1>2 1>3 2>3:4 3>2:4");
    assertThat(arcs("g", "*Vertices 2\n*Matrix\n0 3\n1 0\n")).isEqualTo("1>2:3 2>1");
  }

  @Test
  void aPajekCopyKeepsCoordinatesAndColours() throws IOException {
    assertThat(rewrite("g", PAJEK, Treatment.REVERSE, 0))
        .isEqualTo(PAJEK.replace("1 2 2.5", "2 1 2.5"));
  }

  @Test
  void aProjectsNetworkMayStandAmongOtherParts() throws IOException {
    String partition = "*Partition kind\n*Vertices 2\n1\n2\n";
    NamedGraph named =
        read("g.paj", partition + "*Network x\n*Vertices 2\n*Arcslist\n1 -2\n" + partition);
    assertThat(arcs(named)).isEqualTo("1>2");
    assertThat(named.warnings()).isEmpty();
  }

  @Test
  void refusesBrokenPajek() {
    assertRefused("g", PAJEK.replace("*Arcs", "*Edges"), "line 6", "undirected");
    assertRefused("g", PAJEK + "2 4\n", "line 8", "from 1 to 3");
    assertRefused("g", "*Vertices 2000000000\n", "line 1", "at most");
  }
}
