package dev.arcbreak.reduce;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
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

  /** The result may have loops and parallel arcs. */
  static Outcome apply(Arcs arcs) {
    Runs runs = new Runs(arcs);
    runs.joinAll();
    int[] runOfHost = new int[arcs.vertexCount()];
    IntList firstOfRun = new IntList();
    for (int v = 0; v < runOfHost.length; v++) {
      runOfHost[v] = runs.host[v] == v ? firstOfRun.size() : -1;
      if (runs.host[v] == v) {
        firstOfRun.add(runs.first[v]);
      }
    }
    Contract step = new Contract(firstOfRun.toArray(), runs.next, runOfHost);
    BitSet joining = runs.joining;
    if (joining.isEmpty()) {
      return new Outcome(step, arcs, 0, (cycles, denominator, sizeLimit) -> cycles);
    }
    int[] ids = new int[arcs.count() - joining.cardinality()];
    for (int i = 0, arc = joining.nextClearBit(0); i < ids.length; i++) {
      ids[i] = arc;
      arc = joining.nextClearBit(arc + 1);
    }
    Arcs rest = arcs.select(ids);
    for (int arc = 0; arc < ids.length; arc++) {
      rest.from()[arc] = runOfHost[runs.hostOf(rest.from()[arc])];
      rest.to()[arc] = runOfHost[runs.hostOf(rest.to()[arc])];
    }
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
    final int[] degree;
    final long[] weight;
    final int[] xorOfIds;

    Side(Arcs arcs, int[] end) {
      degree = new int[arcs.vertexCount()];
      weight = new long[arcs.vertexCount()];
      xorOfIds = new int[arcs.vertexCount()];
      for (int arc = 0; arc < end.length; arc++) {
        degree[end[arc]]++;
        weight[end[arc]] += arcs.weight(arc);
        xorOfIds[end[arc]] ^= arc;
      }
    }

    void absorb(int host, int guest, int arc, long arcWeight) {
      degree[host] += degree[guest] - 1;
      weight[host] += weight[guest] - arcWeight;
      xorOfIds[host] ^= xorOfIds[guest] ^ arc;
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

    Runs(Arcs arcs) {
      this.arcs = arcs;
      in = new Side(arcs, arcs.to());
      out = new Side(arcs, arcs.from());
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
      if (sole.degree[guest] != 1 || sole.weight[guest] < other.weight[guest]) {
        return END;
      }
      int arc = sole.xorOfIds[guest];
      int target = hostOf(farEnd[arc]);
      if (target == guest) {
        return END;
      }
      other.absorb(target, guest, arc, sole.weight[guest]);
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
