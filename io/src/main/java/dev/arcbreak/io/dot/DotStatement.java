package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Fields;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One statement: nodes or a chain of ends, and the attributes that they share. */
final class DotStatement {
  /** A node as written, with any port after its name, or else a subgraph. */
  record End(int vertex, long start, long nameEnd, long end, @Nullable DotScope subgraph) {}

  /** An arc that the statement makes or repeats. */
  record Mention(int arc, End tail, End head) {}

  final DotScope scope;

  /** What stands between the arrows: a subgraph, or nodes that commas join. */
  final List<List<End>> steps = new ArrayList<>(2);

  final Fields attributes = new Fields(" [%s=%s]");

  /** These are kept only for a copy. */
  final List<Mention> mentions = new ArrayList<>();

  long line;

  DotStatement(DotScope scope) {
    this.scope = scope;
  }

  /** An attribute of its edges. */
  @Nullable String ofEdge(String name) {
    String own = attributes.get(name);
    return own == null ? scope.edgeDefault(name) : own;
  }
}
