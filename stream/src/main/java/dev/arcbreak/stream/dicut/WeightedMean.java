package dev.arcbreak.stream.dicut;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.stream.frame.Run;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A rule's mean score over all arcs, from those that a vertex sample can score. Each is weighted by
 * the inverse of the chance that the sample holds the vertices it needs (Horvitz and Thompson), and
 * the weights are normalised, as in the paper's Algorithm 1.
 */
final class WeightedMean {
  /** Scores are summed as whole multiples of one over this, which add up alike in any order. */
  private static final double ONE = 1 << 30;

  interface Rule {
    /** Returns an arc's score, or NaN if the sample cannot tell. */
    double score(int tail, int head);
  }

  private interface Visitor {
    void visit(double score, IntList needed);
  }

  private final VertexSamplePass.Sample sample;
  private final Rule rule;
  private final Consumer<IntList> closure;
  private long scored;
  private double arcs;
  private double total;

  /** The closure adds to a scored arc's two ends the other vertices that its score needs. */
  WeightedMean(VertexSamplePass.Sample sample, Rule rule, Consumer<IntList> closure) {
    this.closure = closure;
    this.sample = sample;
    this.rule = rule;
    Map<Integer, long[]> bySize = new TreeMap<>();
    forEachScored(
        (score, needed) -> {
          long[] sums = bySize.computeIfAbsent(needed.size(), size -> new long[2]);
          sums[0]++;
          sums[1] += Math.round(score * ONE);
        });
    bySize.forEach(
        (size, sums) -> {
          scored += sums[0];
          arcs += (double) sums[0] * weightOf(size);
          total += (double) sums[1] / ONE * weightOf(size);
        });
  }

  /** The unbiased estimate of the scores' sum. */
  double total() {
    return total;
  }

  /** The mean; one half if no arc could be scored. */
  double value() {
    return scored == 0 ? Estimate.UNKNOWN.value() : total / arcs;
  }

  /** Bounds the variance by that which each vertex causes alone (Efron and Stein). */
  Estimate estimate() {
    if (scored == 0) {
      return Estimate.UNKNOWN;
    } else if (sample.rate == 1) {
      return new Estimate(value(), 0, 0);
    }
    return new Estimate(value(), Math.sqrt(spread(1, -value())), spread(0, 1));
  }

  /**
   * Sums a linear function of the scores at each vertex that they need, and adds up the squares.
   */
  private double spread(double slope, double offset) {
    double[] sums = new double[sample.vertices.size()];
    forEachScored(
        (score, needed) -> {
          double term = (slope * score + offset) * weightOf(needed.size()) / arcs;
          for (int i = 0; i < needed.size(); i++) {
            sums[needed.get(i)] += term;
          }
        });
    return (1 - sample.rate) * Arrays.stream(sums).map(sum -> sum * sum).sum();
  }

  private double weightOf(int needed) {
    return StrictMath.pow(sample.rate, -needed);
  }

  private void forEachScored(Visitor visitor) {
    IntList needed = new IntList();
    for (int arc = 0; arc < sample.arcs.size(); arc++) {
      Run.stopIfInterrupted();
      int tail = sample.vertices.find(sample.arcs.from(arc));
      int head = sample.vertices.find(sample.arcs.to(arc));
      double score = rule.score(tail, head);
      if (!Double.isNaN(score)) {
        needed.clear();
        needed.add(tail);
        needed.add(head);
        if (sample.rate < 1) {
          closure.accept(needed);
        }
        visitor.visit(score, needed);
      }
    }
  }
}
