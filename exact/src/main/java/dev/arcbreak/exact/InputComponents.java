package dev.arcbreak.exact;

import dev.arcbreak.engine.Optima;
import dev.arcbreak.engine.RoundedOptimum;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Parts;
import dev.arcbreak.graph.StrongComponents;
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
  private record Part(ComponentCuts component, int number, Groups bundles) {}

  private final Arcs input;
  private final IntPredicate kept;
  private final RoundedOptimum optimum;
  private final Parts components;
  private final int[] loops;
  private final List<Part> parts = new ArrayList<>();

  InputComponents(RoundedOptimum optimum) {
    this.optimum = optimum;
    input = optimum.problem().arcs();
    kept = arc -> input.weight(arc) > optimum.problem().cuttableWeight();
    loops = IntList.where(input.count(), arc -> input.from()[arc] == input.to()[arc]);
    StrongComponents strong = StrongComponents.find(input);
    components = Parts.of(input, strong.count(), strong.of(), optimum.order());
    for (int component : IntList.where(strong.count(), c -> components.vertices().size(c) > 1)) {
      parts.add(partOf(component));
    }
  }

  private Part partOf(int component) {
    int[] inner = components.inner().members(component);
    int[] ids = IntList.filter(inner, arc -> input.from()[arc] != input.to()[arc]);
    Arcs local = components.graphOf(component, ids);
    Groups parallel = Groups.parallel(local);
    Groups bundles = new Groups(parallel.start(), Orders.pick(ids, parallel.item()));
    Arcs arcs = Arcs.blank(local.vertexCount(), bundles.count(), Long.MAX_VALUE);
    BigDecimal[] lost = new BigDecimal[arcs.count()];
    BitSet keptBundles = new BitSet();
    for (int bundle = 0; bundle < lost.length; bundle++) {
      int[] members = bundles.members(bundle);
      int first = parallel.first(bundle);
      arcs.set(
          bundle,
          local.from()[first],
          local.to()[first],
          Arrays.stream(members).mapToLong(input::weight).sum());
      keptBundles.set(bundle, Arrays.stream(members).anyMatch(kept));
      lost[bundle] =
          Arrays.stream(members)
              .filter(kept.negate())
              .mapToObj(optimum.remainderOf())
              .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
    TrueWeights weights = new TrueWeights(arcs, optimum.unit(), lost);
    return new Part(new ComponentCuts(arcs, keptBundles, weights), component, bundles);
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
    return Topological.closestTo(optimum.order(), input, Orders.setOf(Orders.cutOf(input, joined)));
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
          .forEach(cut::add);
      rest /= choices.size();
    }
    cut.sort();
    return cut.toArray();
  }
}
