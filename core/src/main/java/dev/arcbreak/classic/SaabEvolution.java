package dev.arcbreak.classic;

import static dev.arcbreak.text.Checks.require;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Rng;
import java.util.stream.IntStream;

/**
 * Recursive bisection by stochastic evolution: Saab, <i>A Fast and Effective Algorithm for the
 * Feedback Arc Set Problem</i>, §4 and §5.
 *
 * <p>It promises no ratio. Each of O(log n) levels makes passes of linear time until they stop
 * paying. It honours weights, measuring its threshold in mean arc weights, and refuses kept arcs.
 * Immutable: each setting returns a new one, or throws {@link IllegalArgumentException}.
 */
public final class SaabEvolution implements Algorithm {
  static final SaabEvolution AS_PUBLISHED = new SaabEvolution(0.6, 10, -1, 2);

  private final double alpha;
  private final int reward;
  private final int threshold;
  private final int step;

  private SaabEvolution(double alpha, int reward, int threshold, int step) {
    this.alpha = alpha;
    this.reward = reward;
    this.threshold = threshold;
    this.step = step;
  }

  /** Sets α, the greatest share of the vertices on one side: from 0.5 to below 1, at first 0.6. */
  public SaabEvolution alpha(double alpha) {
    return new SaabEvolution(Partition.checkedBalance(alpha), reward, threshold, step);
  }

  /** Sets R, the passes that each new best bisection earns: 0 or more, at first 10. */
  public SaabEvolution reward(int reward) {
    require(reward >= 0, "the reward must be 0 or more, not " + reward);
    return new SaabEvolution(alpha, reward, threshold, step);
  }

  /** Sets p₀, the lowest bar that a move's gain may have to clear: 0 or less, at first -1. */
  public SaabEvolution threshold(int threshold) {
    require(threshold <= 0, "the threshold must be 0 or less, not " + threshold);
    return new SaabEvolution(alpha, reward, threshold, step);
  }

  /** Sets δ, by which a pass that keeps the cost lowers the threshold: 0 or more, at first 2. */
  public SaabEvolution step(int step) {
    require(step >= 0, "the step must be 0 or more, not " + step);
    return new SaabEvolution(alpha, reward, threshold, step);
  }

  @Override
  public String name() {
    return "saab-se";
  }

  @Override
  public int[] order(Digraph graph, Run run) {
    Rng random = new Rng(run.seed());
    return Division.order(Inputs.weighted(graph, name()), run, arcs -> bisect(arcs, random, run));
  }

  int[] bisect(Arcs arcs, Rng random, Run run) {
    int[] best = Partition.randomSides(arcs.vertexCount(), random);
    Partition partition = new Partition(Network.of(arcs), best);
    int limit = Partition.sideLimit(best.length, alpha);
    double unit =
        (double) IntStream.range(0, arcs.count()).mapToLong(arcs::weight).sum() / arcs.count();
    int[] moved = new int[best.length];
    long bestCost = partition.cost();
    long p = threshold;
    long counter = 0;
    do {
      long before = partition.cost();
      int moves = 0;
      for (int v = 0; v < best.length; v++) {
        long gain = partition.gain(v);
        if (gain > 0 || (gain > p * unit && gain > drawBar(p, random) * unit)) {
          partition.move(v);
          moved[moves++] = v;
        }
      }
      int larger = partition.largerSide();
      while (partition.size(larger) > limit) {
        if (partition.side(moved[--moves]) == larger) {
          partition.move(moved[moves]);
        }
      }
      if (partition.cost() < bestCost) {
        bestCost = partition.cost();
        best = partition.sides();
        counter -= reward;
      } else {
        counter++;
      }
      p = partition.cost() == before ? p - step : threshold;
    } while (counter <= reward && !run.shouldStop());
    return best;
  }

  /** A whole number from p to 0. */
  private static long drawBar(long p, Rng random) {
    return -(long) (random.nextDouble() * (1 - p));
  }
}
