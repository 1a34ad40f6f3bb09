package dev.arcbreak.io.codec;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.text.Figures;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's edges into arcs, and in a copy those arcs back into edges. An undirected edge is
 * an arc each way, but not in a graph of no others.
 */
public final class Edges {
  /** The ways that an edge goes. */
  public enum Direction {
    FORWARD,
    MUTUAL,
    NONE
  }

  /**
   * The copy of an edge for one of its arcs.
   *
   * @param draft takes the changes that make the edge this copy
   * @param index which of the edge's {@code arcs} it is
   * @param number how many copies of the edge come before it; ids and keys must not repeat
   * @param flag what its attribute {@code cut} is to be, or null to leave that alone
   * @param key what replaces its key, under which it would merge with a parallel edge
   */
  public record Version(
      Patch draft,
      int index,
      int arcs,
      int number,
      boolean turned,
      @Nullable Boolean flag,
      @Nullable String key) {
    /** Tells whether the ends change places. The second arc of an edge goes the other way. */
    public boolean swapsEnds() {
      return turned != (index > 0);
    }
  }

  private record Place(long pair, @Nullable String key) {}

  /** The latest edge made so many arcs from the first on. */
  public int first;

  public int count;
  private final Collector into;
  private final String separator;
  private final Set<Place> taken = new HashSet<>();
  private final Set<String> keys = new HashSet<>();
  private int freshKey;
  private boolean anyDirected;
  private int undirected;
  private long firstLine;

  /** The separator stands between the copies of one edge. */
  public Edges(Collector into, String separator) {
    this.into = into;
    this.separator = separator;
  }

  public void add(
      int from,
      int to,
      Direction direction,
      @Nullable String weight,
      long line,
      Function<String, @Nullable String> attributes)
      throws InputException {
    next(direction, from == to || direction == Direction.FORWARD ? 1 : 2, line);
    String number = weight == null ? null : weight.strip();
    for (int i = 0; i < count; i++) {
      into.ofArcs.putAll(first + i, attributes);
      into.arc(i == 0 ? from : to, i == 0 ? to : from, number, line);
    }
  }

  /** Takes note of an edge whose arcs the caller adds. */
  public void next(Direction direction, int arcs, long line) {
    first += count;
    count = arcs;
    anyDirected |= direction != Direction.NONE;
    if (direction == Direction.NONE && undirected++ == 0) {
      firstLine = line;
    }
  }

  /**
   * Copies the latest edge, and returns false if nothing is left of it.
   *
   * @param key what tells it from parallel edges
   * @param hasFlag whether it has a flag from an earlier run, which this one must replace
   * @param changes is called only once all keys are known
   */
  public boolean copy(
      long start, long end, @Nullable String key, boolean hasFlag, Consumer<Version> changes) {
    Patch patch = Objects.requireNonNull(into.patch);
    Edit edit = patch.edit;
    int own = first;
    int all = count;
    boolean stays = edit.allStay(own, all);
    boolean isKeyed = key != null && all == 1 && edit.turns() && edit.isParallel(own);
    Place place = new Place(isKeyed ? edit.pair(own) : 0, key);
    if (isKeyed) {
      keys.add(key);
    }
    if (isKeyed && stays) {
      taken.add(place);
    }
    int[] arcs = IntStream.range(own, own + all).filter(edit::isWritten).toArray();
    Consumer<StringBuilder> writer =
        copy -> {
          String fresh = stays || !isKeyed || taken.add(place) ? null : freshKey();
          for (int i = 0; i < arcs.length; i++) {
            Patch draft = new Patch(patch);
            int arc = arcs[i];
            Boolean flag = (hasFlag || edit.isFlagged(arc)) ? edit.isFlagged(arc) : null;
            changes.accept(new Version(draft, arc - own, all, i, edit.isTurned(arc), flag, fresh));
            copy.append(i == 0 ? "" : separator + patch.gapBefore(start));
            copy.append(draft.result(start, end));
          }
        };
    if (arcs.length > 0 && (hasFlag || !stays)) {
      patch.change(start, end, writer);
    }
    return arcs.length > 0 || all == 0;
  }

  private String freshKey() {
    while (!keys.add(Integer.toString(freshKey))) {
      freshKey++;
    }
    return Integer.toString(freshKey);
  }

  /** The remedy says how this format gives edges a direction. */
  public void finish(String remedy) throws InputException {
    if (undirected > 0 && !anyDirected) {
      throw into.undirected(firstLine, remedy);
    } else if (undirected > 0) {
      into.note(Figures.count(undirected, "undirected edge") + " as an arc each way");
    }
  }
}
