package dev.arcbreak.reduce;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import java.util.Arrays;

/**
 * Lifts a packing through a {@link Merge}. Loops and opposite arcs become cycles of their own; the
 * amount on a merged arc then fills the arcs behind it one after another.
 */
record MergedCycles(Arcs original, Arcs merged) implements Step.CycleLift {
  private static final int NONE = -1;

  @Override
  public Cycles lift(Cycles cycles, long denominator, int sizeLimit) {
    long[] room = new long[original.count()];
    Arrays.setAll(room, arc -> original.weight(arc) * denominator);
    int[] nextParallel = new int[original.count()];
    Cycles lifted = new Cycles();
    int[] current = cancelOpposites(room, nextParallel, lifted);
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
  private int[] cancelOpposites(long[] room, int[] nextParallel, Cycles lifted) {
    int n = original.vertexCount();
    int[] lowerEnd = new int[original.count()];
    Arrays.setAll(lowerEnd, arc -> Math.min(original.from()[arc], original.to()[arc]));
    Groups byLowerEnd = Groups.of(n, lowerEnd);
    int[] waiting = new int[n];
    Arrays.fill(waiting, NONE);
    int[] first = new int[merged.count()];
    int mergedArc = 0;
    for (int v = 0; v < n; v++) {
      for (int slot = byLowerEnd.start()[v]; slot < byLowerEnd.start()[v + 1]; slot++) {
        int arc = byLowerEnd.item()[slot];
        int other = original.from()[arc] ^ original.to()[arc] ^ v;
        if (other == v && room[arc] > 0) {
          lifted.extend(arc);
          lifted.close(room[arc]);
        } else if (other != v) {
          waiting[other] = cancel(arc, waiting[other], room, nextParallel, lifted);
        }
      }
      // Merged arcs are sorted by their lower end too.
      for (; mergedArc < first.length; mergedArc++) {
        int tail = merged.from()[mergedArc];
        int head = merged.to()[mergedArc];
        if (Math.min(tail, head) != v) {
          break;
        }
        first[mergedArc] = waiting[Math.max(tail, head)];
        waiting[Math.max(tail, head)] = NONE;
      }
    }
    return first;
  }

  /** Sets an arc against a chain of arcs of one direction, and returns the chain that is left. */
  private int cancel(int arc, int chain, long[] room, int[] nextParallel, Cycles lifted) {
    int head = chain;
    while (room[arc] > 0 && head != NONE && original.from()[head] != original.from()[arc]) {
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
