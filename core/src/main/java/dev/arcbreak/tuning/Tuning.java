package dev.arcbreak.tuning;

/**
 * The default method's choices. None affects whether an answer is right, only how good it is.
 * Temperatures are in units of weight; work is in the units of {@link Work}.
 */
public final class Tuning {
  // The default effort.

  /** A small tangle gets at most the work of so many full anneals, and more if it is coarse. */
  public static final double MOST_ANNEALS = 20;

  public static final double CARE_IF_COARSE = 5;

  /** Most graphs get this much: about a second, which people wait for without minding. */
  public static final double USUAL_WORK = 0.6e9;

  /** From here reading takes about as long, so the work grows again, with the root of the arcs. */
  public static final double ARCS_AT_USUAL_WORK = 100_000;

  /**
   * Weights widen the range of temperatures, so they get at least this factor on the usual work.
   */
  public static final double LEAST_FOR_WEIGHTS = 2;

  /** They also make a large tangle slower to pack, as if it had so many times the arcs. */
  public static final double ARCS_PER_WEIGHTED_ARC = 38;

  /** That counts up to this factor; beyond it, size is the greater difficulty. */
  public static final double MOST_FOR_WEIGHTS = 4.3;

  /** Breeding orders of a weighted matrix takes work in step with its size, up to a limit. */
  public static final double DENSE_ARCS_AT_USUAL_WORK = 2000;

  public static final double MOST_FOR_MATRICES = 6;

  // Epochs, and the bound's share of them.

  /** Each epoch ends at this many times the work of the one before. A power of two. */
  public static final int EPOCH_GROWTH = 16;

  /** Up to this many arcs, a tangle rests once independent searches agree on its cut. */
  public static final double MOST_ARCS_FOR_AGREEMENT = 3000;

  /** Its epochs grow more slowly, so that it can rest soon after. */
  public static final int SMALL_EPOCH_GROWTH = 4;

  /** So many further searches must end at the best cost. */
  public static final int AGREEMENTS = 2;

  /**
   * A tangle is coarse if its lightest arc is more than this share of the cut. Searches then agree
   * by chance, and to miss the best cut is to miss it by much.
   */
  public static final double COARSE = 0.002;

  /** Two costs agree if they differ by no more than this share. */
  public static final double AGREEMENT = 0.001;

  /** A shorter epoch than this proves nothing and finds little. */
  public static final double LEAST_EPOCH_WORK_PER_ARC = 4000;

  /** From this effort on, finding the default answer first takes too little to be missed. */
  public static final int EFFORT_THAT_REPEATS_DEFAULT = 4;

  /** The greedy packing is the most gainful use of work on the bound, but ends by itself. */
  public static final double GREEDY_SHARE = 1.0 / 3;

  /** Beyond that it goes on while, at its present rate, it would close this share of the gap. */
  public static final double RISING_BOUND = 0.2;

  /** It begins anew along an order that costs less than this share of the one it followed. */
  public static final double STALE_ORDER = 0.9;

  /**
   * The fractional packing's share of an epoch. A bound that is far below the cut will stay there,
   * and gets the least. One that is near may prove the answer or guide the search.
   */
  public static final double FAR_BOUND_SHARE = 0.1;

  public static final double NEAR_BOUND_SHARE = 0.6;
  public static final double CERTIFICATE_SHARE = 0.5;

  /** A bound is far below this share of the cut, and near above that. */
  public static final double FAR_BOUND = 0.55;

  public static final double NEAR_BOUND = 0.85;

  /** Above this share of the cut, a bound may yet meet it. */
  public static final double PROVABLE_BOUND = 0.97;

  /** Where the search takes no guidance a bound counts for less, and if dense only when near. */
  public static final double UNGUIDED_NEARNESS = 0.8;

  /** With this much a packing has all but settled, so it gets no more than a far bound besides. */
  public static final double SETTLING_WORK_PER_ARC = 40_000;

  /** With less, a fractional packing would not repay setting it up. */
  public static final long LEAST_PACKING_WORK_PER_ARC = 100;

