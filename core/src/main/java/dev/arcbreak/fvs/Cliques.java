package dev.arcbreak.fvs;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Of vertices that are all partners, at most one stays. So a partition into such cliques proves a
 * bound: the weight of all vertices but the heaviest of each.
 */
public final class Cliques {
  private static final int NONE = -1;

  private final VertexGraph graph;
  private final Rng random = new Rng(0);
  private final long totalWeight;
  private Groups partition;
  private long bound;

  /** Begins with each vertex alone. */
  public Cliques(VertexGraph graph) {
    this.graph = graph;
    totalWeight = Arrays.stream(graph.weight()).sum();
    partition = Groups.of(graph.vertexCount(), Orders.identity(graph.vertexCount()));
  }

  public VertexGraph graph() {
    return graph;
  }

  public long bound() {
    return bound;
  }

  /** A cycle has two vertices or more, so no packing proves over half of all weight. */
  public boolean outdoCycles() {
    return 2 * bound >= totalWeight;
  }

  public Groups partition() {
    return partition;
  }

  /**
   * Takes the cliques in random order, and puts each of their vertices in the first new clique that
   * it fits. That never makes more of them, and now and then fewer. Returns the work done.
   */
  public long regroup() {
    int[] start = graph.partners().start();
    int[] partner = graph.partners().item();
    int[] turns = Orders.identity(partition.count());
    random.shuffle(turns);
    int[] cliqueOf = new int[graph.vertexCount()];
    Arrays.fill(cliqueOf, NONE);
    int[] size = new int[turns.length];
    int[] met = new int[turns.length];
    long[] heaviest = new long[turns.length];
    int count = 0;
    long proved = 0;
    for (int old : turns) {
      for (int i = partition.start()[old]; i < partition.start()[old + 1]; i++) {
        int vertex = partition.item()[i];
        int chosen = count;
        for (int slot = start[vertex]; slot < start[vertex + 1]; slot++) {
          int clique = cliqueOf[partner[slot]];
          if (clique != NONE && ++met[clique] == size[clique]) {
            chosen = Math.min(chosen, clique);
          }
        }
        for (int slot = start[vertex]; slot < start[vertex + 1]; slot++) {
          met[Math.max(0, cliqueOf[partner[slot]])] = 0;
        }
        count = Math.max(count, chosen + 1);
        cliqueOf[vertex] = chosen;
        size[chosen]++;
        proved += Math.min(heaviest[chosen], graph.weight()[vertex]);
        heaviest[chosen] = Math.max(heaviest[chosen], graph.weight()[vertex]);
      }
    }
    if (proved >= bound) {
      bound = proved;
      partition = Groups.of(count, cliqueOf);
    }
    return 30L * cliqueOf.length + 4L * partner.length;
  }

  /** Maximal cliques that hold every two partners, unless the workers say stop first. */
  public List<int[]> cover(Workers workers) {
    Groups partners = graph.partners();
    List<int[]> cliques = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int vertex = 0; vertex < partners.count() && !workers.shouldStop(); vertex++) {
      for (int slot = partners.start()[vertex]; slot < partners.start()[vertex + 1]; slot++) {
        int other = partners.item()[slot];
        if (!covered.get(slot) && partners.size(vertex) <= partners.size(other)) {
          int[] clique = grow(vertex, other);
          cliques.add(clique);
          for (int member : clique) {
            Arrays.stream(clique)
                .filter(v -> v != member)
                .forEach(v -> covered.set(graph.slotOf(member, v)));
          }
        }
      }
    }
    return cliques;
  }

  private int[] grow(int vertex, int partner) {
    IntList clique = new IntList();
    clique.add(vertex);
    int[] fitting = graph.partners().members(vertex);
    for (int next = partner; next != NONE; ) {
      int added = next;
      clique.add(added);
      fitting = IntList.filter(fitting, other -> graph.arePartners(added, other));
      next = fitting.length == 0 ? NONE : fitting[random.nextInt(fitting.length)];
    }
    return clique.toArray();
  }
}
