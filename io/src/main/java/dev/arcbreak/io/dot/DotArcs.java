package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.PendingArcs;
import dev.arcbreak.io.source.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers DOT's arcs. Mentions of one pair are one arc in a strict graph or under one key. */
final class DotArcs {
  private record Identity(int from, int to, @Nullable String key) {}

  private record Known(int place, @Nullable String key) {}

  final String weightName;
  boolean isStrict;
  private final Collector into;

  /** The arcs from the first on whose weight a later mention may still set. */
  private final PendingArcs pending = new PendingArcs();

  private Map<Identity, Known> known = Map.of();
  private boolean weighted;
  private int merged;

  DotArcs(Collector into) {
    this.into = into;
    weightName = Objects.requireNonNullElse(into.options.weight(), "weight");
  }

  void beginGraph(boolean strict) {
    known = new HashMap<>();
    isStrict = strict;
  }

  /** Returns the id of the arc that this mention makes or repeats. */
  int mention(int from, int to, DotStatement statement) throws InputException {
    String given = statement.ofEdge(weightName);
    weighted |= given != null;
    String weight = given == null || given.isBlank() ? null : given.strip();
    String key = statement.attributes.get("key");
    int place = pending.size();
    Known earlier =
        isStrict || key != null
            ? known.putIfAbsent(
                new Identity(from, to, isStrict ? null : key), new Known(place, key))
            : null;
    int arc = into.arcCount() + (earlier == null ? place : earlier.place);
    if (earlier == null) {
      into.ofArcs.putAll(arc, statement::ofEdge);
      if (place == 0 && known.isEmpty()) {
        into.arc(from, to, weight, statement.line);
      } else {
        pending.add(from, to, weight, statement.line);
      }
      return arc;
    }
    merged++;
    // Under another key this would be a second edge, which a strict graph ignores altogether.
    if (key == null || key.equals(earlier.key)) {
      into.ofArcs.putAll(arc, statement.attributes::get);
      if (statement.attributes.get(weightName) != null) {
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
