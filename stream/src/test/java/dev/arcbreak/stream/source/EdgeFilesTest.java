package dev.arcbreak.stream.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.rank.Ranking;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeFilesTest {
  private static final String CLEAN = "Zoë Bo 2.5\nBo Cy 1\nCy Zoë 0.5\n";

  @TempDir Path folder;

  private Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private Path file(String name, String text) throws IOException {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] gzip(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private static Ranking rank(ArcSource source) {
    return Ranker.of(Ranker.Method.REFINE).rank(source, StreamOptions.defaults().threads(3));
  }

  private static void assertClean(ArcSource source) {
    Ranking ranking = rank(source);
    assertThat(ranking.order()).containsExactly("Zoë", "Bo", "Cy");
    assertThat(ranking.weight()).contains(new BigDecimal("0.5"));
    assertThat(ranking.report().arcs()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "\uFEFF# games\r\n\r\n  Zoë\tBo\t2.5 \r\nBo  Cy\r\nCy Zoë 5e-1",
        "Zoë -> Bo 2.5\rBo -> Cy\rCy -> Zoë .5\r",
        "winner,loser,weight\n\"Zoë\",\"Bo\",2.5\nBo,Cy,1\n,,\nCy,Zoë,0.5\n",
        "Season one\n\nWeight;To;From\n2,5;Bo;Zoë\n1;Cy;Bo\n0,5;Zoë;Cy\n",
        "Season one,,\nZoë,Bo,2.5\nBo,Cy,1\n# late, too\nCy,Zoë,0.5\n",
        "#,from,to,weight\n1,Zoë,Bo,2.5\n2,Bo,Cy,1\n3,Cy,Zoë,0.5\n",
        "\"from\",\"to\",\"weight\"\n1,Zoë,Bo,2.5\n2,Bo,Cy,1\n3,Cy,Zoë,0.5\n",
        "\u00a0Zoë;Bo\u00a0;2\u00a0500\nBo;Cy;1\u00a0200\nCy;Zoë;0,5\n",
        "Zoë;Bo;2\u202f500,5\nBo;Cy;1\u2019200\nCy;Zoë;0,5\n",
        "\"from\" \"to\" \"weight\"\n\"1\" \"Zoë\" \"Bo\" 2.5\n\"2\" \"Bo\" \"Cy\" 1\n\"3\" \"Cy\" \"Zoë\" 0.5\n",
        "// games\n  from to weight\n0 Zoë Bo 2.5\n1 Bo Cy 1\n2 Cy Zoë 0.5\n",
        "0,1,2\nZoë,Bo,2.5\nBo,Cy,1\nCy,Zoë,0.5\n",
        "\"Zoë\" \"Bo\" 2.5\n\"Bo\" \"Cy\" 1\n\"Cy\" \"Zoë\" 0.5\n",
        "| from | to | weight |\n|---|--|--|\n| Zoë | Bo | 2.5 |\n|Bo|Cy|1|\n| Cy | Zoë | 0.5 |\n",
        "\uFEFFfrom,to,weight\nZoë,Bo,2.5\n\uFEFFfrom,to,weight\nBo,Cy,1\nCy,Zoë,0.5\n",
        "from,to,weight,note\nZoë,Bo,2.5,\"one\nBo,Zoë,9,two\"\nBo,Cy,1,\nCy,Zoë,0.5,\n",
        "sep=|\nZoë|Bo|2.5\nBo|Cy|1\nCy|Zoë|0.5\n",
        "Zoë Bo {'weight': 2.5}\nBo Cy {}\nCy Zoë {'weight': 0.5}\n"
      })
  void readsFilesAsPeopleSaveThem(String text) throws IOException {
    assertClean(EdgeFiles.of(file("games.txt", text)));
  }

  @Test
  void readsTheEncodingThatAMarkNames() throws IOException {
    assertClean(EdgeFiles.of(file("games.txt", CLEAN.getBytes(Charset.forName("UTF-16")))));
  }

  @Test
  void joinsPlainAndGzippedFiles() throws IOException {
    assertClean(
        EdgeFiles.of(
            file("a.csv", "from,to,weight\nZoë,Bo,2.5\n"),
            file("b.gz", gzip("Bo Cy\nCy Zoë 0.5"))));
  }

  @Test
  void namesAreText() throws IOException {
    assertThat(
            rank(EdgeFiles.of(file("ids.txt", "007 7\n7 -7\n-7 12345678901234567890\n"))).order())
        .containsExactly("007", "7", "-7", "12345678901234567890");
  }

  @Test
  void aTablesNamesMayLookLikeRemarksOrFormulas() throws IOException {
    assertThat(rank(EdgeFiles.of(file("tags.csv", "#a,%b\n%b,'=c\n'=c,'tis\n"))).order())
        .containsExactly("#a", "%b", "=c", "'tis");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 => 2\n2 => 3\n",
        "1 → 2\n",
        "1: 2 3\n2: 3\n",
        "digraph {\na -> b\n}\n",
        ",a,b\na,0,1\nb,2,0\n"
      })
  void otherFormatsAreRefused(String text) throws IOException {
    Path path = file("other.txt", text);
    assertThatThrownBy(() -> rank(EdgeFiles.of(path))).hasMessageContaining("not an edge list");
  }

  @Test
  void partsCoverEachLineOnceAndKnowItsNumber() throws IOException {
    int lines = EdgeFile.PART_BYTES / 4;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < lines; i++) {
      text.append(i % 997).append(' ').append(1000 + i % 13).append(i % 3 == 0 ? "\r\n" : "\n");
    }
    EdgeFiles edges = EdgeFiles.of(file("large.txt", text.toString()));
    assertThat(edges.parts()).isEqualTo(3);
    assertThat(rank(edges).report().arcs()).isEqualTo(lines);
    Path bad = file("bad.txt", text + "lonely\n");
    assertThatThrownBy(() -> rank(EdgeFiles.of(bad)))
        .hasMessageContaining("bad.txt, line " + (lines + 1) + ":");
  }

  @Test
  void anArchiveCutAnywhereIsAnError() throws IOException {
    byte[] member = gzip("1 2\n2 3\n");
    byte[] two = Arrays.copyOf(member, 2 * member.length);
    System.arraycopy(member, 0, two, member.length, member.length);
    assertThat(rank(EdgeFiles.of(file("whole.gz", two))).report().arcs()).isEqualTo(4);
    for (int length = 0; length < two.length; length++) {
      if (length != member.length) {
        Path cut = file("cut.gz", Arrays.copyOf(two, length));
        assertThatThrownBy(() -> rank(EdgeFiles.of(cut)), "%d bytes", length)
            .hasMessageContaining("cut short");
      }
    }
  }

  @Test
  void aCommentThatBeginsWithANameIsNotDropped() throws IOException {
    Path path = file("tags.txt", "a b\n%rax a\nb \"%rax\"\n");
    assertThatThrownBy(() -> rank(EdgeFiles.of(path))).hasMessageContaining("comment or an arc");
  }

  @Test
  void aFirstRowThatCountsTheOthersIsAskedAbout() throws IOException {
    EdgeFiles edges = EdgeFiles.of(file("counted.txt", "3 3000\n" + "1 2\n2 3\n".repeat(1500)));
    assertThatThrownBy(() -> rank(edges)).hasMessageContainingAll("may count", "--header");
    assertThat(rank(edges.reading(Map.of("header", "true"))).report().arcs()).isEqualTo(3000);
    assertThat(rank(edges.reading(Map.of("header", "false"))).report().arcs()).isEqualTo(3001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Total 3000\n\n", "0 0", "3000 edges\r\n", "Sum,3000\n", "\"Sum\", 3000\n"})
  void aLastRowThatMayOnlyEndTheListIsAskedAbout(String last) throws IOException {
    String arcs = (last.contains(",") ? "a,b\nb,c\n" : "1 2\n2 3\n").repeat(1500);
    for (Path path : List.of(file("a.txt", arcs + last), file("a.gz", gzip(arcs + last)))) {
      EdgeFiles edges = EdgeFiles.of(path);
      assertThatThrownBy(() -> rank(edges)).hasMessageContainingAll("ends the list", "--verbatim");
      assertThat(rank(edges.reading(Map.of("verbatim", "true"))).order()).hasSizeGreaterThan(3);
    }
  }

  @Test
  void aPlaceholderFarDownIsAskedAboutUnlessItIsBothTailAndHead() throws IOException {
    String arcs = "a b\nb c\n".repeat(1500);
    Path heads = file("heads.txt", arcs + "c NA\n" + arcs);
    assertThatThrownBy(() -> rank(EdgeFiles.of(heads))).hasMessageContaining("'NA' may be");
    Path tails = file("tails.txt", arcs + "NA a\n");
    assertThat(rank(EdgeFiles.of(heads, tails)).order()).contains("NA");
  }

  @Test
  void anAccentThatIsSavedInTwoWaysIsAskedAbout() throws IOException {
    Path path = file("names.txt", "Zoe\u0308 Bo\n" + "Bo Cy\nCy Zo\u00eb\n".repeat(1500));
    assertThatThrownBy(() -> rank(EdgeFiles.of(path))).hasMessageContaining("like one vertex");
  }

  @Test
  void theTotalsBelowNumberedRowsAreSkipped() throws IOException {
    Path path =
        file("sums.csv", "from,to,weight\n" + "1,2,1\n2,3,1\n".repeat(1500) + "Total,7,3000\n");
    assertThat(rank(EdgeFiles.of(path)).order()).containsExactly("1", "2", "3");
  }

  @Test
  void aLastRowOfAKnownVertexIsAnArc() throws IOException {
    Path path = file("calls.txt", "main sum\nmain add\n".repeat(1500) + "sum add\n");
    assertThat(rank(EdgeFiles.of(path)).report().arcs()).isEqualTo(3001);
  }

  @Test
  void aFileThatChangesIsAnError() throws IOException {
    Path path = file("games.txt", CLEAN);
    EdgeFiles edges = EdgeFiles.of(path);
    ArcSource rewritten =
        (part, sink) -> {
          edges.read(part, sink);
          Files.writeString(path, CLEAN + "Bo Di\n");
        };
    assertThatThrownBy(() -> rank(rewritten)).hasMessageContainingAll("games.txt", "changed");
  }

  @Test
  void aPipeIsRefusedBeforeItIsRead() {
    var pipe = new ByteArrayInputStream(new byte[100]);
    assertThatThrownBy(() -> rank(EdgeFiles.of("pipe", pipe)))
        .hasMessageContainingAll("3 passes", "pipe", "wins");
    assertThat(pipe.available()).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b\nc\n",
        "a b\nb c -1\n",
        "a b 1\nb c NaN\n",
        "a b 1\nb c 1e99\n",
        "a,b\n\"c,d\n",
        "from,to,weight\na,b,2,5\n",
        "from,to\nSmith, J,b\nb,c\nc,d\n"
      })
  void aBadLineIsNamed(String text) throws IOException {
    Path path = file("bad.txt", text);
    assertThatThrownBy(() -> rank(EdgeFiles.of(path)))
        .isInstanceOf(StreamException.class)
        .hasMessageContaining("bad.txt, line 2:");
  }
}
