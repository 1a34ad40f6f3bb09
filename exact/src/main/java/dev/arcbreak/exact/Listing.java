package dev.arcbreak.exact;

import dev.arcbreak.engine.Optima;
import dev.arcbreak.engine.Problem;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.graph.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Lists the minimal optimal cuts of the input: every loop, with any one choice from each strong
 * component. It cannot use the solver's reductions, which keep the optimum but not every tie.
 */
final class Listing {
  /** Cuts that are found are still written out after a stop, as far as that takes no time. */
  private static final long MAX_ARCS_AFTER_STOP = 1_000_000;

  /** A piece, with the input's arcs behind each of its own; parallel arcs are cut together. */
  private record Part(Piece piece, int[] inputArcs, Groups bundles) {}

  private final Arcs input;
  private final IntPredicate kept;
  private final int[] loops;
  private final List<Part> parts = new ArrayList<>();

  Listing(Problem problem, IntPredicate rounded, int[] optimalOrder) {
    input = problem.arcs();
    // The optimum is a sum of weights that lost nothing to rounding, so no other arc can tie.
    kept = arc -> input.weight(arc) > problem.cuttableWeight() || rounded.test(arc);
    loops =
        IntStream.range(0, input.count())
            .filter(arc -> input.from()[arc] == input.to()[arc])
            .toArray();
    Adjacency out = Adjacency.outOf(input);
    StrongComponents components = StrongComponents.find(out);
    int[] componentAt = Arrays.stream(optimalOrder).map(v -> components.of()[v]).toArray();
    Groups places = Groups.of(components.count(), componentAt);
    int[] localId = new int[optimalOrder.length];
    for (int component = 0; component < components.count(); component++) {
      if (places.size(component) > 1) {
        int[] members =
            Arrays.stream(places.members(component)).map(i -> optimalOrder[i]).toArray();
        for (int i = 0; i < members.length; i++) {
          localId[members[i]] = i;
        }
        parts.add(partOf(members, localId, components.of(), out));
      }
    }
  }

  private Part partOf(int[] members, int[] localId, int[] componentOf, Adjacency out) {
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
    BitSet keptBundles = new BitSet();
    for (int i = 0; i < inputArcs.size(); i++) {
      weights[bundleOf.get(i)] += input.weight(inputArcs.get(i));
      if (kept.test(inputArcs.get(i))) {
        keptBundles.set(bundleOf.get(i));
      }
    }
    return new Part(
        new Piece(new Arcs(members.length, from.toArray(), to.toArray(), weights), keptBundles),
        inputArcs.toArray(),
        Groups.of(weights.length, bundleOf.toArray()));
  }

  /** Looks for one cut more than the limit, since that settles whether the list is complete. */
  Optima upTo(int limit, long seed, Workers workers) {
    long combinations = 1;
    for (int i = 0; i < parts.size() && combinations <= limit && !workers.shouldStop(); i++) {
      Piece piece = parts.get(i).piece();
      piece.trade(limit / combinations + 1, workers);
      combinations *= piece.cuts().size();
    }
    int exhausted = 0;
    while (exhausted < parts.size() && combinations <= limit && !workers.shouldStop()) {
      Piece piece = parts.get(exhausted).piece();
      long ofOthers = combinations / piece.cuts().size();
      boolean proved = piece.exhaust(limit / ofOthers + 1, seed, workers);
      combinations = ofOthers * piece.cuts().size();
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

  /** The number's digits choose a cut of each piece. */
  private int[] combination(int number) {
    IntList cut = new IntList();
    Arrays.stream(loops).forEach(cut::add);
    int rest = number;
    for (Part part : parts) {
      List<BitSet> choices = part.piece().cuts();
      choices.get(rest % choices.size()).stream()
          .flatMap(bundle -> Arrays.stream(part.bundles().members(bundle)))
          .forEach(member -> cut.add(part.inputArcs()[member]));
      rest /= choices.size();
    }
    cut.sort();
    return cut.toArray();
  }
}
