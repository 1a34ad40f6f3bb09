package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Fields;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One statement: nodes or a chain of ends, and the attributes that they share. It is reused. */
final class DotStatement {
  /** A node as written, with any port after its name, or else a subgraph. */
  static final class End {
    /** Nodes that commas join are one step of the chain. */
    int step;

    int vertex;
    long start;
    long nameEnd;
    long end;
    @Nullable DotScope inner;
  }

  /** An arc that the statement makes or repeats. */
  record Mention(int arc, End tail, End head) {}

  final DotScope scope;
  final List<End> ends = new ArrayList<>();
  final Fields attributes = new Fields(" [%s=%s]");

  /** These are kept only for a copy. */
  final List<Mention> mentions = new ArrayList<>();

  long line;

  /** Nearly every statement has two ends, which then cost no allocation. */
  private final End[] usual = {new End(), new End()};

  DotStatement(DotScope scope) {
    this.scope = scope;
  }

  End add(int step, long start, @Nullable DotScope inner) {
    End end = ends.size() < usual.length ? usual[ends.size()] : new End();
    end.step = step;
    end.start = start;
    end.inner = inner;
    ends.add(end);
    return end;
  }

  void clear() {
    ends.clear();
    attributes.all.clear();
    mentions.clear();
  }

  /** An attribute of its edges. */
  @Nullable String ofEdge(String name) {
    String own = attributes.get(name);
    return own == null ? scope.edgeDefault(name) : own;
  }
}
