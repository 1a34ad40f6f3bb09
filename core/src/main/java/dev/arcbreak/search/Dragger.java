package dev.arcbreak.search;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.tuning.Tuning;
import dev.arcbreak.tuning.Work;
import java.util.Arrays;

/**
 * Restores a cut arc by moving one of its ends past the other, taking along each neighbour in the
 * way for which that is cheaper than cutting the arc between them. A search of bounded depth finds
 * this group, which approximates a minimum cut between the arc's ends.
 *
 * <p>The code speaks of pulling the tail back to just before the head. Pushing the head on to just
 * after the tail is the same with positions mirrored and arcs turned round.
 */
final class Dragger {
  private static final long TOO_MUCH = Long.MAX_VALUE;

  /** Set in the position of a member of the group, which puts it outside every stretch. */
  private static final int MEMBER = Line.LENGTH;

  /** What a vertex counts against {@link Tuning#DRAG_ARCS}, beside its arcs. */
  private static final int ARCS_PER_VERTEX = 4;

  /** The group lands within this power of a half of its room from the target. */
  private static final int EDGE_BITS = 6;

  private final Neighbours graph;
  private final int[] start;
  private final int[] neighbour;
  private final int[] position;
  private final Rng rng;
  private final CutList cuts;
  private final int[] group = new int[Tuning.DRAG_ARCS / ARCS_PER_VERTEX + 2];
  private final long[] byPosition = new long[group.length];
  private final int[] blockers = new int[Tuning.DRAG_ARCS + Tuning.DRAG_DEGREE + 1];
  private int blockerCount;
  private int size;

  /** 0 for a pull and 1 for a push: which half of a vertex's slots leads towards the end. */
  private int side;

  private int mirror;
  private int anchor;
  private int target;
  private int arcsLeft;
  private long coins;
  private long work;
  private double gain;

  Dragger(Neighbours graph, int[] position, Rng rng) {
    this.graph = graph;
    this.start = graph.start();
    this.neighbour = graph.vertex();
    this.position = position;
    this.rng = rng;
    cuts = new CutList(graph, position);
  }

  long work() {
    return work;
  }

  /** The weight saved so far by drags that no move of one vertex could have made. */
  double gain() {
    return gain;
  }

  /** Tries random cut arcs for at most about this much work; returns the change in cost. */
  long dragSome(double temperature, long maxWork) {
    work += cuts.refresh();
    long limit = work + maxWork;
    float cooler = (float) (Tuning.DRAG_TEMPERATURE * temperature);
    float worthy = (float) (Tuning.DRAG_WORTHY * cooler / (1 << 16));
    long change = 0;
    long tries = Math.min(position.length, (long) Tuning.DRAG_TRIES * cuts.size());
    for (; tries > 0 && work < limit && cuts.size() > 0; tries--) {
      change += tryRandomArc(cooler, worthy);
    }
    return change;
  }

  private long tryRandomArc(float temperature, float worthy) {
    long random = rng.nextLong();
    int index = (int) (((random & 0xFFFFFFFFL) * cuts.size()) >>> 32);
    int tail = cuts.tail(index);
    int head = cuts.head(index);
    work += Work.VERTEX;
    if (position[tail] < position[head]) {
      cuts.remove(index);
      return 0;
    } else if ((float) (random >>> 48) * worthy > (float) cuts.weight(index)) {
      return 0;
    }
    long tolerance = Mover.tolerance(temperature, rng.nextLong());
    boolean pushes = (random >>> 32 & 1) == 1;
    return drag(pushes ? head : tail, pushes ? tail : head, pushes, tolerance);
  }

  /** Drags a vertex past the anchor if that costs at most the tolerance; returns what it cost. */
  long drag(int vertex, int anchor, boolean pushes, long tolerance) {
    if (start[2 * vertex + 2] - start[2 * vertex] > Tuning.DRAG_ARCS) {
      return 0;
    }
    this.anchor = anchor;
    side = pushes ? 1 : 0;
    mirror = pushes ? Line.LENGTH - 1 : 0;
    target = position[anchor] ^ mirror;
    size = 0;
    blockerCount = 0;
    arcsLeft = Tuning.DRAG_ARCS;
    coins = rng.nextLong();
    long estimate = enlist(vertex, Tuning.DRAG_DEPTH, tolerance);
    work += Work.VERTEX + (long) Work.ARC * (Tuning.DRAG_ARCS - arcsLeft);
    return estimate == TOO_MUCH ? 0 : moveGroup(tolerance);
  }

