package dev.arcbreak.reduce;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;

/**
 * Drops the arcs between strong components, and the vertices that are left without arcs. The
 * vertices of each remaining component get consecutive numbers.
 *
 * @param sequence every vertex of the larger graph, component by component
 * @param places where each remaining component begins in the sequence
 * @param borders the first new number of each, and then the number of remaining vertices
 */
record Split(int[] sequence, int[] places, int[] borders) implements Step {
  private static final int DROPPED = -1;

  /** The graph must have no loops. The result is sorted by tail. */
  static Outcome apply(Arcs arcs, Workers workers) {
    Split split = of(StrongComponents.find(arcs, workers));
    int count = split.remaining();
    boolean whole = count == arcs.vertexCount() && split.places.length == 1;
    ArcGroups out =
        whole ? ArcGroups.outOf(arcs, workers) : ArcGroups.of(arcs, count, split.key(), workers);
    return new Outcome(split, out.asOutArcs(), 0);
  }

  private static Split of(StrongComponents components) {
    Groups members = Groups.of(components.count(), components.of());
    int[] places = IntList.where(members.count(), c -> members.size(c) > 1);
    int[] borders = new int[places.length + 1];
    for (int i = 0; i < places.length; i++) {
      borders[i + 1] = borders[i] + members.size(places[i]);
    }
    return new Split(members.item(), Orders.pick(members.start(), places), borders);
  }

  int remaining() {
    return borders[places.length];
  }

  /** Of each remaining vertex, by its new number. */
  int[] componentOf() {
    int[] componentOf = new int[remaining()];
    for (int component = 0; component < places.length; component++) {
      Arrays.fill(componentOf, borders[component], borders[component + 1], component);
    }
    return componentOf;
  }

  private int oldId(int component, int v) {
    return sequence[places[component] + v - borders[component]];
  }

  private int[] newIds() {
    int[] newId = new int[sequence.length];
    Arrays.fill(newId, DROPPED);
    for (int component = 0; component < places.length; component++) {
      for (int v = borders[component]; v < borders[component + 1]; v++) {
        newId[oldId(component, v)] = v;
      }
    }
    return newId;
  }

  private ArcGroups.Key key() {
    int[] newId = newIds();
    int[] componentOf = componentOf();
    return (firstArc, tails, heads) -> {
      for (int i = 0; i < tails.length; i++) {
        heads[i] = newId[heads[i]];
      }
      for (int i = 0; i < tails.length; i++) {
        int tail = newId[tails[i]] | heads[i] >> 31;
        // An arc that leaves its component leads to a later one.
        tails[i] = tail != DROPPED && heads[i] < borders[componentOf[tail] + 1] ? tail : DROPPED;
      }
    };
  }

  @Override
  public int[] lift(int[] order) {
    int[] lifted = sequence.clone();
    int[] next = places.clone();
    int[] components = Orders.pick(componentOf(), order);
    for (int i = 0; i < order.length; i++) {
      lifted[next[components[i]]++] = oldId(components[i], order[i]);
    }
    return lifted;
  }

  @Override
  public int[] project(int[] order) {
    return Orders.translate(order, newIds());
  }

  @Override
  public Cycles liftCycles(
      Arcs larger, Arcs smaller, Cycles cycles, long denominator, int sizeLimit) {
    Cycles lifted = new Cycles();
    int[] ids = key().ids(larger, remaining());
    lifted.addAll(cycles, arc -> ids[arc]);
    return lifted;
  }
}
