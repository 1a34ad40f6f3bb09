package dev.arcbreak.dense;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a cheap order of a dense component: the linear ordering problem.
 *
 * <p>It anneals a population by moves of one vertex, then breeds it by crossover and descent, under
 * a minimum distance between members that falls with the budget. That rule of survival is the idea
 * of Lugo, Segura and Miranda (2021); the annealing, the mix of crossovers and the shortened scans
 * are not theirs.
 *
 * <p>It promises no ratio, only an order no worse than the start. It takes n<sup>2</sup> time and
 * words of memory to set up, and then the work that it is given. It accepts graphs without loops,
 * parallel or opposite arcs, whose positive weights add up to less than 2<sup>62</sup>. The answer
 * depends on the seed and the sequence of calls alone, unless the workers are told to stop.
 */
public final class DenseSearch implements Search {
  /** The matrix of this many vertices takes 288 MB. */
  private static final int MOST_VERTICES = 6000;

  /** The least share of the pairs of vertices that an arc must join. */
  private static final double LEAST_DENSITY = 0.1;

  /** Short lists of arcs are searched better as they are, unless they fill much of the matrix. */
  private static final int LEAST_ARCS_PER_VERTEX = 10;

  private static final double AMPLE_DENSITY = 0.4;

  /** What one step of this package's own counts of work takes, compiling included. */
  static final int NANOS_PER_STEP = 2;

  /**
   * While the budget left is this many times the work done, short runs come first. They keep a good
   * answer at hand should the caller stop early, and show how large the budget is.
   */
  private static final int FINAL_RUN_RATIO = 60;

  private static final int SHORT_RUN_GROWTH = 4;

  private final Margins margins;
  private final Cooling cooling;
  private final Rng rng;
  private final Arrangement best;

  private long workDone;
  private double firstProgress;

  private @Nullable Evolution run;
  private long shortRunBudget;
  private long shortRunWork;

  /** The progress at which the run that takes all the remaining budget began, or -1 before it. */
  private double finalRunStart = -1;

  public DenseSearch(Arcs component, int[] startOrder, long seed) {
    margins = Margins.of(component);
    rng = new Rng(seed);
    cooling = new Cooling(margins, rng);
    best = new Arrangement(margins, startOrder, Orders.costOf(component, startOrder));
  }

  /** Tells whether the component is dense enough for this search to beat one on lists of arcs. */
  public static boolean suits(Arcs component) {
    int size = component.vertexCount();
    double density = component.count() / (size * (size - 1.0) / 2);
    return size >= 3
        && size <= MOST_VERTICES
        && density >= LEAST_DENSITY
        && (component.count() >= LEAST_ARCS_PER_VERTEX * size || density >= AMPLE_DENSITY);
  }

  @Override
  public long advance(long nanos, double progress, Workers workers) {
    long work = 1 + nanos / NANOS_PER_STEP;
    if (workDone == 0) {
      firstProgress = progress;
    }
    double progressPerWork = Math.max(0, progress - firstProgress) / (double) Math.max(1, workDone);
    if (run == null || (finalRunStart < 0 && shortRunWork >= shortRunBudget)) {
      run = plan(work, progress, progressPerWork);
    }
    if (finalRunStart < 0) {
      double fromShare = (double) shortRunWork / (double) shortRunBudget;
      shortRunWork += work;
      run.advance(work, fromShare, (double) shortRunWork / (double) shortRunBudget, workers);
    } else {
      double span = Math.max(1e-9, 1 - finalRunStart);
      double fromShare = Math.max(0, progress - finalRunStart) / span;
      run.advance(work, fromShare, fromShare + progressPerWork * (double) work / span, workers);
    }
    workDone += work;
    return nanos;
  }

  private Evolution plan(long work, double progress, double progressPerWork) {
    double budget = progressPerWork > 0 ? (1 - progress) / progressPerWork : Double.MAX_VALUE;
    if (budget > FINAL_RUN_RATIO * (double) workDone) {
      shortRunBudget = Math.max(work, SHORT_RUN_GROWTH * workDone);
      shortRunWork = 0;
      budget = (double) shortRunBudget;
    } else {
      finalRunStart = progress;
    }
    return new Evolution(margins, cooling, best, budget, rng.nextLong());
  }

  @Override
  public long cost() {
    return best.cost();
  }

  @Override
  public int[] order() {
    return best.toArray();
  }
}
