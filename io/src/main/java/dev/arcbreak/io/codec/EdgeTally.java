package dev.arcbreak.io.codec;

import dev.arcbreak.io.source.InputException;

/**
 * The rule on undirected edges: each is an arc both ways, but a graph of nothing else is refused.
 */
public final class EdgeTally {
  private boolean anyDirected;
  private int undirected;
  private long firstLine;

  public void directed() {
    anyDirected = true;
  }

  public void undirected(long line) {
    firstLine = undirected++ == 0 ? line : firstLine;
  }

  /** The remedy says how this format gives edges a direction. */
  public void finish(Collector into, String remedy) throws InputException {
    if (undirected > 0 && !anyDirected) {
      throw into.undirected(firstLine, remedy);
    }
    into.noteTwoWay(undirected);
  }
}
