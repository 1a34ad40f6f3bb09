package dev.arcbreak.bound;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;

/**
 * Packs cycles where a few hubs hold most of the arcs. There a search for each cut arc would go
 * through the hubs' lists again and again. This takes one long walk instead, which steers back to
 * its own path as soon as it can, and packs each cycle that it closes. It takes linear time.
 */
public final class HubPacking {
  /** About what it costs. */
  public static final int WORK_PER_ARC = 50;

  /** A hub has this many times the arcs of an average vertex. */
  private static final int HUB_FACTOR = 16;

  private static final int ARCS_IN_VIEW = 16;

  /** Unequal weights may make the walk return to an arc, which it does this often on average. */
  private static final int STEPS_PER_ARC = 4;

  private static final int NONE = -1;

  private final Arcs arcs;
  private final Adjacency out;
  private final long[] room;

  /** Each vertex's first slot that may hold an arc with room. */
  private final int[] firstOpen;

  /** Each vertex's place on the path, from 1, or 0. */
  private final int[] depth;

  private final IntList path = new IntList();
  private final Cycles packed = new Cycles();

  private HubPacking(Arcs arcs, long denominator) {
    this.arcs = arcs;
    out = Adjacency.outOf(arcs);
    room = new long[arcs.count()];
    Arrays.setAll(room, arc -> arcs.weight(arc) * denominator);
    firstOpen = out.start().clone();
    depth = new int[arcs.vertexCount()];
  }

  /** The cycles, in whole amounts over the denominator; none unless most arcs are at hubs. */
  public static Cycles of(Arcs arcs, long denominator, Workers workers) {
    int[] degree = new int[arcs.vertexCount()];
    for (int arc = 0; arc < arcs.count(); arc++) {
      degree[arcs.from()[arc]]++;
      degree[arcs.to()[arc]]++;
    }
    long least = 2L * HUB_FACTOR * arcs.count() / degree.length;
    long atHubs = Arrays.stream(degree).filter(count -> count > least).asLongStream().sum();
    return 2 * atHubs > arcs.count()
        ? new HubPacking(arcs, denominator).walk(workers)
        : new Cycles();
  }

  private Cycles walk(Workers workers) {
    long stepsLeft = (long) STEPS_PER_ARC * arcs.count();
    for (int root = 0; root < depth.length && stepsLeft > 0 && !workers.shouldStop(); root++) {
      depth[root] = 1;
      for (int v = root; v != NONE && stepsLeft > 0; stepsLeft--) {
        v = stepFrom(v);
      }
    }
    return packed;
  }

  /** Goes on from the end of the path, and returns its new end, if any. */
  private int stepFrom(int v) {
    int arc = quickestWayBack(v);
    if (arc == NONE) {
      depth[v] = 0;
      if (path.isEmpty()) {
        return NONE;
      }
      int deadEnd = path.removeLast();
      room[deadEnd] = 0;
      return arcs.from()[deadEnd];
    }
    int head = arcs.to()[arc];
    path.add(arc);
    if (depth[head] > 0) {
      packFrom(depth[head] - 1);
    }
    depth[head] = path.size() + 1;
    return head;
  }

  private void packFrom(int first) {
    int[] cycle = path.copy(first, path.size());
    long amount = Arrays.stream(cycle).mapToLong(arc -> room[arc]).min().orElseThrow();
    for (int arc : cycle) {
      room[arc] -= amount;
      depth[arcs.to()[arc]] = 0;
      packed.extend(arc);
    }
    packed.close(amount);
    path.truncate(first);
  }

  /**
   * Of the arcs in view, that which closes the shortest cycle in one or two steps, or the first.
   */
  private int quickestWayBack(int v) {
    int best = NONE;
    int latest = NONE;
    for (int end = view(v), slot = firstOpen[v]; slot < end; slot++) {
      int head = arcs.to()[out.arc()[slot]];
      int met = depth[head] > 0 ? depth[head] + 1 : latestAfter(head);
      if (met > latest) {
        latest = met;
        best = out.arc()[slot];
      }
    }
    return best;
  }

  private int latestAfter(int v) {
    int latest = 0;
    for (int end = view(v), slot = firstOpen[v]; slot < end; slot++) {
      latest = Math.max(latest, depth[arcs.to()[out.arc()[slot]]]);
    }
    return latest;
  }

  /** Brings a few arcs with room to the first open slots, and returns where they end. */
  private int view(int v) {
    int slot = firstOpen[v];
    for (; slot < out.start()[v + 1] && slot - firstOpen[v] < ARCS_IN_VIEW; slot++) {
      if (room[out.arc()[slot]] == 0) {
        out.arc()[slot] = out.arc()[firstOpen[v]++];
      }
    }
    return slot;
  }
}
