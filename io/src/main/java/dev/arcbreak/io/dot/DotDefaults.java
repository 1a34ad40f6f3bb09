package dev.arcbreak.io.dot;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code node [...]} or {@code edge [...]} has set in a graph or subgraph. */
final class DotDefaults {
  private Map<String, String> own = Map.of();
  private Map<String, String> inForce = Map.of();

  void set(Map<String, String> values) {
    own = merged(own, values);
    inForce = merged(inForce, values);
  }

  /** Call this each time the subgraph opens, since its parent's defaults may have changed. */
  void inherit(DotDefaults parent) {
    inForce = merged(parent.inForce, own);
  }

  Map<String, String> inForce() {
    return inForce;
  }

  @Nullable String get(String name) {
    return inForce.isEmpty() ? null : inForce.get(name);
  }

  private static Map<String, String> merged(Map<String, String> base, Map<String, String> over) {
    if (over.isEmpty()) {
      return base;
    }
    Map<String, String> both = new HashMap<>(base);
    both.putAll(over);
    return both;
  }
}
