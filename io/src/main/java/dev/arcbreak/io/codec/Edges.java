package dev.arcbreak.io.codec;

import dev.arcbreak.io.source.InputException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns edges into arcs. An undirected one is an arc each way, but not in a graph of no others. */
public final class Edges {
  /** The ways that an edge goes. */
  public enum Direction {
    FORWARD,
    MUTUAL,
    NONE;

    /** How many arcs such an edge makes. */
    public int arcs(boolean isLoop) {
      return this == FORWARD || isLoop ? 1 : 2;
    }
  }

  private final Collector into;
  private boolean anyDirected;
  private int undirected;
  private long firstLine;

  public Edges(Collector into) {
    this.into = into;
  }

  /** Adds an edge's arcs, and returns the id of the first. */
  public int add(
      int from,
      int to,
      Direction direction,
      @Nullable String weight,
      long line,
      Function<String, @Nullable String> attributes)
      throws InputException {
    int first = into.arcCount();
    for (int i = 0; i < direction.arcs(from == to); i++) {
      into.ofArcs.putAll(first + i, attributes);
      into.arc(
          i == 0 ? from : to, i == 0 ? to : from, weight == null ? null : weight.strip(), line);
    }
    count(direction, line);
    return first;
  }

  /** Takes note of an edge whose arcs the caller adds. */
  public void count(Direction direction, long line) {
    anyDirected |= direction != Direction.NONE;
    if (direction == Direction.NONE && undirected++ == 0) {
      firstLine = line;
    }
  }

  /** The remedy says how this format gives edges a direction. */
  public void finish(String remedy) throws InputException {
    if (undirected > 0 && !anyDirected) {
      throw into.undirected(firstLine, remedy);
    } else if (undirected > 0) {
      into.note(
          undirected
              + (undirected == 1 ? " undirected edge" : " undirected edges")
              + " as an arc each way");
    }
  }
}
