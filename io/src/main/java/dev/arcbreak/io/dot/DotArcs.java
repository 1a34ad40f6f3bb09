package dev.arcbreak.io.dot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.PendingArcs;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.NameTable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers DOT's arcs. Mentions with the same ends are one arc in a strict graph or under one key.
 */
final class DotArcs {
  private final Collector into;
  private final String weightName;
  private final PendingArcs pending = new PendingArcs();
  private NameTable identities = new NameTable();
  private int[] placeOf = new int[16];

  /** In a strict graph, the key of each arc that has one, by its place. */
  private final Map<Integer, String> keys = new HashMap<>();

  private boolean strict;
  private boolean weighted;
  private int merged;

  DotArcs(Collector into) {
    this.into = into;
    weightName = Objects.requireNonNullElse(into.options.weight(), "weight");
  }

  String weightName() {
    return weightName;
  }

  void beginGraph(boolean isStrict) {
    strict = isStrict;
    identities = identities.isEmpty() ? identities : new NameTable();
  }

  boolean isStrict() {
    return strict;
  }

  /** Returns the id of the arc that this mention makes or repeats. */
  int mention(int from, int to, DotStatement statement, DotScope scope) throws InputException {
    String weight = statement.weight == null ? scope.edges.get(weightName) : statement.weight;
    weighted |= weight != null;
    String key = statement.get("key");
    if (strict || key != null) {
      int known = identities.size();
      int id = identity(from, to, strict || key == null ? "" : key);
      if (id < known) {
        return repeat(placeOf[id], key, statement);
      }
      placeOf = id == placeOf.length ? Arrays.copyOf(placeOf, 2 * id) : placeOf;
      placeOf[id] = pending.size();
      if (strict && key != null) {
        keys.put(pending.size(), key);
      }
    }
    int arc = into.arcCount() + pending.size();
    if (strict || key != null || pending.size() > 0) {
      pending.add(from, to, weight, statement.line);
    } else {
      into.arc(from, to, orDefault(weight), statement.line);
    }
    if (!into.options.arcAttributes().isEmpty()) {
      describe(arc, scope.edges.inForce());
      describe(arc, statement.values);
    }
    return arc;
  }

  private int identity(int from, int to, String key) {
    byte[] text = key.getBytes(UTF_8);
    byte[] identity =
        ByteBuffer.allocate(2 * Integer.BYTES + text.length)
            .putInt(from)
            .putInt(to)
            .put(text)
            .array();
    return identities.intern(identity, 0, identity.length);
  }

  private int repeat(int place, @Nullable String key, DotStatement statement) {
    merged++;
    int arc = into.arcCount() + place;
    // Under another key this would be a second edge, which a strict graph ignores altogether.
    if (!strict || key == null || key.equals(keys.get(place))) {
      if (statement.weight != null) {
        pending.setWeight(place, statement.weight, statement.line);
      }
      describe(arc, statement.values);
    }
    return arc;
  }

  private void describe(int arc, Map<String, String> values) {
    values.forEach((name, value) -> into.arcAttribute(arc, name, value));
  }

  private static @Nullable String orDefault(@Nullable String weight) {
    return weight == null || weight.isEmpty() ? null : weight;
  }

  void finish() throws InputException {
    for (int i = 0; i < pending.size(); i++) {
      into.arc(pending.from(i), pending.to(i), orDefault(pending.weight(i)), pending.line(i));
    }
    if (merged > 0) {
      into.note(
          merged
              + " repeated "
              + (merged == 1 ? "edge" : "edges")
              + " merged, as "
              + (strict ? "'strict' asks" : "their keys ask"));
    }
    into.noteWeights(weighted ? weightName : null);
  }
}
