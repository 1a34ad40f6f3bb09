package dev.arcbreak.stream.rank;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.stream.util.Hashes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Baweja, Jia and Woodruff's Algorithms 2 to 4, on whatever samples the budget bought. */
final class Recursion {
  /** A move must gain this many standard deviations of pure noise; ours, for small samples. */
  private static final double NOISE_GUARD = 3;

  private final int[] order;
  private final int[] positions;
  private final int[] displacements;
  private final Samples samples;
  private final int[] partners;
  private final double epsilon;
  private final double theta;
  private final long salt;
  private long moves;

  /** Works on the order in place. */
  Recursion(int[] order, Samples samples, double epsilon, long salt) {
    this.order = order;
    this.positions = Orders.ranksOf(order);
    this.displacements = new int[order.length];
    this.samples = samples;
    this.partners = new int[samples.largestSet()];
    this.epsilon = epsilon;
    this.theta = epsilon * StrictMath.log(2) / StrictMath.log(Math.max(2, order.length));
    this.salt = salt;
  }

  long moves() {
    return moves;
  }

  /**
   * Algorithm 2, Recurse. Nodes that have shrunk to {@code stopSize} go to {@code reached}, and
   * those whose cost is quadratic, the cases for AddApproxMFAS, go to {@code dense}.
   */
  void descend(Node root, double stopSize, List<Node> reached, List<Node> dense) {
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      int size = node.size();
      if (size <= Math.max(1, stopSize)) {
        reached.add(node);
      } else if (estimatedCost(node) >= epsilon * epsilon * size * size) {
        dense.add(node);
      } else {
        approxLocalImprove(node);
        int least = (size + 2) / 3;
        long hash = Hashes.of(salt, node.start(), node.end());
        int split = node.start() + least + Hashes.below(hash, size - 2 * least + 1);
        pending.push(new Node(split, node.end()));
        pending.push(new Node(node.start(), split));
      }
    }
  }

  /** Definition 2, scaled by the node's own pairs. */
  private double estimatedCost(Node node) {
    long sampled = 0;
    long backward = 0;
    for (int position = node.start(); position < node.end(); position++) {
      int count = partnersIn(node, position, 0);
      sampled += count;
      for (int i = 0; i < count; i++) {
        backward += (partners[i] / 2 < position) == (partners[i] % 2 == 1) ? 1 : 0;
      }
    }
    return (double) backward / Math.max(1, sampled) * Field.pairs(node.size());
  }

  /** Algorithm 4. Each round reads a fresh set, and the two halves of the vertices take turns. */
  void approxLocalImprove(Node node) {
    long halves = Hashes.of(~salt, node.start(), node.end());
    for (int round = 0; round < Samples.SETS; round++) {
      for (int position = node.start(); position < node.end(); position++) {
        boolean hasTurn = Hashes.below(Hashes.of(halves, order[position]), 2) == round % 2;
        displacements[position] = hasTurn ? bestMove(node, position, round) : 0;
        moves += displacements[position] != 0 ? 1 : 0;
      }
      Moves.apply(order, node.start(), node.end(), displacements);
      for (int position = node.start(); position < node.end(); position++) {
        positions[order[position]] = position;
      }
    }
  }

  /** Algorithm 3, GetMoves: the displacement of the best move that is long and gains enough. */
  private int bestMove(Node node, int position, int set) {
    int count = partnersIn(node, position, set);
    Arrays.sort(partners, 0, count);
    int firstAfter = -Arrays.binarySearch(partners, 0, count, 2 * position) - 1;
    int bestGain = 0;
    int best = 0;
    for (int step = -1; step <= 1; step += 2) {
      int gain = 0;
      int passed = 0;
      for (int i = step < 0 ? firstAfter - 1 : firstAfter; i >= 0 && i < count; i += step) {
        gain += partners[i] % 2 == 1 ? -step : step;
        passed++;
        int displacement = partners[i] / 2 - position;
        if (gain > bestGain
            && Math.abs(displacement) >= theta * node.size()
            && gain > theta * passed
            && gain > NOISE_GUARD * Math.sqrt(passed)) {
          bestGain = gain;
          best = displacement;
        }
      }
    }
    return best;
  }

  /** Lists the partners inside the node, as twice their position plus one where beaten. */
  private int partnersIn(Node node, int position, int set) {
    int count = samples.partners(order[position], set, partners);
    int inside = 0;
    for (int i = 0; i < count; i++) {
      int place = positions[partners[i] / 2];
      if (node.holds(place)) {
        partners[inside++] = 2 * place + partners[i] % 2;
      }
    }
    return inside;
  }
}