  /** So many arcs of the cycles that it builds on count as one arc of the tangle. */
  public static final double PACKED_ARCS_PER_ARC = 4;

  /** Even with no budget each packing gets this much, up to a limit that no one notices. */
  public static final double FREE_WORK_PER_ARC = 1000;

  public static final double MOST_FREE_WORK = 3e7;

  /** Sparse tangles get a brief anneal too: the usual work for each arc, within these limits. */
  public static final double USUAL_BRIEF_WORK_PER_ARC = 1000;

  public static final double FREE_SEARCH = 6e7;
  public static final long MOST_FREE_SEARCH = 180_000_000;

  /** With more work for each arc an anneal is not brief, and with less it is not worth starting. */
  public static final double BRIEF_WORK_PER_ARC = 2000;

  public static final double LEAST_BRIEF_WORK_PER_ARC = 300;

  /** With no budget, a larger tangle keeps its quick order. */
  public static final double MOST_ARCS_FOR_FREE_LEVELS = 2e6;

  // The schedule.

  /** Up to this gap, a search begins at the order that the packing suggests. */
  public static final double GUIDING_GAP = 0.12;

  /**
   * How much of the cooling it skips if there is no gap, and if it begins at the caller's order.
   */
  public static final double GUIDED_STAGE = 0.9;

  public static final double WARM_STAGE = 0.4;

  /** A brief anneal skips at least this much. */
  public static final double BRIEF_STAGE = 0.5;

  /** An anneal starts here, times the heavy arcs' weight and the root of the cuts at a vertex. */
  public static final double HOT = 0.54;

  /** With fewer cuts at a vertex than this, they no longer hinder each other. */
  public static final double LEAST_CUTS_PER_VERTEX = 0.3;

  /** An anneal ends here, times the weight of the light cut arcs: then few moves go uphill. */
  public static final double COLD = 0.08;

  /** An arc this many times as heavy as the heavy cut ones is never cut, so it sets no scale. */
  public static final double OUT_OF_PLAY = 12;

  // Levels.

  /** About what one pass over the levels costs. */
  public static final long PASS_WORK_PER_ARC = 1000;

  /** Larger coarsest graphs were not annealed to a good layout. */
  public static final int COARSEST_VERTICES = 20;

  /** A level is annealed for so many steps, and skips this much of the cooling. */
  public static final int LEVEL_STEPS = 6;

  public static final double LEVEL_STAGE = 0.6;

  /** A level with more than this share of the last annealed one's arcs is only passed through. */
  public static final double ANNEALED_SHRINKING = 0.7;

  /**
   * The coarse levels settle the layout and cost little. So a level is solved twice once the arcs
   * have shrunk by the first factor, and again whenever they have shrunk by the next.
   */
  public static final double FIRST_FORK = 8;

  public static final double NEXT_FORK = 3;

  /** Where the packing proves more than this share of the cut, rounding has found the layout. */
  public static final double BOUND_WITHOUT_LEVELS = 0.9;

  /** A long anneal gains about this share on a brief one, so the levels must lead by more. */
  public static final double ANNEAL_RESERVE = 0.02;

  /**
   * The further the levels lead, the less annealing can add to their first pass. So that epoch is
   * shorter by their lead, up to this share.
   */
  public static final double MOST_SPARED = 0.45;

  /** An anneal ends every epoch, so the levels get at most this share of its search. */
  public static final double LEVELS_SHARE = 0.7;

  /** Where the levels lead, that anneal skips this much of the cooling. */
  public static final double STAGE_AFTER_LEVELS = 0.2;

  // Drags.

  /** A drag takes along neighbours of neighbours to this depth. From 3 to 16 all do as well. */
  public static final int DRAG_DEPTH = 6;

  /** A drag gives up after looking at this many arcs, or it would explode among hubs. */
  public static final int DRAG_ARCS = 300;

  /** A vertex with more arcs than this on the side that it moves to is not even looked at. */
  public static final int DRAG_DEGREE = 32;

  /** With more arcs in its way than this, a drag nearly always fails, so it gives up at once. */
  public static final int LEADER_BLOCKERS = 6;

