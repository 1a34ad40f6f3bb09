package dev.arcbreak.bound;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Work;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.IntToLongFunction;

/**
 * A quick lower bound for one strong component. It goes through the arcs that an order cuts, the
 * shortest first, and packs the triangles that each forms with uncut arcs as far as the weights
 * allow; then the squares, and then cycles of any length.
 *
 * <p>Threads search for a batch of cut arcs at once, and their finds are packed in a fixed order,
 * so the packing does not depend on the number of threads.
 */
public final class GreedyPacking {
  /** The uncut arcs in a cycle of each pass. */
  private static final int[] PATH_LENGTHS = {2, 3, 12, ReturnPaths.ANY_LENGTH};

  private static final int SETUP_WORK_PER_ARC = 4 * Work.VERTEX;
  private static final int SPAN_SAMPLES = 4096;
  private static final int ARCS_PER_TASK = 32;
  private static final int MAX_BATCH = 4096;
  private static final int LEAST_BATCH = 4;

  /**
   * A search depth first gets the work of one breadth first, times this where that has just found a
   * path, and divided by it where it is only a guess.
   */
  private static final int DEEP_PATIENCE = 8;

  private final Arcs graph;
  private final int[] rank;
  private final long denominator;
  private final ForwardArcs forward;
  private final DeepPaths deep;
  private final int[] cut;
  private final long[] cutRoom;
  private final Cycles packed = new Cycles();
  private final IntList path = new IntList();
  private final IntList batch = new IntList();
  private final Queue<ReturnPaths> idleFinders = new LinkedBlockingDeque<>();
  private final long maxWork;
  private int pass;
  private int next;
  private int batchSize;
  private long batchWork = Long.MAX_VALUE;

  /** What a search for a long cycle has lately cost. */
  private long searchWork;

  private long weight;
  private long work;
  private long reported;

  /**
   * Sets up a packing of about this much work. If that is too little for the whole component, it
   * keeps to the arcs that are shortest in the order.
   */
  public GreedyPacking(Arcs graph, int[] order, long denominator, long maxWork, Workers workers) {
    this.graph = graph;
    this.denominator = denominator;
    this.maxWork = maxWork;
    rank = Orders.ranksOf(order);
    int maxSpan = spanOfShortest((double) maxWork / 2 / SETUP_WORK_PER_ARC / graph.count());
    int[] near = Orders.arcsSpanning(graph, rank, -maxSpan, maxSpan, workers);
    int[] spans = Arrays.stream(near).map(arc -> -span(arc)).toArray();
    forward =
        ForwardArcs.of(
            graph, rank, Orders.pick(near, IntList.where(near.length, i -> spans[i] < 0)));
    deep = new DeepPaths(forward);
    cut = Orders.pick(near, Groups.of(maxSpan + 1, spans).item());
    cutRoom = new long[cut.length];
    Arrays.setAll(cutRoom, i -> graph.weight(cut[i]));
    work = (long) SETUP_WORK_PER_ARC * near.length;
    // Arcs of one batch compete for paths unawares, which is rare while they are few.
    batchSize = Math.min(MAX_BATCH, 1 + Math.max(rank.length, cut.length / 16) / 8);
  }

  private int span(int arc) {
    return rank[graph.to()[arc]] - rank[graph.from()[arc]];
  }

  private int spanOfShortest(double share) {
    if (share >= 1) {
      return rank.length;
    }
    long[] spans = Orders.sample(graph.count(), SPAN_SAMPLES, arc -> Math.abs(span(arc)));
    return (int) spans[(int) (share * spans.length)];
  }

  /**
   * Does about this much more work, and returns how much it did: less if it has come to its end.
   */
  public long advance(long more, Workers workers) {
    Workers team = workers.forWork((long) SETUP_WORK_PER_ARC * graph.count());

    long before = reported;
    while (work < before + more && fillBatch(before + more) && !team.shouldStop()) {
      packBatch(team);
    }
    reported = work;
    return work - before;
  }

  /** The packing so far, in whole amounts over the denominator. */
  public Cycles cycles() {
    return packed;
  }

  /** The weight that the packing proves. */
  public long weight() {
    return weight;
  }

  public boolean seeksShortCycles() {
    return pass < PATH_LENGTHS.length - 1;
  }

