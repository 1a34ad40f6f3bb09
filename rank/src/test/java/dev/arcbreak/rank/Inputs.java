package dev.arcbreak.rank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files and graphs, each written on one line. */
final class Inputs {
  private Inputs() {}

  static Results read(String lines) throws IOException {
    return read(lines, RankOptions.defaults());
  }

  /** Reads a file whose lines are divided by {@code " / "}, and again by its stored reading. */
  static Results read(String lines, RankOptions options) throws IOException {
    Source source = Source.of("input", lines.replace(" / ", "\n").getBytes(UTF_8));
    Results results = Results.read(source, options);
    Map<String, String> stored = new HashMap<>();
    results.options().forEach((name, value) -> stored.put(name, value.toString()));
    Results again = Results.read(source, RankOptions.of(stored));
    assertThat(arcs(again)).as("read again by %s", stored).isEqualTo(arcs(results));
    assertThat(again.options()).isEqualTo(results.options());
    return results;
  }

  /** Takes flags that each have a value, such as {@code --sides a,b --margin true}. */
  static RankOptions flags(String words) {
    Map<String, String> given = new HashMap<>();
    for (String flag : words.split("--", -1)) {
      if (!flag.isBlank()) {
        given.put(flag.split(" ", -1)[0], flag.split(" ", -1)[1]);
      }
    }
    return RankOptions.of(given);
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
