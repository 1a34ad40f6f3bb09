package dev.arcbreak.fvs;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A graph without parallel arcs, in which an arc is found, added or deleted in constant time. An
 * arc's id is never given out again.
 */
final class EditableGraph {
  static final int NONE = -1;

  private static final long SCATTER = 0x9e3779b97f4a7c15L;

  final Side out;
  final Side in;
  private final IntList tails = new IntList();
  private final IntList heads = new IntList();
  private final BitSet deleted = new BitSet();
  private final BitSet opposed = new BitSet();

  /** Open addressing on an arc's two ends. A deleted arc holds its slot until the table grows. */
  private int[] table;

  /**
   * For each vertex, a bit for each head that it has had. Most searches fail, and on this alone.
   */
  private final long[] headBits;

  private final int[] partnerCount;
  private long work;
  private int slotsUsed;
  private int liveArcs;

  EditableGraph(int vertexCount, int expectedArcs) {
    out = new Side(vertexCount, heads);
    in = new Side(vertexCount, tails);
    partnerCount = new int[vertexCount];
    headBits = new long[vertexCount];
    table = emptyTable(expectedArcs);
  }

  /** One more than the highest id so far. */
  int idLimit() {
    return tails.size();
  }

  int arcCount() {
    return liveArcs;
  }

  /** The ids of the arcs that are not deleted and pass the test. */
  int[] liveIds(IntPredicate test) {
    return IntList.where(idLimit(), arc -> isLive(arc) && test.test(arc));
  }

  Arcs select(int[] ids) {
    return new Arcs(partnerCount.length, tails.toArray(), heads.toArray(), null).select(ids);
  }

  int degree(int vertex) {
    return out.degree(vertex) + in.degree(vertex);
  }

  int tail(int arc) {
    return tails.get(arc);
  }

  int head(int arc) {
    return heads.get(arc);
  }

  boolean isLive(int arc) {
    return !deleted.get(arc);
  }

  /** Tells whether an arc leads the other way too. Such two must be deleted together. */
  boolean isOpposed(int arc) {
    return opposed.get(arc);
  }

  boolean arePartners(int one, int other) {
    int arc = find(one, other);
    return arc != NONE && isOpposed(arc);
  }

  boolean hasPartner(int vertex) {
    return partnerCount[vertex] > 0;
  }

  /** Tells whether all neighbours are partners. */
  boolean isPlain(int vertex) {
    return degree(vertex) == 2 * partnerCount[vertex];
  }

  /** How many arcs have been sought or passed so far. */
  long work() {
    return work;
  }

  /** The arc between these ends, or {@link #NONE}. */
  int find(int tail, int head) {
    if ((headBits[tail] >>> head & 1) == 0) {
      work++;
      return NONE;
    }
    int arc = table[slotOf(tail, head)];
    return arc == NONE || deleted.get(arc) ? NONE : arc;
  }

  boolean has(int tail, int head) {
    return find(tail, head) != NONE;
  }

  /** Adds an arc with the next id; false if the two ends are joined already. */
  boolean add(int tail, int head) {
    int slot = slotOf(tail, head);
    if (table[slot] != NONE && isLive(table[slot])) {
      return false;
    }
    slotsUsed += table[slot] == NONE ? 1 : 0;
    table[slot] = idLimit();
    headBits[tail] |= 1L << head;
    tails.add(tail);
    heads.add(head);
    out.link(tail);
    in.link(head);
    liveArcs++;
    int opposite = find(/* tail= */ head, /* head= */ tail);
    if (opposite != NONE) {
      opposed.set(opposite);
      opposed.set(table[slot]);
      partnerCount[tail]++;
      partnerCount[head] += tail == head ? 0 : 1;
    }
    if (slotsUsed > table.length / 4 * 3) {
      rehash();
    }
    return true;
  }

  void delete(int arc) {
    deleted.set(arc);
    partnerCount[tail(arc)] -= isOpposed(arc) ? 1 : 0;
    out.unlink(tail(arc), arc);
    in.unlink(head(arc), arc);
    liveArcs--;
  }

  private int slotOf(int tail, int head) {
    work++;
    int mask = table.length - 1;
    long key = ((long) tail << 32 | head) * SCATTER;
    int slot = (int) (((key ^ (key >>> 32)) * SCATTER) >>> 32) & mask;
    while (table[slot] != NONE && (tail(table[slot]) != tail || head(table[slot]) != head)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void rehash() {
    table = emptyTable(liveArcs);
    slotsUsed = liveArcs;
    for (int arc = deleted.nextClearBit(0); arc < idLimit(); arc = deleted.nextClearBit(arc + 1)) {
      table[slotOf(tail(arc), head(arc))] = arc;
    }
  }

  private static int[] emptyTable(int arcs) {
    int[] slots = new int[(int) Math.min(1 << 30, 4L * Integer.highestOneBit(Math.max(4, arcs)))];
    Arrays.fill(slots, NONE);
    return slots;
  }

  /**
   * The arcs at each vertex in one direction, as linked lists. A deleted arc still knows its next,
   * so a loop may delete the arc in hand.
   */
  final class Side {
    private final int[] first;
    private final int[] degree;
    private final IntList next = new IntList();
    private final IntList previous = new IntList();
    private final IntList farEnds;

    private Side(int vertexCount, IntList farEnds) {
      this.farEnds = farEnds;
      first = new int[vertexCount];
      degree = new int[vertexCount];
      Arrays.fill(first, NONE);
    }

    int first(int vertex) {
      return first[vertex];
    }

    int next(int arc) {
      work++;
      return next.get(arc);
    }

    int far(int arc) {
      return farEnds.get(arc);
    }

    int degree(int vertex) {
      return degree[vertex];
    }

    int[] neighbours(int vertex) {
      int[] found = new int[degree(vertex)];
      for (int i = 0, arc = first(vertex); arc != NONE; arc = next(arc)) {
        found[i++] = far(arc);
      }
      return found;
    }

    boolean leads(int near, int far) {
      return this == out ? has(near, far) : has(far, near);
    }

    private void link(int vertex) {
      int arc = next.size();
      next.add(first[vertex]);
      previous.add(NONE);
      if (first[vertex] != NONE) {
        previous.set(first[vertex], arc);
      }
      first[vertex] = arc;
      degree[vertex]++;
    }

    private void unlink(int vertex, int arc) {
      int before = previous.get(arc);
      int after = next.get(arc);
      if (before == NONE) {
        first[vertex] = after;
      } else {
        next.set(before, after);
      }
      if (after != NONE) {
        previous.set(after, before);
      }
      degree[vertex]--;
    }
  }
}
