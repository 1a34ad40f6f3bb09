package dev.arcbreak.io.codec;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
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
   * @param draft takes the changes that make the edge this copy
   * @param index which of the edge's arcs it is
   * @param number how many copies of the edge come before it; ids and keys must not repeat
   * @param key what replaces its key, under which it would merge with a parallel edge
   */
  public record Version(
      Patch draft, int index, int number, boolean turned, boolean flagged, @Nullable String key) {
    /** Tells whether the ends change places. The second arc of an edge goes the other way. */
    public boolean swapsEnds() {
      return turned != (index > 0);
    }
  }

  private record Place(long pair, @Nullable String key) {}

  private final String separator;
  private final Set<Place> taken = new HashSet<>();
  private final Set<String> keys = new HashSet<>();
  private int fresh;

  /** The separator stands between the copies of one edge. */
  public EdgeCopier(String separator) {
    this.separator = separator;
  }

  /** Returns false if nothing is left of the edge. It is spelt only once all keys are known. */
  public boolean copy(Patch patch, Edge edge, Consumer<Version> changes) {
    Edit edit = patch.edit;
    int first = edge.first;
    boolean stays = edit.allStay(first, edge.arcs);
    boolean isKeyed = edge.key != null && edge.arcs == 1 && edit.turns() && edit.isParallel(first);
    if (isKeyed) {
      keys.add(edge.key);
    }
    Place place = new Place(isKeyed ? edit.pair(first) : 0, edge.key);
    if (isKeyed && stays) {
      taken.add(place);
    }
    int[] arcs = IntStream.range(first, first + edge.arcs).filter(edit::isWritten).toArray();
    if (arcs.length > 0 && (edge.hasFlag || !stays)) {
      patch.change(
          edge.start,
          edge.end,
          copy -> {
            String key = stays || !isKeyed || taken.add(place) ? null : freshKey();
            for (int i = 0; i < arcs.length; i++) {
              Patch draft = new Patch(patch);
              int arc = arcs[i];
              changes.accept(
                  new Version(draft, arc - first, i, edit.isTurned(arc), edit.isFlagged(arc), key));
              copy.append(i == 0 ? "" : separator + patch.gapBefore(edge.start));
              copy.append(draft.result(edge.start, edge.end));
            }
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
