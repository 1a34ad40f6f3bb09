package dev.arcbreak.io.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One statement: nodes or a chain of ends, and the attributes that they share. It is reused. */
final class DotStatement {
  /** A node as written, or a subgraph. Ends that a comma joins have the same step in the chain. */
  record End(
      int step,
      int vertex,
      @Nullable String port,
      @Nullable DotScope subgraph,
      long start,
      long end) {}

  /** An attribute's name, and where it stands. */
  record Name(String text, long start, long end) {}

  final List<End> ends = new ArrayList<>();
  final Map<String, String> values = new HashMap<>();

  /** These are kept only for a copy. */
  final List<Name> names = new ArrayList<>();

  long attributesStart;
  long end;
  long line;

  void clear() {
    ends.clear();
    values.clear();
    names.clear();
  }

  /** The number of arrows. */
  int steps() {
    return ends.get(ends.size() - 1).step;
  }
}