  /** Tops up the batch, from the next pass if this one is over. Returns whether it has any. */
  private boolean fillBatch(long limit) {
    while (pass < PATH_LENGTHS.length) {
      for (; next < cut.length && batch.size() < batchSize && work < limit; next++) {
        if (cutRoom[next] > 0 && searchWork * (cut.length - next) > maxWork) {
          // There is no time to search breadth first for every arc.
          fillDepthFirst(next, searchWork / DEEP_PATIENCE);
        }
        if (cutRoom[next] > 0) {
          batch.add(next);
        }
      }
      if (!batch.isEmpty() || next < cut.length) {
        return !batch.isEmpty();
      }
      next = 0;
      pass++;
      batchSize = seeksShortCycles() ? batchSize : LEAST_BATCH;
    }
    return false;
  }

  private void packBatch(Workers workers) {
    int[] searched = batch.toArray();
    long[] roomBefore = new long[searched.length];
    Arrays.setAll(roomBefore, i -> cutRoom[searched[i]]);
    boolean[] mayHaveMore = new boolean[searched.length];
    for (Cycles found : search(searched, mayHaveMore, workers)) {
      packWhatFits(found);
    }
    batch.clear();
    int thwarted = 0;
    for (int i = 0; i < searched.length; i++) {
      int index = searched[i];
      if (mayHaveMore[i] && cutRoom[index] == roomBefore[i]) {
        thwarted++;
      } else if (mayHaveMore[i] && !seeksShortCycles()) {
        fillDepthFirst(index, DEEP_PATIENCE * batchWork / searched.length);
      }
      if (mayHaveMore[i] && cutRoom[index] > 0) {
        batch.add(index);
      }
    }
    if (!seeksShortCycles()) {
      searchWork += (batchWork / searched.length - searchWork) / 2;
      // Long paths soon get in each other's way.
      boolean crowded = thwarted > searched.length / 8;
      batchSize = crowded ? Math.max(LEAST_BATCH, batchSize / 2) : batchSize + LEAST_BATCH;
    }
  }

  private void fillDepthFirst(int index, long patience) {
    work -= deep.work();
    deep.begin(rank[graph.to()[cut[index]]], rank[graph.from()[cut[index]]]);
    boolean found = true;
    while (found && cutRoom[index] > 0) {
      IntList uncut = deep.next(patience);
      found = !uncut.isEmpty() && pack(index, uncut);
    }
    work += deep.work();
  }

  private Cycles[] search(int[] arcs, boolean[] mayHaveMore, Workers workers) {
    int perTask = Math.min(ARCS_PER_TASK, 1 + arcs.length / ARCS_PER_TASK);
    Cycles[] found = new Cycles[Workers.rangeCount(arcs.length, perTask)];
    IntToLongFunction seek =
        task -> {
          ReturnPaths idle = idleFinders.poll();
          ReturnPaths finder = idle != null ? idle : new ReturnPaths(forward);
          long before = finder.work();
          found[task] = new Cycles();
          for (int i = task * perTask; i < Math.min(arcs.length, (task + 1) * perTask); i++) {
            int head = rank[graph.to()[cut[arcs[i]]]];
            int tail = rank[graph.from()[cut[arcs[i]]]];
            mayHaveMore[i] =
                finder.find(head, tail, PATH_LENGTHS[pass], cutRoom[arcs[i]], arcs[i], found[task]);
          }
          long spent = finder.work() - before;
          idleFinders.add(finder);
          return spent;
        };
    batchWork = workers.forWork(batchWork).sum(found.length, seek);
    work += batchWork;
    return found;
  }

  /** Each find is the index of a cut arc, followed by the uncut arcs of a path. */
  private void packWhatFits(Cycles found) {
    for (int cycle = 0; cycle < found.count(); cycle++) {
      path.clear();
      for (int slot = found.start(cycle) + 1; slot < found.start(cycle + 1); slot++) {
        path.add(found.arc(slot));
      }
      // Uncut arcs are numbered by tail, so this puts the path in order.
      path.sort();
      pack(found.arc(found.start(cycle)), path);
    }
    work += (long) Work.VERTEX * found.size();
  }

  /** Packs as much as fits of the cycle of a cut arc and a path, and tells whether any did. */
  private boolean pack(int index, IntList uncut) {
    long[] room = forward.room();
    long amount = cutRoom[index];
    for (int i = 0; i < uncut.size(); i++) {
      amount = Math.min(amount, room[uncut.get(i)]);
    }
    if (amount > 0) {
      cutRoom[index] -= amount;
      weight += amount;
      packed.extend(cut[index]);
      for (int i = 0; i < uncut.size(); i++) {
        room[uncut.get(i)] -= amount;
        packed.extend(forward.id()[uncut.get(i)]);
      }
      packed.close(amount * denominator);
    }
    return amount > 0;
  }
}
