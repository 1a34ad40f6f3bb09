package dev.arcbreak.io.codec;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.text.Findings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a format found in a file. The attributes, by name, and the labels, by vertex, are only
 * those that were asked for.
 */
public record Parsed(
    Digraph graph,
    List<String> names,
    Findings findings,
    @Nullable String title,
    Map<String, List<String>> ofArcs,
    Map<String, List<String>> ofVertices,
    Map<Integer, String> labels) {
  public Parsed(Digraph graph, List<String> names) {
    this(graph, names, new Findings(), null, Map.of(), Map.of(), Map.of());
  }
}
