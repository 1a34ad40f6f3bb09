package dev.arcbreak.polish;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.VertexHeap;
import dev.arcbreak.graph.Workers;
import java.util.HashSet;
import java.util.Set;

/**
 * The arcs of a layering and an order of them, which takes in further arcs while they stay acyclic.
 * It uses the ordered two-way search of Haeupler, Kavitha, Mathew, Sen and Tarjan, "Incremental
 * cycle detection, topological ordering, and strong component maintenance" (ACM TALG 2012): only
 * the vertices that a search has passed move.
 */
public final class GrowingOrder {
  private final int[] placeOf;
  private final OrderedList list;

  /** The sign of the front that has reached each place, or 0. */
  private final byte[] seenBy;

  private final Front ahead;
  private final Front behind;
  private final IntList moving = new IntList();

  /** The ends of the arcs that were refused, so that their parallel arcs need no search. */
  private final Set<Long> refused = new HashSet<>();

  private long refusalWork;

  GrowingOrder(Layering layering) {
    placeOf = layering.placeOf();
    list = new OrderedList(placeOf.length);
    seenBy = new byte[placeOf.length];
    ahead = new Front(layering.forward().targets(), 1);
    behind = new Front(layering.mirrored().targets(), -1);
  }

  /** Starts with all arcs but the cut ones; they must point forward in the order. */
  public static GrowingOrder of(Arcs arcs, int[] cut, int[] order) {
    return new GrowingOrder(Layering.of(arcs, Orders.setOf(cut), order, Workers.single()));
  }

  /** The vertices, with every arc so far pointing forward. */
  public int[] order() {
    return Orders.pick(Orders.ranksOf(placeOf), list.toArray());
  }

  /** How many arcs were looked at by the searches that ended in a cycle. */
  long refusalWork() {
    return refusalWork;
  }

  public boolean precedes(int vertex, int other) {
    return list.label(placeOf[vertex]) < list.label(placeOf[other]);
  }

  /** Adds an arc that is no loop, unless it would close a cycle, and tells whether it did. */
  public boolean addIfAcyclic(int from, int to) {
    int tail = placeOf[from];
    int head = placeOf[to];
    long ends = (long) tail * placeOf.length + head;
    if (list.label(tail) > list.label(head) && (refused.contains(ends) || !reorder(tail, head))) {
      refused.add(ends);
      return false;
    }
    ahead.link(tail, head);
    behind.link(head, tail);
    return true;
  }

  /** Brings the tail before the head, or returns false if a path leads from head to tail. */
  private boolean reorder(int tail, int head) {
    ahead.begin(head);
    behind.begin(tail);
    boolean met = false;
    while (!met && ahead.next() < -behind.next()) {
      met =
          ahead.workAfterNext() <= behind.workAfterNext() ? ahead.pass(behind) : behind.pass(ahead);
    }
    if (met) {
      refusalWork += ahead.work + behind.work;
    } else {
      swapFronts(ahead.next() < list.label(tail) ? ahead.waiting.least() : list.next(tail));
    }
    ahead.clear();
    behind.clear();
    return !met;
  }

  /** Gathers before the anchor the tail's ancestors beyond it, and then the head's descendants. */
  private void swapFronts(int anchor) {
    moving.clear();
    for (int i = 0; i < behind.passed.size(); i++) {
      if (list.label(behind.passed.get(i)) > list.label(anchor)) {
        moving.add(behind.passed.get(i));
      }
    }
    moving.reverseFrom(0);
    for (int i = 0; i < ahead.passed.size(); i++) {
      moving.add(ahead.passed.get(i));
    }
    list.moveBefore(anchor, moving);
  }

  /** One side of the search. It sees labels with its own sign, so that it always climbs. */
  private final class Front {
    private final int[] start;
    private final int[] target;
    private final int sign;

    /** A place is {@code origin + sign * p} for number p of the side's own arcs, and back. */
    private final int origin;

    /** The added arcs of each place form a chain of numbers from 1. */
    private final int[] firstAdded = new int[placeOf.length];

    private final IntList nextAdded = new IntList();
    private final IntList addedTarget = new IntList();

    private final VertexHeap waiting = new VertexHeap(placeOf.length);
    private final IntList reached = new IntList();

    /** In the order of their keys. */
    private final IntList passed = new IntList();

    /** The key of a waiting place beyond the other front. The search ends before it gets there. */
    private long ceiling;

    private long work;

    Front(Groups targets, int sign) {
      start = targets.start();
      target = targets.item();
      this.sign = sign;
      origin = sign > 0 ? 0 : placeOf.length - 1;
    }

    void link(int from, int to) {
      nextAdded.add(firstAdded[from]);
      addedTarget.add(to);
      firstAdded[from] = addedTarget.size();
    }

    void begin(int place) {
      work = 0;
      ceiling = OrderedList.TOP;
      enqueue(place, sign * list.label(place));
    }

    private void enqueue(int place, long key) {
      seenBy[place] = (byte) sign;
      reached.add(place);
      waiting.set(place, key);
    }

    long next() {
      return waiting.isEmpty() ? OrderedList.TOP : waiting.leastKey();
    }

    long workAfterNext() {
      int own = origin + sign * waiting.least();
      return work + 1 + start[own + 1] - start[own];
    }

    /** Follows the arcs of the next place; returns whether one meets the other front. */
    boolean pass(Front other) {
      work = workAfterNext();
      long otherKey = -other.next();
      int place = waiting.removeLeast();
      passed.add(place);
      int own = origin + sign * place;
      for (int slot = start[own], end = start[own + 1]; slot < end; slot++) {
        if (meetsAt(origin + sign * target[slot], otherKey)) {
          return true;
        }
      }
      for (int added = firstAdded[place]; added > 0; added = nextAdded.get(added - 1)) {
        work++;
        if (meetsAt(addedTarget.get(added - 1), otherKey)) {
          return true;
        }
      }
      return false;
    }

    private boolean meetsAt(int place, long otherKey) {
      long key = sign * list.label(place);
      if (seenBy[place] != 0) {
        return seenBy[place] != sign;
      } else if (key < ceiling) {
        ceiling = key > otherKey ? key : ceiling;
        enqueue(place, key);
      }
      return false;
    }

    void clear() {
      for (int i = 0; i < reached.size(); i++) {
        seenBy[reached.get(i)] = 0;
      }
      reached.clear();
      passed.clear();
      waiting.clear();
    }
  }
}
