package dev.arcbreak.io;

import dev.arcbreak.io.source.InputException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a vertex by its name, or else by a label that no other vertex has. */
final class VertexNames {
  static final int UNKNOWN = -1;

  private final List<String> names;
  private final Map<String, Integer> byLabel = new HashMap<>();

  VertexNames(NamedGraph graph) {
    names = graph.names();
    List<String> labels = graph.labels();
    if (!labels.equals(names)) {
      for (int vertex = 0; vertex < labels.size(); vertex++) {
        byLabel.merge(labels.get(vertex), vertex, (one, other) -> UNKNOWN);
      }
    }
  }

  int find(String name) {
    int vertex = findAsSpelled(name);
    // Two programs may save an accent differently: within its letter, or after it.
    vertex = vertex >= 0 ? vertex : findAsSpelled(Normalizer.normalize(name, Normalizer.Form.NFC));
    return vertex >= 0 ? vertex : findAsSpelled(Normalizer.normalize(name, Normalizer.Form.NFD));
  }

  private int findAsSpelled(String name) {
    int vertex = names.indexOf(name);
    return vertex >= 0 ? vertex : byLabel.getOrDefault(name, UNKNOWN);
  }

  /** Why {@link #find} failed. */
  String describeUnknown(String name) {
    return byLabel.containsKey(name)
        ? "several vertices have the label " + InputException.quote(name) + "; give the id of one"
        : "the graph has no vertex " + InputException.quote(name) + "; correct or remove it";
  }
}
