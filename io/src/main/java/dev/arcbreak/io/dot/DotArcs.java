package dev.arcbreak.io.dot;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.text.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers DOT's arcs. Mentions of one pair are one arc in a strict graph or under one key. */
final class DotArcs {
  private record Identity(int from, int to, @Nullable String key) {}

  private record Pending(
      int from, int to, @Nullable String key, @Nullable String weight, long line) {}

  final String weightName;
  boolean isStrict;
  private final Collector into;

  /** The arcs from the first on whose weight a later mention may still set. */
  private final List<Pending> pending = new ArrayList<>();

  private Map<Identity, Integer> known = Map.of();
  private boolean weighted;
  private int merged;

  DotArcs(Collector into) {
    this.into = into;
    weightName = Objects.requireNonNullElse(into.reading.weight(), "weight");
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
    Integer earlier =
        isStrict || key != null
            ? known.putIfAbsent(new Identity(from, to, isStrict ? null : key), place)
            : null;
    int arc = into.arcCount() + (earlier == null ? place : earlier);
    if (earlier == null) {
      into.ofArcs.putAll(arc, statement::ofEdge);
      if (place == 0 && known.isEmpty()) {
        into.arc(from, to, weight, statement.line);
      } else {
        pending.add(new Pending(from, to, key, weight, statement.line));
      }
      return arc;
    }
    merged++;
    String firstKey = pending.get(earlier).key;
    // Under another key this would be a second edge, which a strict graph ignores altogether.
    if (key == null || key.equals(firstKey)) {
      into.ofArcs.putAll(arc, statement.attributes::get);
      if (statement.attributes.get(weightName) != null) {
        pending.set(earlier, new Pending(from, to, firstKey, weight, statement.line));
      }
    }
    return arc;
  }

  void finish() throws InputException {
    for (Pending arc : pending) {
      into.arc(arc.from, arc.to, arc.weight, arc.line);
    }
    if (merged > 0) {
      into.note(Figures.count(merged, "repeated edge") + " merged");
    }
    into.noteWeights(weighted ? weightName : null);
  }
}
