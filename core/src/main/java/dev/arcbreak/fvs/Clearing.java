package dev.arcbreak.fvs;

import static dev.arcbreak.fvs.VertexAnnealer.END;
import static dev.arcbreak.fvs.VertexAnnealer.GONE;

import dev.arcbreak.graph.Groups;

/**
 * Plans how to clear the way for a vertex that is to come after its last predecessor. Each
 * successor that lies before that target either goes, or moves past it once its own way is cleared,
 * whichever a short search finds cheaper. The same with the arcs turned round pulls predecessors
 * back.
 */
final class Clearing {
  private static final int DEPTH = 6;

  /** The arcs that a plan may look at; a vertex counts as several. */
  private static final int ARCS = 300;

  private static final int ARCS_PER_VERTEX = 4;

  /** Seldom can more than this many vertices in one's way be moved for free. */
  private static final int FREE_FOLLOWERS = 3;

  /**
   * This many places beyond the target are cleared too, for the vertices that come to lie there.
   */
  private static final int ROOM = 256;

  private final long[] weight;
  private final int[] place;

  /** The last plan in which a vertex had to stay behind the target. */
  private final long[] pinnedIn;

  private final int[] blockers;
  private final int[] steps;
  private final int[] oldPlaces;
  private int size;
  private long plans;
  private int[] start = {};
  private int[] neighbour = {};
  private int firstInWay;
  private int lastInWay;
  private int arcsLeft;
  private long coins;
  private long work;

  Clearing(long[] weight, int[] place) {
    this.weight = weight;
    this.place = place;
    pinnedIn = new long[place.length];
    blockers = new int[place.length + ARCS];
    steps = new int[place.length];
    oldPlaces = new int[place.length];
  }

  long work() {
    return work;
  }

  int size() {
    return size;
  }

  /**
   * A vertex to move, or the complement of one to remove. Each step clears the way for later ones.
   */
  int step(int index) {
    return steps[index];
  }

  /**
   * Tells whether it found a plan that removes no more than the allowed weight.
   *
   * @param coins random bits that settle ties; a negative number pushes, and any other pulls
   */
  boolean plan(int vertex, Groups ahead, Groups behind, int target, long coins, long allowed) {
    this.coins = coins;
    if ((coins < 0 ? END - target : target) <= ROOM) {
      return false;
    }
    firstInWay = coins < 0 ? 0 : target - ROOM;
    lastInWay = coins < 0 ? target + ROOM : END;
    start = ahead.start();
    neighbour = ahead.item();
    plans++;
    for (int slot = behind.start()[vertex]; slot < behind.start()[vertex + 1]; slot++) {
      pinnedIn[behind.item()[slot]] = plans;
    }
    size = 0;
    arcsLeft = ARCS;
    boolean found = clear(vertex, DEPTH, 0, allowed) <= allowed;
    putBackFrom(0);
    work += 4L * (ARCS - arcsLeft);
    return found;
  }

  /** Returns the weight to remove, or any number above the cap. Planned vertices count as gone. */
  private long clear(int vertex, int depth, int first, long cap) {
    int end = first;
    for (int slot = start[vertex]; slot < start[vertex + 1]; slot++) {
      int at = place[neighbour[slot]];
      blockers[end] = neighbour[slot];
      end += ~((at - firstInWay) | (lastInWay - at) | at) >>> 31;
    }
    arcsLeft -= costOfLooking(vertex);
    if (end - first > FREE_FOLLOWERS && isHopeless(first, end, cap)) {
      return cap + 1;
    }
    long cost = 0;
    for (int i = first; i < end && cost <= cap; i++) {
      int blocker = blockers[i];
      if (place[blocker] != GONE) {
        coins = Long.rotateRight(coins, 1);
        long worth = Math.min(weight[blocker] - (coins & 1), cap - cost);
        int before = size;
        boolean free =
            depth > 0 && pinnedIn[blocker] != plans && costOfLooking(blocker) <= arcsLeft;
        long ofMoving = free ? clear(blocker, depth - 1, end, worth) : worth + 1;
        if (ofMoving > worth) {
          putBackFrom(before);
          size = before;
        }
        cost += ofMoving > worth ? weight[blocker] : ofMoving;
        oldPlaces[size] = place[blocker];
        steps[size++] = ofMoving > worth ? ~blocker : blocker;
        place[blocker] = GONE;
      }
    }
    return cost;
  }

  private int costOfLooking(int vertex) {
    return ARCS_PER_VERTEX + start[vertex + 1] - start[vertex];
  }

  private boolean isHopeless(int first, int end, long cap) {
    long sum = 0;
    long heaviest = 0;
    for (int i = first; i < end; i++) {
      sum += weight[blockers[i]];
      heaviest = Math.max(heaviest, weight[blockers[i]]);
    }
    return sum - FREE_FOLLOWERS * heaviest > cap;
  }

  private void putBackFrom(int first) {
    for (int i = first; i < size; i++) {
      place[steps[i] < 0 ? ~steps[i] : steps[i]] = oldPlaces[i];
    }
  }
}
