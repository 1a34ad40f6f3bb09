package dev.arcbreak.exact;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.VertexHeap;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;

/**
 * Finds rings of rows, each sharing an arc with the next, that a fractional cut meets too cheaply.
 * Half of each shared arc meets a ring of five cycles, but a real cut needs three arcs. In general,
 * if no arc lies in more than two of some rows, a cut holds at least half as many of their arcs as
 * they demand together, and an odd sum rounds up.
 *
 * <p>These are {0, 1/2}-cuts, and the search follows Caprara and Fischetti (Mathematical
 * Programming, 1996): it seeks short closed walks of odd demand among the {@link RowLinks}. Unlike
 * theirs it uses no upper bounds, drops a ring that would count an arc twice, and stops early.
 */
final class OddRings {
  private static final int UNSEEN = Integer.MAX_VALUE / 4;
  private static final int RETIRED = -1;
  private static final int NONE = -1;

  /** A ring shorter than 1 is violated, and a longer one may be if its rows share further arcs. */
  private static final double LONGEST_RING = 1.3;

  private static final double LEAST_VIOLATION = 0.01;

  private final Relaxation relaxation;
  private final RowLinks links;

  /** By state, which is twice a node, plus 1 if the walk to it has odd demand. */
  private final int[] distance;

  private final int[] previous;
  private final int[] reachedOver;
  private final VertexHeap queue;
  private final IntList reached = new IntList();
  private final IntList ring = new IntList();
  private final IntList joined = new IntList();
  private long work;

  OddRings(Relaxation relaxation) {
    this.relaxation = relaxation;
    links = RowLinks.of(relaxation);
    distance = new int[2 * links.nodeCount()];
    Arrays.fill(distance, UNSEEN);
    previous = new int[distance.length];
    reachedOver = new int[distance.length];
    queue = new VertexHeap(distance.length);
    work = (long) relaxation.rows.size() + relaxation.arcs.count() + links.row().length;
  }

  /** How many arcs of rows and links it has looked at. */
  long work() {
    return work;
  }

  /** Adds a row for each ring that it finds, from random nodes until the work is spent. */
  void extend(long maxWork, Rng rng, Workers workers) {
    int[] sources = Orders.identity(links.nodeCount());
    rng.shuffle(sources);
    for (int i = 0; i < sources.length && work < maxWork && !workers.shouldStop(); i++) {
      if (searchFrom(sources[i])) {
        join();
      }
      // Any further ring through it can wait for the next call.
      distance[2 * sources[i]] = RETIRED;
      distance[2 * sources[i] + 1] = RETIRED;
    }
  }

  /** Lists the rows of a shortest odd walk that returns to the node, if it is short enough. */
  private boolean searchFrom(int source) {
    int[] target = links.target();
    int[] length = links.length();
    int shortest = (int) (RowLinks.UNIT * LONGEST_RING);
    int meeting = NONE;
    queue.clear();
    reach(2 * source, 0, NONE, NONE);
    while (!queue.isEmpty()) {
      int state = queue.removeLeast();
      int here = distance[state];
      // Both halves of a walk start at the source, so each needs to go only half way.
      if (2 * here >= shortest) {
        break;
      }
      int end = links.start()[state / 2 + 1];
      work += end - links.start()[state / 2] + 1;
      for (int slot = links.start()[state / 2]; slot < end; slot++) {
        int next = target[slot] ^ (state & 1);
        int there = here + length[slot];
        if (there < distance[next]) {
          boolean closes = there + distance[next ^ 1] < shortest;
          shortest = closes ? there + distance[next ^ 1] : shortest;
          meeting = closes ? next : meeting;
          if (closes || 2 * there < shortest) {
            reach(next, there, state, slot);
          }
        }
      }
    }
    ring.clear();
    if (meeting != NONE) {
      trace(meeting);
      trace(meeting ^ 1);
    }
    while (!reached.isEmpty()) {
      distance[reached.removeLast()] = UNSEEN;
    }
    return meeting != NONE;
  }

  private void reach(int state, int length, int from, int slot) {
    reached.add(state);
    distance[state] = length;
    previous[state] = from;
    reachedOver[state] = slot;
    queue.set(state, length);
  }

  private void trace(int last) {
    for (int state = last; previous[state] != NONE; state = previous[state]) {
      ring.add(links.row()[reachedOver[state]]);
    }
  }

  /** Adds the ring's row if it is violated. A row that the walk passed twice drops out. */
  private void join() {
    CycleRows rows = relaxation.rows;
    ring.sort();
    joined.clear();
    int demand = 0;
    for (int i = 0; i < ring.size(); i++) {
      int row = ring.get(i);
      if (i + 1 < ring.size() && ring.get(i + 1) == row) {
        i++;
        continue;
      }
      demand += rows.demand[row];
      for (int slot = rows.start[row]; slot < rows.start[row + 1]; slot++) {
        joined.add(rows.arc[slot]);
      }
    }
    work += joined.size();
    addIfViolated((demand + 1) / 2);
  }

  private void addIfViolated(int demand) {
    joined.sort();
    int count = 0;
    double sum = 0;
    for (int i = 0; i < joined.size(); i++) {
      int arc = joined.get(i);
      if (i + 2 < joined.size() && joined.get(i + 2) == arc) {
        return;
      } else if (count == 0 || joined.get(count - 1) != arc) {
        joined.set(count++, arc);
        sum += relaxation.share(arc);
      }
    }
    joined.truncate(count);
    if (sum < demand - LEAST_VIOLATION) {
      relaxation.add(joined, demand, 0);
    }
  }
}
