package dev.arcbreak.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Reads and writes files held in strings. */
final class Samples {
  private Samples() {}

  static NamedGraph read(String name, String text) throws IOException {
    return read(name, text, ReadOptions.defaults());
  }

  static NamedGraph read(String name, String text, ReadOptions options) throws IOException {
    return GraphFiles.read(Source.of(name, text.getBytes(UTF_8)), options);
  }

  static NamedGraph read(String name, byte[] bytes) throws IOException {
    return GraphFiles.read(Source.of(name, bytes), ReadOptions.defaults());
  }

  /** Each arc as {@code a>b}, with {@code :weight} unless that is 1. */
  static List<String> arcList(NamedGraph named) {
    Digraph graph = named.graph();
    return IntStream.range(0, graph.arcCount()).mapToObj(arc -> spell(named, arc, false)).toList();
  }

  static String spell(NamedGraph named, int arc, boolean turned) {
    Digraph graph = named.graph();
    String from = named.names().get(graph.from(arc));
    String to = named.names().get(graph.to(arc));
    String weight = graph.weight(arc).toPlainString();
    return (turned ? to + ">" + from : from + ">" + to) + (weight.equals("1") ? "" : ":" + weight);
  }

  static String arcs(NamedGraph named) {
    return String.join(" ", arcList(named));
  }

  static String arcs(String name, String text) throws IOException {
    return arcs(read(name, text));
  }

  static byte[] write(NamedGraph named, Format format, Treatment treatment, int... cut)
      throws IOException {
    var out = new ByteArrayOutputStream();
    GraphFiles.write(named, cut, treatment, format, out);
    return out.toByteArray();
  }

  static String rewrite(String name, String text, Treatment treatment, int... cut)
      throws IOException {
    NamedGraph named = read(name, text);
    return new String(write(named, named.format(), treatment, cut), UTF_8);
  }

  static void assertRefused(String name, String text, String... words) {
    assertThatThrownBy(() -> read(name, text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(name)
        .hasMessageContainingAll(words)
        .hasMessageNotContaining("\n");
  }
}
