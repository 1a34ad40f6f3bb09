package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.assertRefused;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class MatrixTest {
  private static final String BANNER = "%%MatrixMarket matrix ";

  @Test
  void entriesCountRowByRowWithoutTheDiagonal() throws IOException {
    String arcs = "1>2:4 2>1:2 2>3 3>1:5";
    assertThat(arcs("g", "3\n9 4 0\n2 0 1\n5 0 0\n")).isEqualTo(arcs);
    assertThat(arcs("g", "A TITLE\n3\n9 4 0 2 0\n1 5 0 0\n")).isEqualTo(arcs);
    assertThat(arcs("g.csv", ",a,b\na,-,4\nb,2,\n")).isEqualTo("a>b:4 b>a:2");
    assertThat(arcs("g.csv", ",A,B\na,0,4\nb,2,0\n")).isEqualTo("A>B:4 B>A:2");
    assertThat(arcs("g.csv", ";a;b\nb;2,5;0\na;0;4\n")).contains("a>b:4", "b>a:2.5");
  }

  @Test
  void aLongPrintOfPairsIsNoListOfPaths() throws IOException {
    String print = "[[0 1]" + "\n [1 2]".repeat(60) + "]\n";
    assertThat(read("pairs.txt", print).graph().arcCount()).isEqualTo(61);
  }

  @Test
  void turningAnEntryAddsItToItsOpposite() throws IOException {
    assertThat(rewrite("g", "2\n9 4\n2 0\n", Treatment.REVERSE, 1)).isEqualTo("2\n9 6\n0 0\n");
    assertThat(rewrite("g.csv", ",a,b\na,-,4\nb,2,-\n", Treatment.REMOVE, 1))
        .isEqualTo(",a,b\na,-,4\nb,0,-\n");
  }

  @Test
  void refusesWhatIsNotSquare() {
    assertRefused("g", "3\n0 1 1\n1 0 1\n", "6 of the 3 by 3", "cut short");
    assertRefused("g.csv", ",a,b,c\na,0,1,1\nb,1,0,1\n", "3 columns but 2 rows");
    assertRefused("g.csv", ",a,b\na,0,1\nb,1,0\nMean,1,1\n", "line 4", "'Mean'");
    assertRefused("g.csv", "a,b,\n0,1,a\n2,0,b\n", "last column");
    assertRefused("g.lolib", "2000000000\n0 1 2 3\n", "line 1", "30,000");
  }

  @Test
  void matrixMarketFollowsItsBanner() throws IOException {
    NamedGraph general = read("g", BANNER + "coordinate real general\n% x\n3 3 2\n1 2 .5\n2 2 3\n");
    assertThat(arcs(general)).isEqualTo("1>2:0.5 2>2:3");
    assertThat(general.names()).hasSize(3);
    NamedGraph symmetric = read("g", BANNER + "coordinate pattern symmetric\n2 2 2\n2 1\n1 1\n");
    assertThat(arcs(symmetric)).isEqualTo("2>1 1>2 1>1");
    assertThat(symmetric.notes()).singleElement().asString().contains("symmetric");
    assertThat(arcs("g", BANNER + "array integer general\n2 2\n0\n3\n4\n0\n"))
        .isEqualTo("1>2:4 2>1:3");
  }

  @Test
  void refusesBrokenMatrixMarket() {
    String pattern = BANNER + "coordinate pattern general\n";
    assertRefused("g.mtx", pattern + "2 2 2\n1 2\n", "1 of the 2", "cut short");
    assertRefused("g.mtx", pattern + "2 3 1\n1 2\n", "line 2", "not square");
    assertRefused("g.mtx", pattern + "2 2 1\n1 3\n", "line 3", "from 1 to 2");
    assertRefused("g.mtx", pattern + "2000000000 2000000000 1\n", "line 2", "Spark");
  }
}
