package dev.arcbreak.io.codec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of an edge in a copy, for the formats that have an element for each. */
public final class EdgeCopier {
  /**
   * An edge of the file, which made so many arcs from the first on.
   *
   * @param key what tells it from parallel edges
   * @param hasFlag whether it has a flag from an earlier run, which this one must replace
   */
  public record Edge(
      long start, long end, int first, int arcs, @Nullable String key, boolean hasFlag) {}

  /**
   * The copy of an edge for one of its arcs.
   *
   * @param index which of the edge's arcs it is
   * @param number how many copies of the edge come before it; ids and keys must not repeat
   * @param freshKey what replaces its key, under which it would merge with a parallel edge
   */
  public record Version(
      int index, int number, boolean turned, boolean flagged, @Nullable String freshKey) {
    /** Tells whether the ends change places. The second arc of an edge goes the other way. */
    public boolean swapsEnds() {
      return turned != (index > 0);
    }
  }

  private record Place(long pair, String key) {}

  private final Patch patch;
  private final Edit edit;
  private final String separator;
  private final Set<Place> taken = new HashSet<>();
  private final Set<String> keys = new HashSet<>();
  private int fresh;

  /** The separator stands between the copies of one edge. */
  public EdgeCopier(Patch patch, String separator) {
    this.patch = patch;
    this.separator = separator;
    edit = patch.edit;
  }

  /** Returns false if nothing is left of the edge. It is spelt only once all keys are known. */
  public boolean copy(Edge edge, Function<Version, String> spelling) {
    int first = edge.first;
    boolean isKeyed = edge.arcs == 1 && edit.turns() && edit.isParallel(first);
    Place place = isKeyed && edge.key != null ? new Place(edit.pair(first), edge.key) : null;
    boolean stays = edit.allStay(first, edge.arcs);
    if (place != null) {
      keys.add(place.key);
      if (stays) {
        taken.add(place);
      }
    }
    int[] arcs = IntStream.range(first, first + edge.arcs).filter(edit::isWritten).toArray();
    if (arcs.length > 0 && (edge.hasFlag || !stays)) {
      patch.replaceLater(
          edge.start,
          edge.end,
          () -> {
            String key = stays || place == null || taken.add(place) ? null : freshKey();
            List<String> copies = new ArrayList<>();
            for (int arc : arcs) {
              Version version =
                  new Version(
                      arc - first, copies.size(), edit.isTurned(arc), edit.isFlagged(arc), key);
              copies.add(spelling.apply(version));
            }
            return String.join(separator + patch.gapBefore(edge.start), copies);
          });
    }
    return arcs.length > 0 || edge.arcs == 0;
  }

  private String freshKey() {
    while (!keys.add(Integer.toString(fresh))) {
      fresh++;
    }
    return Integer.toString(fresh);
  }
}