  /**
   * Adds a vertex and its best followers to the group and returns about what moving them costs,
   * unless that is above the cap. It recurses only to the given depth.
   */
  private long enlist(int v, int depth, long cap) {
    // Shifted so that one signed comparison tells whether a position is from the target up to v.
    int base = target + Integer.MIN_VALUE;
    int reach = (position[v] ^ mirror) - base;
    int first = blockerCount;
    int end = listBlockers(v, base, reach);
    int sizeBefore = size;
    if (end - first > (sizeBefore == 0 ? Tuning.LEADER_BLOCKERS : Tuning.FOLLOWER_BLOCKERS)) {
      return TOO_MUCH;
    }
    // A follower seldom restores an arc, so that is left to the exact count.
    long cost = sizeBefore == 0 ? -restoredBy(v, base, reach) : 0;
    group[size++] = v;
    position[v] |= MEMBER;
    for (int i = first; i < end && cost <= cap; i++) {
      int blocker = neighbour[blockers[i]];
      if (position[blocker] < MEMBER) {
        long step = graph.weight(blockers[i]);
        if (depth > 0 && canFollow(blocker)) {
          // A coin settles a tie between cutting the arc and taking its tail along.
          coins = Long.rotateRight(coins, 1);
          blockerCount = end;
          step =
              Math.min(step, enlist(blocker, depth - 1, Math.min(step - (coins & 1), cap - cost)));
        }
        cost += step;
      }
    }
    if (cost > cap) {
      dismissDownTo(sizeBefore);
      return TOO_MUCH;
    }
    return cost;
  }

  /** Stacks the slots of the forward arcs into v that its move would cut; returns the new top. */
  private int listBlockers(int v, int base, int reach) {
    int first = start[2 * v + 1 - side];
    int end = start[2 * v + 2 - side];
    arcsLeft -= end - first + ARCS_PER_VERTEX;
    int top = blockerCount;
    for (int slot = first; slot < end; slot++) {
      blockers[top] = slot;
      top += (int) (((long) ((position[neighbour[slot]] ^ mirror) - base) - reach) >>> 63);
    }
    return top;
  }

  private boolean canFollow(int v) {
    return v != anchor
        && arcsLeft > 0
        && start[2 * v + 2 - side] - start[2 * v + 1 - side] <= Tuning.DRAG_DEGREE;
  }

  private long restoredBy(int v, int base, int reach) {
    long restored = 0;
    arcsLeft -= start[2 * v + side + 1] - start[2 * v + side];
    for (int slot = start[2 * v + side], end = start[2 * v + side + 1]; slot < end; slot++) {
      long beyond = ((long) reach - ((position[neighbour[slot]] ^ mirror) - base)) >> 63;
      restored += graph.weight(slot) & ~beyond;
    }
    return restored;
  }

  private void dismissDownTo(int remaining) {
    while (size > remaining) {
      position[group[--size]] &= ~MEMBER;
    }
  }

  /** The estimate did not know who would join later, so this counts again, exactly. */
  private long moveGroup(long tolerance) {
    int cutsBefore = cuts.size();
    int floor = -1;
    long change = 0;
    for (int i = 0; i < size; i++) {
      int v = group[i];
      int own = (position[v] & ~MEMBER) ^ mirror;
      byPosition[i] = (long) own << 32 | v;
      change += changeAt(v, own);
      floor = Math.max(floor, lastNeighbourBeforeTarget(v));
      work += Work.VERTEX + 2L * Work.ARC * (start[2 * v + 2] - start[2 * v]);
    }
    int room = target - floor - 1;
    if (change > tolerance || room < size) {
      cuts.truncate(cutsBefore);
      dismissDownTo(0);
      return 0;
    }
    Arrays.sort(byPosition, 0, size);
    int stride = Math.max(1, (room >> EDGE_BITS) / size);
    int place = target;
    for (int i = size - 1; i >= 0; i--) {
      // Members that shared a position still do, or an arc between them could change unseen.
      place -= i < size - 1 && byPosition[i] >> 32 == byPosition[i + 1] >> 32 ? 0 : stride;
      position[(int) byPosition[i]] = place ^ mirror;
    }
    gain += size > 1 && change < 0 ? (double) -change : 0;
    return change;
  }

  /** What a member's arcs to outsiders add to the cost; it lists those that will be cut. */
  private long changeAt(int v, int own) {
    int base = target + Integer.MIN_VALUE;
    long change = -restoredBy(v, base, own - base);
    for (int slot = start[2 * v + 1 - side], end = start[2 * v + 2 - side]; slot < end; slot++) {
      if ((position[neighbour[slot]] ^ mirror) - base < own - base) {
        change += graph.weight(slot);
        cuts.add(v, slot);
      }
    }
    return change;
  }

  private int lastNeighbourBeforeTarget(int v) {
    int last = -1;
    for (int slot = start[2 * v], end = start[2 * v + 2]; slot < end; slot++) {
      int at = position[neighbour[slot]] ^ mirror;
      last = Math.max(last, at | ~((at - target) >> 31));
    }
    return last;
  }
}
