package dev.arcbreak.polish;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Makes a cut minimal. Restoring an arc only adds paths, so an arc that closes a cycle at the start
 * still does at the end; those are weeded out first, on all threads.
 */
final class Restorer {
  private static final int ARCS_PER_CLAIM = 32;
  private static final int WORK_PER_SUSPECT = 1000;

  private Restorer() {}

  /** Returns whether it got to the end. */
  static boolean restoreAll(MovableOrder order, Workers workers) {
    int[] suspects = withoutOppositeArc(order);
    if (suspects.length == 0) {
      return true;
    } else if (workers.shouldStop()) {
      return false;
    }
    Workers team = workers.forWork((long) WORK_PER_SUSPECT * suspects.length);
    Layering layering = Layering.of(order, team);
    IntList needless = needless(order.arcs(), layering, suspects, team);
    if (needless.isEmpty() || workers.shouldStop()) {
      return needless.isEmpty();
    }
    GrowingOrder growing = new GrowingOrder(order, layering.placeOf());
    int[] queue = heaviestFirst(order.arcs(), needless);
    int done = 0;
    while (done < queue.length && !workers.shouldStop()) {
      growing.addIfAcyclic(queue[done++]);
    }
    order.replace(growing.closestTo(order.order()));
    return done == queue.length;
  }

  /** The cut arcs, but for loops and those with an opposite arc: on web graphs, a small share. */
  private static int[] withoutOppositeArc(MovableOrder order) {
    Adjacency out = order.out();
    Adjacency in = order.in();
    int[] rank = order.rank();
    int[] pointsAt = new int[rank.length];
    Arrays.fill(pointsAt, -1);
    IntList suspects = new IntList();
    for (int v = 0; v < rank.length; v++) {
      for (int slot = in.start()[v]; slot < in.start()[v + 1]; slot++) {
        pointsAt[in.neighbour()[slot]] = v;
      }
      for (int slot = out.start()[v]; slot < out.start()[v + 1]; slot++) {
        int head = out.neighbour()[slot];
        if (rank[head] < rank[v] && pointsAt[head] != v) {
          suspects.add(out.arc()[slot]);
        }
      }
    }
    return suspects.toArray();
  }

  /** The suspects that close no cycle, and those that there was no time to check. */
  private static IntList needless(Arcs arcs, Layering layering, int[] suspects, Workers team) {
    boolean[] needed = new boolean[suspects.length];
    AtomicInteger next = new AtomicInteger();
    team.run(
        team.threads(),
        thread -> {
          Reach reach = new Reach(layering);
          int first = next.getAndAdd(ARCS_PER_CLAIM);
          while (first < suspects.length && !team.shouldStop()) {
            for (int i = first; i < Math.min(suspects.length, first + ARCS_PER_CLAIM); i++) {
              needed[i] = reach.leads(arcs.to()[suspects[i]], arcs.from()[suspects[i]]);
            }
            first = next.getAndAdd(ARCS_PER_CLAIM);
          }
        });
    IntList needless = new IntList();
    for (int i = 0; i < suspects.length; i++) {
      if (!needed[i]) {
        needless.add(suspects[i]);
      }
    }
    return needless;
  }

  private static int[] heaviestFirst(Arcs arcs, IntList ids) {
    ids.sort();
    if (!arcs.isWeighted()) {
      return ids.toArray();
    }
    return Arrays.stream(ids.toArray())
        .boxed()
        .sorted(Comparator.comparingLong(arc -> -arcs.weight(arc)))
        .mapToInt(arc -> arc)
        .toArray();
  }
}
