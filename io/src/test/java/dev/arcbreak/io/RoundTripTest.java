package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcList;
import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.Digraph;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "a",
          "007",
          "7",
          "1.5",
          "-1",
          "NA",
          "null",
          "a b",
          " padded ",
          "x,y",
          "x;y",
          "x\ty",
          "two\nlines",
          "say \"hi\"",
          "it's",
          "'",
          "=1+1",
          "'=x",
          "@a",
          "#b",
          "%c",
          "node",
          "->",
          "from",
          "to",
          "back\\slash",
          "end\\",
          "<b>",
          "&amp;",
          "[x]",
          "{",
          "*Arcs",
          "\u00e9",
          "\u65e5\u672c",
          "\ud83d\ude00",
          "sep=;",
          "");

  private static NamedGraph randomGraph(Random random, List<String> pool) {
    List<String> names = new ArrayList<>(pool);
    Collections.shuffle(names, random);
    int vertices = 1 + random.nextInt(7);
    boolean weighted = random.nextBoolean();
    Digraph.Builder builder = Digraph.builder().ensureVertices(vertices);
    for (int arcs = 1 + random.nextInt(10); arcs > 0; arcs--) {
      BigDecimal weight = BigDecimal.valueOf(1 + random.nextInt(5000), random.nextInt(4));
      builder.addArc(
          random.nextInt(vertices), random.nextInt(vertices), weighted ? weight : BigDecimal.ONE);
    }
    return NamedGraph.of(builder.build(), names.subList(0, vertices));
  }

  private static List<String> expected(NamedGraph named, Treatment treatment, int[] cut) {
    List<String> arcs = new ArrayList<>();
    Digraph graph = named.graph();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      boolean changed = treatment != Treatment.MARK && Arrays.binarySearch(cut, arc) >= 0;
      if (!changed || (treatment != Treatment.REMOVE && graph.from(arc) != graph.to(arc))) {
        arcs.add(Samples.spell(named, arc, changed));
      }
    }
    return arcs;
  }

  /** Writes the graph anew, then copies that file; each time under every treatment. */
  @ParameterizedTest
  @EnumSource(
      names = {
        "EDGES",
        "ARROWS",
        "CSV",
        "TSV",
        "DOT",
        "GRAPHML",
        "GEXF",
        "GML",
        "PAJEK",
        "MATRIX_MARKET",
        "JSON"
      })
  void awkwardNamesComeBack(Format format) throws IOException {
    List<String> pool = new ArrayList<>(AWKWARD);
    if (format == Format.EDGES) {
      pool.removeAll(List.of("x\ty", "two\nlines", "->", "", "from"));
    } else if (format == Format.ARROWS) {
      pool.removeAll(List.of("two\nlines", "say \"hi\""));
    }
    // By its content alone, an edge list whose names end in a semicolon is a table.
    ReadOptions options =
        format == Format.EDGES
            ? ReadOptions.of(Map.of("format", "edges", "verbatim", "true", "header", "false"))
            : ReadOptions.of(Map.of("verbatim", "true"));
    String file = "g." + format.id();
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      NamedGraph made = randomGraph(random, pool);
      NamedGraph reread =
          read(file, new String(write(made, format, Treatment.REMOVE), UTF_8), options);
      int[] cut =
          IntStream.range(0, made.graph().arcCount()).filter(arc -> random.nextBoolean()).toArray();
      for (Treatment treatment : Treatment.values()) {
        if (treatment.name().endsWith("MARK") && format == Format.MATRIX_MARKET) {
          continue;
        }
        for (NamedGraph source : List.of(made, reread)) {
          String text = new String(write(source, format, treatment, cut), UTF_8);
          NamedGraph back = read(file, text, options);
          assertThat(arcList(back)).as(text).isEqualTo(expected(made, treatment, cut));
          if (format != Format.EDGES && format != Format.ARROWS) {
            assertThat(back.names()).as(text).containsExactlyInAnyOrderElementsOf(made.names());
          }
        }
      }
    }
  }

  @Test
  void whatAFormatCannotHoldIsSaid() throws IOException {
    NamedGraph named = read("g", "digraph { a -> a; a -> b; alone }");
    int[] loop = {0};
    assertThat(
            GraphFiles.write(
                named, loop, Treatment.REVERSE, Format.EDGES, OutputStream.nullOutputStream()))
        .singleElement()
        .asString()
        .contains("1 self-loop");
    assertThatThrownBy(() -> write(named, Format.MATRIX_MARKET, Treatment.MARK))
        .hasMessageContaining("--mark");
    assertThatThrownBy(
            () -> write(read("g", "digraph { a -> \"\n\" }"), Format.EDGES, Treatment.MARK))
        .hasMessageContaining("cannot hold the name");
  }
}