  public static final int FOLLOWER_BLOCKERS = 2;

  /** Drags only ever aim at cut arcs, so they stir enough at a lower temperature. */
  public static final double DRAG_TEMPERATURE = 0.8;

  /** A cut arc lighter than this many temperatures comes and goes anyway, and gets fewer tries. */
  public static final double DRAG_WORTHY = 3;

  /** More tries between two sweeps than this for each cut arc, or one a vertex, repeat failures. */
  public static final int DRAG_TRIES = 4;

  /** What a drag gains counts this many times what a sweep does, which is mostly its own noise. */
  public static final double DRAG_WORTH = 8;

  /** Drags keep this much work for each unit that sweeps get, so that their gain is still known. */
  public static final double LEAST_DRAG_RATIO = 0.2;

  // Windows and reheats.

  /** Moves across the whole order run on one thread, so they get only this share of the work. */
  public static final double WHOLE_ORDER_SHARE = 0.05;

  /** Borders move at random by up to this share of a window, so that none stays in one place. */
  public static final double BORDER_SHIFT = 0.6;

  /** The work in windows for each arc and round: some eight steps, which repay cutting them out. */
  public static final double WINDOW_WORK_PER_ARC = 600;

  /** A short anneal has shorter rounds, so that it still has this many temperatures and borders. */
  public static final double LEAST_ROUNDS = 35;

  /** A window with more arcs than this falls out of the processor's cache. */
  public static final int WINDOW_ARCS = 100_000;

  /** A window of fewer arcs holds too few cycles, so more threads do not get one each. */
  public static final int LEAST_WINDOW_ARCS = 3000;

  /**
   * An anneal gains little from more work than this for each pair of arcs; reheating gains more.
   */
  public static final double ANNEAL_WORK_PER_SQUARED_ARC = 30;

  /** However few the arcs, an anneal needs this much work for each to settle at all. */
  public static final double LEAST_ANNEAL_WORK_PER_ARC = 2000;

  /** A reheat skips a random share of the cooling, up to this. */
  public static final double COOLEST_REHEAT = 0.4;

  // The bound.

  /** The greedy packing looks at this many arcs for one cut arc at most, which tames hubs. */
  public static final int GREEDY_ARCS = 3000;

  /**
   * The spare share of an arc over which its length falls by the factor e, at first and at least.
   */
  public static final double FIRST_SOFTNESS = 0.15;

  public static final double LEAST_SOFTNESS = 0.001;

  /** Harder lengths lose less of the bound but settle more slowly, so they must be paid for. */
  public static final double SOFTNESS_BY_WORK = 1;

  /** A cycle's amount moves this many times as far as it should, since the others will give way. */
  public static final double OVERSHOOT = 1.6;

  /** The known cycles are rebalanced this often while new ones are sought once. */
  public static final int REBALANCES_PER_ROUND = 5;

  /** A packing needs this many rounds, since each one's cycles change what the next should find. */
  public static final int LEAST_PACKING_ROUNDS = 30;

  /**
   * A round seeks cycles with at most this much work for each arc, unless rebalancing is slower.
   */
  public static final int SEEKING_WORK_PER_ARC = 160;

  /** One search for a cycle may take this many times its even share of the longest round. */
  public static final double SEEKING_PATIENCE = 10;

  /**
   * As a packing hardens, more of its searches keep between the cut arc's ends in the order. Most
   * cycles that count lie there, and are found much sooner. At least this share look everywhere.
   */
  public static final double LEAST_ROAMING_SHARE = 0.1;

  /** While it is softer than this, any short cycle is a gain, and all searches look everywhere. */
  public static final double ROAMING_SOFTNESS = 0.06;

  /** A packing is rounded again near its end, as often as this share of its work pays for. */
  public static final double ROUNDING_SHARE = 0.08;

  public static final int MOST_ROUNDINGS = 6;

  /** The share of a packing's run between two roundings, in which its lengths change enough. */
  public static final double ROUNDING_INTERVAL = 0.08;

  private Tuning() {}
}
