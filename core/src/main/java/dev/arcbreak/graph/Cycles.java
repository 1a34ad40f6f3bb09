package dev.arcbreak.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A growing list of closed walks, as arc ids, each with a whole amount. */
public final class Cycles {
  private final IntList starts = new IntList();
  private final IntList arcs = new IntList();
  private final LongList amounts = new LongList();

  public Cycles() {
    starts.add(0);
  }

  public int count() {
    return amounts.size();
  }

  /** The arcs of all cycles together. */
  public int size() {
    return arcs.size();
  }

  /** A cycle fills the slots from its start up to the next cycle's. */
  public int start(int cycle) {
    return starts.get(cycle);
  }

  public int arc(int slot) {
    return arcs.get(slot);
  }

  public long amount(int cycle) {
    return amounts.get(cycle);
  }

  public long totalAmount() {
    return Arrays.stream(amounts.toArray()).sum();
  }

  /** Appends an arc to the cycle that the next {@link #close} ends. */
  public void extend(int arc) {
    arcs.add(arc);
  }

  public void close(long amount) {
    starts.add(arcs.size());
    amounts.add(amount);
  }

  /** Appends another list's cycles, translating their arcs to their new ids. */
  public void addAll(Cycles other, IntUnaryOperator newId) {
    for (int cycle = 0; cycle < other.count(); cycle++) {
      for (int slot = other.start(cycle); slot < other.start(cycle + 1); slot++) {
        extend(newId.applyAsInt(other.arc(slot)));
      }
      close(other.amount(cycle));
    }
  }

  public int[] arcsOf(int cycle) {
    return arcs.copy(start(cycle), start(cycle + 1));
  }
}
