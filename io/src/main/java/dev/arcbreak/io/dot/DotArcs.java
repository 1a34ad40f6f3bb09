package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.PendingArcs;
import dev.arcbreak.io.source.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers DOT's arcs. Mentions with the same ends are one arc in a strict graph or under one key.
 */
final class DotArcs {
  final String weightName;
  private final Collector into;

  /** The arcs from the first on whose weight a later mention may still set. */
  private final PendingArcs pending = new PendingArcs();

  private final Map<Identity, Known> known = new HashMap<>();
  private int graph;
  private boolean strict;
  private boolean weighted;
  private int merged;

  private record Identity(int graph, int from, int to, @Nullable String key) {}

  private record Known(int place, @Nullable String key) {}

  DotArcs(Collector into) {
    this.into = into;
    weightName = Objects.requireNonNullElse(into.options.weight(), "weight");
  }

  void beginGraph(boolean isStrict) {
    graph++;
    strict = isStrict;
  }

  boolean isStrict() {
    return strict;
  }

  /** Returns the id of the arc that this mention, in the scope's statement, makes or repeats. */
  int mention(int from, int to, DotScope scope) throws InputException {
    DotStatement statement = scope.statement;
    String given = scope.ofEdge(weightName);
    weighted |= given != null;
    String weight = given == null || given.isBlank() ? null : given.strip();
    String key = statement.values.get("key");
    Known earlier =
        strict || key != null
            ? known.putIfAbsent(
                new Identity(graph, from, to, strict ? null : key), new Known(pending.size(), key))
            : null;
    int arc = into.arcCount() + (earlier == null ? pending.size() : earlier.place);
    if (earlier == null) {
      into.ofArcs.putAll(arc, scope::ofEdge);
      if (known.isEmpty()) {
        into.arc(from, to, weight, statement.line);
      } else {
        pending.add(from, to, weight, statement.line);
      }
      return arc;
    }
    merged++;
    // Under another key this would be a second edge, which a strict graph ignores altogether.
    if (key == null || key.equals(earlier.key)) {
      into.ofArcs.putAll(arc, statement.values::get);
      if (statement.values.containsKey(weightName)) {
        pending.setWeight(earlier.place, weight, statement.line);
      }
    }
    return arc;
  }

  void finish() throws InputException {
    pending.addTo(into, vertex -> vertex);
    if (merged > 0) {
      into.note(merged + " repeated " + (merged == 1 ? "edge" : "edges") + " merged");
    }
    into.noteWeights(weighted ? weightName : null);
  }
}
