package dev.arcbreak.io.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One statement: nodes or a chain of ends, and the attributes that they share. It is reused. */
final class DotStatement {
  /** A node as written, or a subgraph. Ends that a comma joins have the same step in the chain. */
  static final class End {
    int step;
    int vertex;
    long start;
    long end;
    @Nullable String port;
    @Nullable DotScope subgraph;
  }

  /** An attribute's name, and where it stands. */
  record Name(String text, long start, long end) {}

  private final List<End> ends = new ArrayList<>();
  private int count;

  final List<Name> portAttributes = new ArrayList<>();
  long attributesStart;
  long end;
  long line;
  @Nullable String weight;

  /** Of the other attributes, those that matter to the reading or the copy. */
  final Map<String, String> values = new HashMap<>();

  void clear() {
    count = 0;
    portAttributes.clear();
    weight = null;
    if (!values.isEmpty()) {
      values.clear();
    }
  }

  @Nullable String get(String attribute) {
    return values.isEmpty() ? null : values.get(attribute);
  }

  boolean hasArcs() {
    return get(count - 1).step > 0;
  }

  int count() {
    return count;
  }

  End get(int index) {
    return ends.get(index);
  }

  End add(int step, long start) {
    if (count == ends.size()) {
      ends.add(new End());
    }
    End next = ends.get(count++);
    next.step = step;
    next.start = start;
    next.port = null;
    next.subgraph = null;
    return next;
  }
}
