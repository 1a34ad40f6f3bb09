package dev.arcbreak.reduce;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Joins a vertex to its only predecessor when that arc outweighs all of its out-arcs, since some
 * best order has the two side by side; likewise with an only successor. Joined vertices form a run
 * that counts as one vertex from then on, so a chain of any length goes in one linear pass.
 */
final class Contract implements Step {
  private static final int END = -1;

  /** Of each run, by its new number. */
  private final int[] firstOfRun;

  private final int[] nextInRun;

  /** The run's number for the vertex that the others were joined to, and negative for those. */
  private final int[] runOfHost;

  private Contract(int[] firstOfRun, int[] nextInRun, int[] runOfHost) {
    this.firstOfRun = firstOfRun;
    this.nextInRun = nextInRun;
    this.runOfHost = runOfHost;
  }

  /**
   * The result may have loops and parallel arcs. It is the graph itself unless more than {@code
   * tooFew} vertices can join others.
   */
  static Outcome apply(Arcs arcs, int tooFew, Workers workers) {
    Runs runs = new Runs(arcs, workers);
    runs.joinAll();
    BitSet joining = runs.joining;
    if (joining.cardinality() <= tooFew) {
      return new Outcome(SAME_VERTICES, arcs, 0, (cycles, denominator, sizeLimit) -> cycles);
    }
    int[] runOfHost = new int[arcs.vertexCount()];
    IntList firstOfRun = new IntList();
    for (int v = 0; v < runOfHost.length; v++) {
      runOfHost[v] = runs.host[v] == v ? firstOfRun.size() : -1;
      if (runs.host[v] == v) {
        firstOfRun.add(runs.first[v]);
      }
    }
    Contract step = new Contract(firstOfRun.toArray(), runs.next, runOfHost);
    int[] ids = new int[arcs.count() - joining.cardinality()];
    for (int i = 0, arc = joining.nextClearBit(0); i < ids.length; i++) {
      ids[i] = arc;
      arc = joining.nextClearBit(arc + 1);
    }
    Arcs rest = arcs.select(ids);
    int[] runOf = new int[runOfHost.length];
    Arrays.setAll(runOf, v -> runOfHost[runs.hostOf(v)]);
    workers.runRanges(
        ids.length,
        (first, end) -> {
          for (int arc = first; arc < end; arc++) {
            rest.from()[arc] = runOf[rest.from()[arc]];
            rest.to()[arc] = runOf[rest.to()[arc]];
          }
        });
    Arcs smaller = rest.onVertices(firstOfRun.size());
    return new Outcome(step, smaller, 0, new ContractedCycles(arcs, joining, ids));
  }

  @Override
  public int[] lift(int[] order) {
    int[] lifted = new int[nextInRun.length];
    int count = 0;
    for (int run : order) {
      for (int v = firstOfRun[run]; v != END; v = nextInRun[v]) {
        lifted[count++] = v;
      }
    }
    return lifted;
  }

  @Override
  public int[] project(int[] order) {
    return Orders.translate(order, runOfHost, firstOfRun.length);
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

    Side(Arcs arcs, int[] end) {
      sums = new long[2 * arcs.vertexCount()];
      for (int arc = 0; arc < end.length; arc++) {
        if (arc % PREFETCHED_ARCS == 0 && sums.length > CACHED_SUMS) {
          prefetch(end, arc);
        }
        int at = 2 * end[arc];
        sums[at] += arcs.weight(arc);
        sums[at + 1] = (sums[at + 1] + ONE_ARC) ^ arc;
      }
    }

    /** A loop that only reads has many more cache misses under way at once. */
    private void prefetch(int[] end, int first) {
      long sum = 0;
      for (int arc = first, stop = Math.min(end.length, first + PREFETCHED_ARCS);
          arc < stop;
          arc++) {
        sum += sums[2 * end[arc]];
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

  private static final class Runs {
    final Arcs arcs;
    final Side in;
    final Side out;
    final int[] host;
    final int[] first;
    final int[] last;
    final int[] next;
    final BitSet joining = new BitSet();

    Runs(Arcs arcs, Workers workers) {
      this.arcs = arcs;
      Side[] sides = new Side[2];
      workers.run(2, i -> sides[i] = new Side(arcs, i == 0 ? arcs.to() : arcs.from()));
      in = sides[0];
      out = sides[1];
      host = Orders.identity(arcs.vertexCount());
      first = host.clone();
      last = host.clone();
      next = new int[host.length];
      Arrays.fill(next, END);
    }

    void joinAll() {
      for (int start = 0; start < host.length; start++) {
        // A host that has just grown may now be able to join another.
        int v = start;
        while (v != END && host[v] == v) {
          int grown = join(v, in, out, arcs.from());
          v = grown == END ? join(v, out, in, arcs.to()) : grown;
        }
      }
    }

    private int join(int guest, Side sole, Side other, int[] farEnd) {
      if (sole.degree(guest) != 1 || sole.weight(guest) < other.weight(guest)) {
        return END;
      }
      int arc = sole.soleArc(guest);
      int target = hostOf(farEnd[arc]);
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
