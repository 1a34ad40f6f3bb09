package dev.arcbreak.rank;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files and graphs, each written on one line. */
final class Inputs {
  private Inputs() {}

  static Results read(String lines) throws IOException {
    return read(lines, RankOptions.defaults());
  }

  /** Reads a file whose lines are divided by {@code " / "}. */
  static Results read(String lines, RankOptions options) throws IOException {
    return Results.read(Source.of("input", lines.replace(" / ", "\n").getBytes(UTF_8)), options);
  }

  /** Such as {@code a>b b>c:2}. */
  static String arcs(Results results) {
    Digraph graph = results.graph();
    return IntStream.range(0, graph.arcCount())
        .mapToObj(
            arc ->
                results.names().get(graph.from(arc))
                    + ">"
                    + results.names().get(graph.to(arc))
                    + (graph.isWeighted() ? ":" + graph.weight(arc) : ""))
        .collect(Collectors.joining(" "));
  }
}
