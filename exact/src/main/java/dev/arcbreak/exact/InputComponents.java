package dev.arcbreak.exact;

import dev.arcbreak.engine.Optima;
import dev.arcbreak.engine.Problem;
import dev.arcbreak.engine.Remainders;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.graph.Workers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the minimal optimal cuts of the input: every loop, with any one choice from each strong
 * component. It also settles the digits that the search had rounded away. It cannot use the
 * solver's reductions, which keep the rounded optimum but not every tie.
 */
final class InputComponents {
  /** Cuts that are found are still written out after a stop, as far as that takes no time. */
  private static final long MAX_ARCS_AFTER_STOP = 1_000_000;

  /** A component, with the input's arcs behind each of its own; parallel arcs are cut together. */
  private record Part(ComponentCuts component, int[] vertices, int[] inputArcs, Groups bundles) {}

  private final Arcs input;
  private final IntPredicate kept;
  private final Remainders remainders;
  private final int[] order;
  private final int[] componentOf;
  private final int[] loops;
  private final List<Part> parts = new ArrayList<>();

  InputComponents(Problem problem, Remainders remainders, int[] optimalOrder) {
    this.remainders = remainders;
    order = optimalOrder;
    input = problem.arcs();
    kept = arc -> input.weight(arc) > problem.cuttableWeight();
    loops =
        IntStream.range(0, input.count())
            .filter(arc -> input.from()[arc] == input.to()[arc])
            .toArray();
    Adjacency out = Adjacency.outOf(input);
    StrongComponents components = StrongComponents.find(out);
    componentOf = components.of();
    int[] componentAt = Arrays.stream(optimalOrder).map(v -> componentOf[v]).toArray();
    Groups places = Groups.of(components.count(), componentAt);
    int[] localId = new int[optimalOrder.length];
    for (int component = 0; component < components.count(); component++) {
      if (places.size(component) > 1) {
        int[] members =
            Arrays.stream(places.members(component)).map(i -> optimalOrder[i]).toArray();
        for (int i = 0; i < members.length; i++) {
          localId[members[i]] = i;
        }
        parts.add(partOf(members, localId, out));
      }
    }
  }

  private Part partOf(int[] members, int[] localId, Adjacency out) {
    IntList inputArcs = new IntList();
    IntList bundleOf = new IntList();
    IntList from = new IntList();
    IntList to = new IntList();
    int[] latestInto = new int[members.length];
    Arrays.fill(latestInto, -1);
    for (int v : members) {
      int firstBundle = from.size();
      for (int slot = out.start()[v]; slot < out.start()[v + 1]; slot++) {
        int u = out.neighbour()[slot];
        if (u != v && componentOf[u] == componentOf[v]) {
          if (latestInto[localId[u]] < firstBundle) {
            latestInto[localId[u]] = from.size();
            from.add(localId[v]);
            to.add(localId[u]);
          }
          inputArcs.add(out.arc()[slot]);
          bundleOf.add(latestInto[localId[u]]);
        }
      }
    }
    long[] weights = new long[from.size()];
    BigDecimal[] lost = new BigDecimal[weights.length];
    Arrays.fill(lost, BigDecimal.ZERO);
    BitSet keptBundles = new BitSet();
    for (int i = 0; i < inputArcs.size(); i++) {
      weights[bundleOf.get(i)] += input.weight(inputArcs.get(i));
      if (kept.test(inputArcs.get(i))) {
        keptBundles.set(bundleOf.get(i));
      } else {
        lost[bundleOf.get(i)] =
            lost[bundleOf.get(i)].add(remainders.ofArc().apply(inputArcs.get(i)));
      }
    }
    Arcs arcs = new Arcs(members.length, from.toArray(), to.toArray(), weights);
    return new Part(
        new ComponentCuts(arcs, keptBundles, new TrueWeights(arcs, remainders.unit(), lost)),
        members,
        inputArcs.toArray(),
        Groups.of(weights.length, bundleOf.toArray()));
  }

  /** An order that is optimal by the true weights, or null if it was stopped before the proof. */
  int @Nullable [] lightestOrder(long seed, Workers workers) {
    int[] localRank = new int[order.length];
    for (Part part : parts) {
      int[] lightest = part.component().lightestOrder(seed, workers);
      if (lightest == null) {
        return null;
      }
      for (int i = 0; i < lightest.length; i++) {
        localRank[part.vertices()[lightest[i]]] = i;
      }
    }
    int[] uncut =
        IntStream.range(0, input.count())
            .filter(
                arc -> {
                  int tail = input.from()[arc];
                  int head = input.to()[arc];
                  return componentOf[tail] != componentOf[head]
                      || localRank[tail] < localRank[head];
                })
            .toArray();
    return Topological.closestTo(order, input.select(uncut));
  }

  /** Looks for one cut more than the limit, since that settles whether the list is complete. */
  Optima upTo(int limit, long seed, Workers workers) {
    long combinations = 1;
    for (int i = 0; i < parts.size() && combinations <= limit && !workers.shouldStop(); i++) {
      ComponentCuts component = parts.get(i).component();
      component.trade(limit / combinations + 1, workers);
      combinations *= component.cuts().size();
    }
    int exhausted = 0;
    while (exhausted < parts.size() && combinations <= limit && !workers.shouldStop()) {
      ComponentCuts component = parts.get(exhausted).component();
      long ofOthers = combinations / component.cuts().size();
      boolean proved = component.exhaust(limit / ofOthers + 1, seed, workers);
      combinations = ofOthers * component.cuts().size();
      if (!proved) {
        break;
      }
      exhausted++;
    }
    List<int[]> cuts = new ArrayList<>();
    long arcsSinceStop = 0;
    while (cuts.size() < Math.min(limit, combinations) && arcsSinceStop < MAX_ARCS_AFTER_STOP) {
      int[] cut = combination(cuts.size());
      cuts.add(cut);
      arcsSinceStop += workers.shouldStop() ? cut.length : 0;
    }
    return new Optima(cuts, exhausted == parts.size() && cuts.size() == combinations);
  }

  /** The number's digits choose a cut of each component. */
  private int[] combination(int number) {
    IntList cut = new IntList();
    Arrays.stream(loops).forEach(cut::add);
    int rest = number;
    for (Part part : parts) {
      List<BitSet> choices = part.component().cuts();
      choices.get(rest % choices.size()).stream()
          .flatMap(bundle -> Arrays.stream(part.bundles().members(bundle)))
          .forEach(member -> cut.add(part.inputArcs()[member]));
      rest /= choices.size();
    }
    cut.sort();
    return cut.toArray();
  }
}
