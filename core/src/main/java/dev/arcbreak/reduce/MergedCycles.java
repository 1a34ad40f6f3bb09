package dev.arcbreak.reduce;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import java.util.Arrays;

/**
 * The step of a {@link Merge}, which leaves every vertex and its number. In a packing, loops and
 * opposite arcs become cycles of their own; the amount on a merged arc then fills the arcs behind
 * it one after another.
 */
final class MergedCycles implements Step {
  private static final int NONE = -1;

  @Override
  public int[] lift(int[] order) {
    return order;
  }

  @Override
  public int[] project(int[] order) {
    return order;
  }

  @Override
  public Cycles liftCycles(
      Arcs original, Arcs merged, Cycles cycles, long denominator, int sizeLimit) {
    long[] room = new long[original.count()];
    Arrays.setAll(room, arc -> original.weight(arc) * denominator);
    int[] nextParallel = new int[original.count()];
    Cycles lifted = new Cycles();
    int[] current = cancelOpposites(original, merged, room, nextParallel, lifted);
    IntList walk = new IntList();
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      long left = cycles.amount(cycle);
      while (left > 0 && lifted.size() < sizeLimit) {
        long amount = left;
        walk.clear();
        for (int slot = cycles.start(cycle); slot < cycles.start(cycle + 1); slot++) {
          int arc = cycles.arc(slot);
          while (room[current[arc]] == 0) {
            current[arc] = nextParallel[current[arc]];
          }
          walk.add(current[arc]);
          amount = Math.min(amount, room[current[arc]]);
        }
        for (int i = 0; i < walk.size(); i++) {
          room[walk.get(i)] -= amount;
          lifted.extend(walk.get(i));
        }
        lifted.close(amount);
        left -= amount;
      }
    }
    return lifted;
  }

  /** Returns, for each merged arc, the first of the chain of arcs that still have room for it. */
  private static int[] cancelOpposites(
      Arcs original, Arcs merged, long[] room, int[] nextParallel, Cycles lifted) {
    int n = original.vertexCount();
    Groups byLowerEnd = byLowerEnd(original);
    Groups mergedByLowerEnd = byLowerEnd(merged);
    int[] waiting = new int[n];
    Arrays.fill(waiting, NONE);
    int[] first = new int[merged.count()];
    for (int v = 0; v < n; v++) {
      for (int slot = byLowerEnd.start()[v]; slot < byLowerEnd.start()[v + 1]; slot++) {
        int arc = byLowerEnd.item()[slot];
        int other = original.from()[arc] ^ original.to()[arc] ^ v;
        if (other == v && room[arc] > 0) {
          lifted.extend(arc);
          lifted.close(room[arc]);
        } else if (other != v) {
          waiting[other] = cancel(original.from(), arc, waiting[other], room, nextParallel, lifted);
        }
      }
      for (int arc : mergedByLowerEnd.members(v)) {
        int higher = merged.from()[arc] ^ merged.to()[arc] ^ v;
        first[arc] = waiting[higher];
        waiting[higher] = NONE;
      }
    }
    return first;
  }

  private static Groups byLowerEnd(Arcs arcs) {
    int[] lowerEnd = new int[arcs.count()];
    Arrays.setAll(lowerEnd, arc -> Math.min(arcs.from()[arc], arcs.to()[arc]));
    return Groups.of(arcs.vertexCount(), lowerEnd);
  }

  /** Sets an arc against a chain of arcs of one direction, and returns the chain that is left. */
  private static int cancel(
      int[] from, int arc, int chain, long[] room, int[] nextParallel, Cycles lifted) {
    int head = chain;
    while (room[arc] > 0 && head != NONE && from[head] != from[arc]) {
      long amount = Math.min(room[arc], room[head]);
      lifted.extend(head);
      lifted.extend(arc);
      lifted.close(amount);
      room[arc] -= amount;
      room[head] -= amount;
      head = room[head] == 0 ? nextParallel[head] : head;
    }
    nextParallel[arc] = head;
    return room[arc] > 0 ? arc : head;
  }
}
