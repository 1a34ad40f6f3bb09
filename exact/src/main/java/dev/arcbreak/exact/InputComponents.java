package dev.arcbreak.exact;

import dev.arcbreak.engine.Optima;
import dev.arcbreak.engine.Problem;
import dev.arcbreak.engine.Remainders;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Parts;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.graph.Workers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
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
  private record Part(ComponentCuts component, int number, int[] inputArcs, Groups bundles) {}

  private final Arcs input;
  private final IntPredicate kept;
  private final Remainders remainders;
  private final int[] order;
  private final Parts components;
  private final int[] loops;
  private final List<Part> parts = new ArrayList<>();

  InputComponents(Problem problem, Remainders remainders, int[] optimalOrder) {
    this.remainders = remainders;
    order = optimalOrder;
    input = problem.arcs();
    kept = arc -> input.weight(arc) > problem.cuttableWeight();
    loops = IntList.where(input.count(), arc -> input.from()[arc] == input.to()[arc]);
    components = Parts.strong(input, optimalOrder);
    for (int component :
        IntList.filter(components.occupied(), c -> components.vertices().size(c) > 1)) {
      parts.add(partOf(component));
    }
  }

  private Part partOf(int component) {
    int[] ids = components.inner().members(component);
    Adjacency out = Adjacency.outOf(components.graphOf(component));
    IntList inputArcs = new IntList();
    IntList bundleOf = new IntList();
    IntList from = new IntList();
    IntList to = new IntList();
    int[] latestInto = new int[out.vertexCount()];
    Arrays.fill(latestInto, -1);
    for (int v = 0; v < latestInto.length; v++) {
      int firstBundle = from.size();
      for (int slot = out.start()[v]; slot < out.start()[v + 1]; slot++) {
        int u = out.neighbour()[slot];
        if (u != v) {
          if (latestInto[u] < firstBundle) {
            latestInto[u] = from.size();
            from.add(v);
            to.add(u);
          }
          inputArcs.add(ids[out.arc()[slot]]);
          bundleOf.add(latestInto[u]);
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
    Arcs arcs = new Arcs(latestInto.length, from.toArray(), to.toArray(), weights);
    return new Part(
        new ComponentCuts(arcs, keptBundles, new TrueWeights(arcs, remainders.unit(), lost)),
        component,
        inputArcs.toArray(),
        Groups.of(weights.length, bundleOf.toArray()));
  }

  /** An order that is optimal by the true weights, or null if it was stopped before the proof. */
  int @Nullable [] lightestOrder(long seed, Workers workers) {
    int[] joined = components.vertices().item().clone();
    for (Part part : parts) {
      int[] lightest = part.component().lightestOrder(seed, workers);
      if (lightest == null) {
        return null;
      }
      int[] lifted = Orders.pick(components.vertices().members(part.number()), lightest);
      System.arraycopy(
          lifted, 0, joined, components.vertices().start()[part.number()], lifted.length);
    }
    return Topological.closestTo(order, input, Orders.setOf(Orders.cutOf(input, joined)));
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
