package dev.arcbreak.io.dot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.PendingArcs;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.NameTable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers DOT's arcs. Mentions with the same ends are one arc in a strict graph or under one key.
 */
final class DotArcs {
  private final Collector into;
  private final PendingArcs pending = new PendingArcs();
  private final NameTable identities = new NameTable();
  private int[] placeOf = new int[16];
  private boolean strict;
  private int merged;

  DotArcs(Collector into) {
    this.into = into;
  }

  void setStrict(boolean isStrict) {
    strict = isStrict;
  }

  boolean isStrict() {
    return strict;
  }

  /** Returns the id of the arc that this mention makes or repeats. */
  int mention(int from, int to, DotStatement statement, DotScope scope) throws InputException {
    String weight = statement.weight == null ? scope.weight : statement.weight;
    if (strict || statement.key != null) {
      byte[] key = strict || statement.key == null ? new byte[0] : statement.key.getBytes(UTF_8);
      byte[] identity =
          ByteBuffer.allocate(2 * Integer.BYTES + key.length)
              .putInt(from)
              .putInt(to)
              .put(key)
              .array();
      int known = identities.size();
      int id = identities.intern(identity, 0, identity.length);
      if (id < known) {
        merged++;
        if (statement.weight != null) {
          pending.setWeight(placeOf[id], statement.weight, statement.line);
        }
        return into.arcCount() + placeOf[id];
      }
      placeOf = id == placeOf.length ? Arrays.copyOf(placeOf, 2 * id) : placeOf;
      placeOf[id] = pending.size();
    } else if (pending.size() == 0) {
      into.arc(from, to, orDefault(weight), statement.line);
      return into.arcCount() - 1;
    }
    pending.add(from, to, weight, statement.line);
    return into.arcCount() + pending.size() - 1;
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
  }
}
