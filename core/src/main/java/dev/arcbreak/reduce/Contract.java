package dev.arcbreak.reduce;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Runs;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Joins a vertex to its only predecessor when that arc outweighs all of its out-arcs, since some
 * best order has the two side by side; likewise with an only successor. Joined vertices form a run
 * that counts as one vertex from then on, so a chain of any length goes in one linear pass.
 *
 * @param hosts for each run, the vertex that the others were joined to
 * @param joining the arcs that vanish inside the runs
 */
record Contract(Runs runs, int[] hosts, BitSet joining) implements Step {
  private static final int END = Runs.END;

  /**
   * The result may have loops and parallel arcs. It is null unless more than {@code tooFew}
   * vertices can join others.
   */
  static @Nullable Outcome apply(Arcs arcs, int tooFew, Workers workers) {
    Contract step = new Joiner(arcs, workers).joinAll();
    if (step.joining.cardinality() <= tooFew) {
      return null;
    }
    ArcGroups out = ArcGroups.of(arcs, step.runs.count(), step.key(), workers);
    return new Outcome(step, out.asOutArcs(), 0);
  }

  private ArcGroups.Key key() {
    return ArcGroups.Key.renaming(runs.numbers(), joining);
  }

  @Override
  public Cycles liftCycles(
      Arcs larger, Arcs smaller, Cycles cycles, long denominator, int sizeLimit) {
    int[] ids = key().ids(larger, runs.count());
    return new ContractedCycles(larger, joining, ids).lift(cycles, sizeLimit);
  }

  @Override
  public int[] lift(int[] order) {
    return runs.expand(order);
  }

  @Override
  public int[] project(int[] order) {
    return Orders.translate(order, Orders.placesIn(hosts, order.length));
  }

  /** One side of every run: how many arcs, how heavy, and which one if there is only one. */
  private static final class Side {
    private static final long ONE_ARC = 1L << Integer.SIZE;
    private static final int PREFETCHED_ARCS = 256;
    private static final int CACHED_SUMS = 1 << 17;

    /** For each run its weight, and then its degree above the XOR of its arcs: one cache line. */
    private final long[] sums;

    /** Keeps the compiler from dropping the reads of {@link #prefetch}. */
    @SuppressWarnings("UnusedVariable")
    private long prefetched;

    Side(Arcs arcs, boolean entering) {
      sums = new long[2 * arcs.vertexCount()];
      for (int first = 0; first < arcs.count(); first += PREFETCHED_ARCS) {
        int end = Math.min(arcs.count(), first + PREFETCHED_ARCS);
        int[] runs = entering ? arcs.heads(first, end) : arcs.tails(first, end);
        if (entering && sums.length > CACHED_SUMS) {
          prefetch(runs);
        }
        for (int arc = first; arc < end; arc++) {
          int at = 2 * runs[arc - first];
          sums[at] += arcs.weight(arc);
          sums[at + 1] = (sums[at + 1] + ONE_ARC) ^ arc;
        }
      }
    }

    /** A loop that only reads has many more cache misses under way at once. */
    private void prefetch(int[] runs) {
      long sum = 0;
      for (int run : runs) {
        sum += sums[2 * run];
      }
      prefetched = sum;
    }

    long weight(int run) {
      return sums[2 * run];
    }

    long degree(int run) {
      return sums[2 * run + 1] >> Integer.SIZE;
    }

    int soleArc(int run) {
      return (int) sums[2 * run + 1];
    }

    void absorb(int host, int guest, int arc, long arcWeight) {
      sums[2 * host] += weight(guest) - arcWeight;
      sums[2 * host + 1] += (degree(guest) - 1) * ONE_ARC;
      sums[2 * host + 1] ^= soleArc(guest) ^ arc;
    }
  }

  private static final class Joiner {
    final Arcs arcs;
    final Side in;
    final Side out;
    final int[] host;
    final int[] first;
    final int[] last;
    final int[] next;
    final BitSet joining = new BitSet();

    Joiner(Arcs arcs, Workers workers) {
      this.arcs = arcs;
      Side[] sides = new Side[2];
      workers.run(2, i -> sides[i] = new Side(arcs, i == 0));
      in = sides[0];
      out = sides[1];
      host = Orders.identity(arcs.vertexCount());
      first = host.clone();
      last = host.clone();
      next = new int[host.length];
      Arrays.fill(next, END);
    }

    Contract joinAll() {
      for (int start = 0; start < host.length; start++) {
        // A host that has just grown may now be able to join another.
        int v = start;
        while (v != END && host[v] == v) {
          int grown = join(v, in, out);
          v = grown == END ? join(v, out, in) : grown;
        }
      }
      int[] hosts = IntList.where(host.length, v -> host[v] == v);
      return new Contract(new Runs(Orders.pick(first, hosts), next), hosts, joining);
    }

    private int join(int guest, Side sole, Side other) {
      if (sole.degree(guest) != 1 || sole.weight(guest) < other.weight(guest)) {
        return END;
      }
      int arc = sole.soleArc(guest);
      int target = hostOf(sole == in ? arcs.tail(arc) : arcs.to()[arc]);
      if (target == guest) {
        return END;
      }
      other.absorb(target, guest, arc, sole.weight(guest));
      int before = sole == in ? target : guest;
      int after = sole == in ? guest : target;
      next[last[before]] = first[after];
      first[target] = first[before];
      last[target] = last[after];
      host[guest] = target;
      joining.set(arc);
      return target;
    }

    int hostOf(int vertex) {
      int v = vertex;
      while (host[v] != v) {
        host[v] = host[host[v]];
        v = host[v];
      }
      return v;
    }
  }
}
