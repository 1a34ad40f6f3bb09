package dev.arcbreak.bound;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Work;
import java.util.Arrays;

/**
 * A quick lower bound for one strong component. It goes through the arcs that an order cuts, the
 * shortest first, and packs the triangles that each forms with uncut arcs as far as the weights
 * allow; then the squares, and then longer cycles.
 *
 * <p>Threads search for a batch of cut arcs at once, and their finds are packed in a fixed order,
 * so the packing does not depend on the number of threads.
 */
public final class GreedyPacking {
  /** The uncut arcs in a cycle of each pass. */
  private static final int[] PATH_LENGTHS = {2, 3, 12};

  private static final int SETUP_WORK_PER_ARC = 4 * Work.VERTEX;
  private static final int SPAN_SAMPLES = 4096;
  private static final int ARCS_PER_TASK = 32;
  private static final int MAX_BATCH = 4096;

  private final Arcs graph;
  private final int[] rank;
  private final long denominator;
  private final ForwardArcs forward;
  private final int[] cut;
  private final long[] cutRoom;
  private final Cycles packed = new Cycles();
  private final int[] path = new int[PATH_LENGTHS[PATH_LENGTHS.length - 1]];
  private ReturnPaths[] finders = new ReturnPaths[0];
  private final long maxWork;
  private long work;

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
    IntList uncut = new IntList();
    IntList backward = new IntList();
    for (int arc : Orders.arcsSpanning(graph, rank, -maxSpan, maxSpan, workers)) {
      (span(arc) > 0 ? uncut : backward).add(arc);
    }
    forward = ForwardArcs.of(graph, rank, uncut);
    int[] spans = new int[backward.size()];
    Arrays.setAll(spans, i -> -span(backward.get(i)));
    cut = Groups.of(maxSpan + 1, spans).item();
    Arrays.setAll(cut, i -> backward.get(cut[i]));
    cutRoom = new long[cut.length];
    Arrays.setAll(cutRoom, i -> graph.weight(cut[i]));
    work = (long) SETUP_WORK_PER_ARC * (uncut.size() + cut.length);
  }

  private int span(int arc) {
    return rank[graph.to()[arc]] - rank[graph.from()[arc]];
  }

  private int spanOfShortest(double share) {
    if (share >= 1) {
      return rank.length;
    }
    int[] spans = new int[Math.min(SPAN_SAMPLES, graph.count())];
    Arrays.setAll(spans, i -> Math.abs(span((int) ((long) i * graph.count() / spans.length))));
    Arrays.sort(spans);
    return spans[(int) (share * spans.length)];
  }

  /** The work spent so far. */
  public long work() {
    return work;
  }

  /** Packs until the work is spent, and returns the cycles in amounts over the denominator. */
  public Cycles pack(Workers workers) {
    Workers team = workers.forWork((long) SETUP_WORK_PER_ARC * graph.count());
    finders = new ReturnPaths[team.threads()];
    Arrays.setAll(finders, i -> new ReturnPaths(forward));
    for (int maxArcs : PATH_LENGTHS) {
      pass(maxArcs, team);
    }
    return packed;
  }

  private void pass(int maxArcs, Workers workers) {
    // Arcs of one batch compete for paths unawares, which is rare while they are few.
    int batchSize = Math.min(MAX_BATCH, 1 + Math.max(rank.length, cut.length / 16) / 8);
    IntList batch = new IntList();
    int next = 0;
    while (work < maxWork && !workers.shouldStop()) {
      for (; next < cut.length && batch.size() < batchSize; next++) {
        if (cutRoom[next] > 0) {
          batch.add(next);
        }
      }
      if (batch.isEmpty()) {
        return;
      }
      int[] searched = batch.toArray();
      boolean[] sated = new boolean[searched.length];
      for (Cycles found : search(searched, maxArcs, sated, workers)) {
        packWhatFits(found);
      }
      batch.clear();
      for (int i = 0; i < searched.length; i++) {
        // It stopped early for paths that another arc then took, so it may have more.
        if (sated[i] && cutRoom[searched[i]] > 0) {
          batch.add(searched[i]);
        }
      }
    }
  }

  private Cycles[] search(int[] batch, int maxArcs, boolean[] sated, Workers workers) {
    Cycles[] found = new Cycles[(batch.length - 1) / ARCS_PER_TASK + 1];
    int lanes = Math.min(finders.length, found.length);
    work -= findersWork();
    workers.run(
        lanes,
        lane -> {
          for (int task = lane; task < found.length; task += lanes) {
            found[task] = new Cycles();
            int end = Math.min(batch.length, (task + 1) * ARCS_PER_TASK);
            for (int i = task * ARCS_PER_TASK; i < end; i++) {
              int head = rank[graph.to()[cut[batch[i]]]];
              int tail = rank[graph.from()[cut[batch[i]]]];
              sated[i] =
                  finders[lane].find(head, tail, maxArcs, cutRoom[batch[i]], batch[i], found[task]);
            }
          }
        });
    work += findersWork();
    return found;
  }

  private long findersWork() {
    long total = 0;
    for (ReturnPaths finder : finders) {
      total += finder.work();
    }
    return total;
  }

  /** Each find is the index of a cut arc, followed by the uncut arcs of a path. */
  private void packWhatFits(Cycles found) {
    long[] room = forward.room();
    for (int cycle = 0; cycle < found.count(); cycle++) {
      int index = found.arc(found.start(cycle));
      int length = found.start(cycle + 1) - found.start(cycle) - 1;
      long amount = cutRoom[index];
      for (int i = 0; i < length; i++) {
        path[i] = found.arc(found.start(cycle) + 1 + i);
        amount = Math.min(amount, room[path[i]]);
      }
      if (amount > 0) {
        // Uncut arcs are numbered by tail, so this puts the path in order.
        Arrays.sort(path, 0, length);
        cutRoom[index] -= amount;
        packed.extend(cut[index]);
        for (int i = 0; i < length; i++) {
          room[path[i]] -= amount;
          packed.extend(forward.id()[path[i]]);
        }
        packed.close(amount * denominator);
      }
    }
    work += (long) Work.VERTEX * found.size();
  }
}
