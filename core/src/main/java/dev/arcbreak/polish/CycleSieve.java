package dev.arcbreak.polish;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Weeds out the cut arcs that close a cycle with the arcs of a layering, on all threads.
 *
 * <p>Each arc gets a search from its head to its tail while searches are cheap. Where those of one
 * span turn out to cost more than a pass over the graph, {@link Landmarks} spaced for that span
 * settle most of them together, and {@link LongestPaths} shorten the rest.
 */
final class CycleSieve {
  private static final int ARCS_PER_CLAIM = 16;
  private static final int WORK_PER_SEARCH = 1000;

  /** A pass reads arcs in sequence, and so much faster than a search can. */
  private static final int ARCS_PASSED_PER_ARC_SEARCHED = 3;

  /** From one class of spans to the next, blocks grow by this many bits. */
  private static final int BITS_PER_CLASS = 2;

  /** A class holds the spans of 16 to 64 of its blocks. The first class has blocks of one place. */
  private static final int LONGEST_SPAN_BITS = 6;

  /** The searches of a class may run ahead of their allowance by one part in this many. */
  private static final int HEAD_START = 8;

  private final Layering layering;
  private final Workers workers;

  /** The places of each suspect's head and tail. */
  private final int[] source;

  private final int[] goal;
  private final boolean[] closesCycle;
  private final boolean[] searched;
  private final boolean[] usedAsLandmark;
  private final AtomicLong fruitfulWork = new AtomicLong();
  private final AtomicLong fruitlessWork = new AtomicLong();
  private LongestPaths @Nullable [] longestPaths;

  private CycleSieve(Arcs arcs, Layering layering, int[] suspects, Workers workers) {
    this.layering = layering;
    this.workers = workers;
    source = Orders.pick(layering.placeOf(), Orders.pick(arcs.to(), suspects));
    goal = Orders.pick(layering.placeOf(), Orders.pick(arcs.from(), suspects));
    closesCycle = new boolean[suspects.length];
    searched = new boolean[suspects.length];
    usedAsLandmark = new boolean[layering.placeOf().length];
  }

  /** The suspects that close no cycle, and any that it did not pay to check, in the same order. */
  static int[] remaining(Arcs arcs, Layering layering, int[] suspects, Workers workers) {
    CycleSieve sieve = new CycleSieve(arcs, layering, suspects, workers);
    sieve.findOppositeArcs();
    sieve.findLongerPaths();
    return Orders.pick(suspects, IntList.where(suspects.length, i -> !sieve.closesCycle[i]));
  }

  /** On web and social graphs this settles most of the cut. It also finds the loops. */
  private void findOppositeArcs() {
    Groups targets = layering.forward().targets();
    Groups bySource = Groups.of(targets.count(), source, Orders.identity(source.length), workers);
    int[] enteredFrom = new int[targets.count()];
    Arrays.fill(enteredFrom, -1);
    for (int place = 0; place < enteredFrom.length; place++) {
      if (bySource.size(place) > 0) {
        enteredFrom[place] = place;
        for (int slot = targets.start()[place]; slot < targets.start()[place + 1]; slot++) {
          enteredFrom[targets.item()[slot]] = place;
        }
        for (int slot = bySource.start()[place]; slot < bySource.start()[place + 1]; slot++) {
          closesCycle[bySource.item()[slot]] = enteredFrom[goal[bySource.item()[slot]]] == place;
        }
      }
    }
  }

  private void findLongerPaths() {
    int[] classOf = new int[source.length];
    Arrays.setAll(classOf, i -> isOpen(i) ? spanClass(goal[i] - source[i]) : -1);
    Groups classes = Groups.of(spanClass(layering.last()) + 1, classOf);
    for (int spanClass = classes.count() - 1; spanClass >= 0; spanClass--) {
      settleClass(classes.members(spanClass), spanClass * BITS_PER_CLASS, classes.item());
    }
    search(IntList.filter(classes.item(), this::isOpen), Long.MAX_VALUE);
  }

  /** Tries new landmarks for as long as they save more searching than they cost. */
  private void settleClass(int[] members, int blockBits, int[] all) {
    long landmarkWork = layering.size() / ARCS_PASSED_PER_ARC_SEARCHED;
    int[] open = IntList.filter(members, this::isOpen);
    double saved = landmarkWork;
    while (open.length > 0 && saved >= landmarkWork && !workers.shouldStop()) {
      long before = work();
      search(open, landmarkWork);
      int[] left = IntList.filter(open, this::isOpen);
      if (left.length > 0 && !workers.shouldStop()) {
        double workPerSearch = (double) (work() - before) / Math.max(1, open.length - left.length);
        useLandmarks(blockBits, all);
        open = IntList.filter(left, this::isOpen);
        saved = workPerSearch * (left.length - open.length);
      } else {
        open = left;
      }
    }
  }

  private boolean isOpen(int suspect) {
    return !closesCycle[suspect] && !searched[suspect] && source[suspect] < goal[suspect];
  }

  private static int spanClass(int span) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(span >> LONGEST_SPAN_BITS);
    return (bits + BITS_PER_CLASS - 1) / BITS_PER_CLASS;
  }

  private void useLandmarks(int blockBits, int[] suspects) {
    Landmarks landmarks = new Landmarks(layering, blockBits, usedAsLandmark, workers);
    for (int i : suspects) {
      closesCycle[i] |= isOpen(i) && landmarks.join(source[i], goal[i]);
    }
    if (longestPaths == null) {
      LongestPaths[] sides = new LongestPaths[2];
      workers.run(
          2, i -> sides[i] = new LongestPaths(i == 0 ? layering.forward() : layering.mirrored()));
      longestPaths = sides;
    }
  }

  /** Searches for the suspects, until they look likely to exceed the allowance. */
  private void search(int[] open, long allowance) {
    double limitPerSearch = (double) allowance / open.length;
    long before = work();
    AtomicInteger claimed = new AtomicInteger();
    IntPredicate affordable =
        done ->
            (double) (work() - before)
                <= limitPerSearch * (done + (double) open.length / HEAD_START);
    Workers team = workers.forWork((long) WORK_PER_SEARCH * open.length);
    team.run(
        Math.min(open.length, team.threads()), thread -> searchInTurn(open, claimed, affordable));
  }

  private void searchInTurn(int[] open, AtomicInteger claimed, IntPredicate affordable) {
    Reach reach = new Reach(layering, longestPaths);
    int first = claimed.getAndAdd(ARCS_PER_CLAIM);
    while (first < open.length && affordable.test(first) && isWorthwhile()) {
      long fruitful = 0;
      long fruitless = 0;
      for (int i = first; i < Math.min(open.length, first + ARCS_PER_CLAIM); i++) {
        boolean found = reach.leads(source[open[i]], goal[open[i]]);
        closesCycle[open[i]] = found;
        searched[open[i]] = true;
        fruitful += found ? reach.work() : 0;
        fruitless += found ? 0 : reach.work();
      }
      fruitfulWork.addAndGet(fruitful);
      fruitlessWork.addAndGet(fruitless);
      first = claimed.getAndAdd(ARCS_PER_CLAIM);
    }
  }

  /** A search that finds no path is wasted, since restoring the arc repeats it. */
  private boolean isWorthwhile() {
    return fruitlessWork.get() <= layering.size() / 2 + fruitfulWork.get() && !workers.shouldStop();
  }

  private long work() {
    return fruitfulWork.get() + fruitlessWork.get();
  }
}
