package dev.arcbreak.io.codec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The keys that tell parallel edges apart. A turned edge may need a fresh one, or the program that
 * reads the copy would merge it with an edge that already goes that way.
 */
public final class EdgeKeys {
  private record Place(long pair, String key) {}

  private record Turned(Place place, Consumer<String> writer) {}

  private final Edit edit;
  private final Set<Place> taken = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final List<Turned> turned = new ArrayList<>();

  public EdgeKeys(Edit edit) {
    this.edit = edit;
  }

  /** Takes the key of an edge that keeps its direction. */
  public void stay(int arc, @Nullable String key) {
    if (key != null && edit.turns() && edit.isParallel(arc)) {
      used.add(key);
      taken.add(new Place(edit.pair(arc), key));
    }
  }

  /**
   * Takes the key of a turned edge. The writer gets that or a fresh one, at the latest on settling.
   */
  public void turn(int arc, String key, Consumer<String> writer) {
    if (edit.isParallel(arc)) {
      used.add(key);
      turned.add(new Turned(new Place(edit.pair(arc), key), writer));
    } else {
      writer.accept(key);
    }
  }

  /** Says that all edges have been seen. */
  public void settle() {
    int fresh = 0;
    for (Turned edge : turned) {
      String key = edge.place.key;
      if (!taken.add(edge.place)) {
        do {
          key = Integer.toString(fresh++);
        } while (used.contains(key));
      }
      edge.writer.accept(key);
    }
  }
}
