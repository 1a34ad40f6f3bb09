package dev.arcbreak.engine;

import dev.arcbreak.bound.Packing;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Crossover;
import dev.arcbreak.search.LevelSearch;
import dev.arcbreak.search.Search;
import dev.arcbreak.search.SubsetSolver;
import dev.arcbreak.tuning.Tuning;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Shares the budget among the tangles, and among the bounds and searches on each. It works in
 * epochs, each several times as long as the one before, so an easy graph ends early and a hard one
 * loses little. One epoch ends where the default effort does, so a much larger effort first finds
 * the default answer and can only improve on it.
 */
final class Scheduler {
  /** A packing that gains less than this share in an epoch has stopped growing. */
  private static final double STALLED = 1e-5;

  private final List<Tangle> tangles;
  private final Request request;
  private final Budget budget;
  private final Workers workers;
  private final long defaultWork;
  private final long total;
  private final Runnable heartbeat;
  private final Phase phase;
  private int epoch;

  /** Whether this epoch's searches are independent, and a tangle rests once they agree. */
  private boolean seeksAgreement;

  /** The listener is told now and then what share of the budget is gone. */
  Scheduler(
      List<Tangle> tangles,
      Request request,
      boolean weighted,
      Budget budget,
      Workers workers,
      DoubleConsumer listener) {
    this.tangles = tangles;
    this.request = request;
    this.budget = budget;
    this.workers = workers;
    defaultWork = defaultWork(weighted);
    budget.open(defaultWork);
    total = Math.max(0, budget.remaining());
    heartbeat =
        () ->
            listener.accept(
                Math.min(1, 1 - (double) budget.remaining() / (double) Math.max(1, total)));
    phase = new Phase(budget, workers, heartbeat);
  }

  /** The most work of effort 1: a second or two for most graphs, and more for giants. */
  private long defaultWork(boolean weighted) {
    double arcs = sum(t -> t.isOpen() || request.certificate() ? t.arcs().count() : 0);
    double scale = Math.max(1, Math.sqrt(arcs / Tuning.ARCS_AT_USUAL_WORK));
    if (weighted) {
      double forWeights =
          Math.sqrt(Tuning.ARCS_PER_WEIGHTED_ARC * arcs / Tuning.ARCS_AT_USUAL_WORK);
      double denseArcs = sum(t -> t.isOpen() && t.isDense() ? t.arcs().count() : 0);
      double forMatrices = denseArcs / Tuning.DENSE_ARCS_AT_USUAL_WORK;
      scale = Math.max(scale, Tuning.LEAST_FOR_WEIGHTS);
      scale = Math.max(scale, Math.min(Tuning.MOST_FOR_WEIGHTS, forWeights));
      scale = Math.max(scale, Math.min(Tuning.MOST_FOR_MATRICES, forMatrices));
    }
    double useful = sum(t -> t.isOpen() || request.certificate() ? usefulWork(t) : 0);
    return (long) Math.max(1, Math.min(useful, Tuning.USUAL_WORK * scale));
  }

  /** A small tangle whose searches never agree still ends after a number of full anneals. */
  private static double usefulWork(Tangle tangle) {
    int vertices = tangle.arcs().vertexCount();
    double anneals = Tuning.MOST_ANNEALS * (tangle.isCoarse() ? Tuning.CARE_IF_COARSE : 1);
    return anneals * Search.fullAnneal(tangle.arcs())
        + (vertices <= SubsetSolver.MAX_VERTICES ? 2.0 * (double) SubsetSolver.work(vertices) : 0);
  }

  void run() {
    heartbeat.run();
    double arcs = Math.max(1, openArcs());
    // Many short anneals lose nothing by being spread over epochs, unlike one long one.
    boolean small = arcs <= Tuning.MOST_ARCS_FOR_AGREEMENT;
    int growth = small ? Tuning.SMALL_EPOCH_GROWTH : Tuning.EPOCH_GROWTH;
    double end = (double) defaultWork;
    while (end / growth >= Tuning.LEAST_EPOCH_WORK_PER_ARC * arcs) {
      end /= growth;
    }
    int leastMultiple = budget.isTimeOnly() ? growth : Tuning.EFFORT_THAT_REPEATS_DEFAULT;
    for (boolean last = false; !last && !workers.shouldStop(); end *= growth) {
      epoch++;
      last = (double) total < end * leastMultiple;
      seeksAgreement = (long) end <= defaultWork && (!last || total <= defaultWork);
      if (openArcs() > 0) {
        runEpoch(last ? 0 : total - (long) end, last || (long) end >= defaultWork);
      } else if (!seeksAgreement) {
        return;
      }
    }
  }

  /** Spends the budget down to the reserve. An early epoch is mostly an attempt at a proof. */
  private void runEpoch(long reserve, boolean full) {
    if (full || epoch > 1) {
      solveSmallTangles(reserve);
    }
    double work = (double) Math.max(0, budget.remaining() - reserve);
    double free = Math.min(Tuning.FREE_WORK_PER_ARC * openArcs(), Tuning.MOST_FREE_WORK);
    phase.run(
        grants(
            t -> isOpen(t) && t.cliques() != null ? t.arcs().count() : 0,
            Math.max(Tuning.FAR_BOUND_SHARE * work, free)),
        (i, grant, oneOfMany, team) -> new CliqueJob(tangles.get(i)));
    // Under a short time limit the bounds must not take the time that the search needs.
    boolean hurried = budget.isTimeOnly() && total < defaultWork;
    // On a giant, even to learn that the bound is far would be dear.
    boolean giant = (double) defaultWork < 2 * Tuning.PASS_WORK_PER_ARC * openArcs();
    long tried = hurried || giant ? tryLevels(Tuning.FAR_BOUND) : 0;
    packGreedily(t -> canRise(t) ? t.arcs().count() : 0, work, free);
    // A far bound shows that much may be gained, and that only a better order lets it rise.
    tried += tryLevels(Tuning.FAR_BOUND);
    if (tried > 0) {
      packGreedily(t -> canRise(t) && isPackingStale(t) ? t.arcs().count() : 0, work, free);
      double lead = sum(t -> t.track().lead * t.arcs().count()) / sum(t -> t.arcs().count());
      double spared = Math.min(Tuning.MOST_SPARED, lead) * work;
      budget.charge(tried + (long) spared);
      work -= spared;
    }
    if (!hurried || request.certificate() || nearness() > 0) {
      packFractionally(work, free);
    }
    if (total > 0) {
      budget.charge(tryLevels(Tuning.BOUND_WITHOUT_LEVELS));
    }
    if (request.searches()) {
      search(reserve, full);
    }
  }

  private void solveSmallTangles(long reserve) {
    for (int size = 0; size <= SubsetSolver.MAX_VERTICES; size++) {
      for (Tangle tangle : tangles) {
        if (tangle.arcs().vertexCount() == size
            && tangle.isOpen()
            && SubsetSolver.work(size) <= budget.remaining() - reserve
            && !workers.shouldStop()) {
          tangle.solveBySubsets();
          budget.charge(SubsetSolver.work(size));
        }
      }
    }
  }

  private void packGreedily(ToDoubleFunction<Tangle> claim, double work, double free) {
    double most = Math.max(Tuning.NEAR_BOUND_SHARE * work, 2 * free);
    double surePart = Math.max(Tuning.GREEDY_SHARE * work, 2 * free) / most;
    phase.run(
        grants(claim, most),
        (i, grant, oneOfMany, team) ->
            new GreedyJob(
                tangles.get(i),
                (long) (surePart * (double) grant),
                Tuning.RISING_BOUND / (double) grant,
                team));
  }

  private static boolean isPackingStale(Tangle tangle) {
    return (double) tangle.cost() < Tuning.STALE_ORDER * (double) tangle.track().costWhenPacked;
  }

  private void packFractionally(double work, double free) {
    double near = (Tuning.NEAR_BOUND_SHARE - Tuning.FAR_BOUND_SHARE) * nearness() * work;
    double worth =
        request.certificate()
            ? Tuning.CERTIFICATE_SHARE * work
            : Tuning.FAR_BOUND_SHARE * work
                + Math.min(near, Tuning.SETTLING_WORK_PER_ARC * openArcs());
    double share = Math.max(worth, free);
    long[] grants =
        grants(
            t -> {
              double size =
                  (double) t.arcs().count() + t.cycles().size() / Tuning.PACKED_ARCS_PER_ARC;
              boolean affordable = share > Tuning.LEAST_PACKING_WORK_PER_ARC * size;
              double proved = request.certificate() ? t.packedWeight() : (double) t.bound();
              return canRise(t) && affordable ? t.claim(proved) : 0;
            },
            share);
    double[] before = tangles.stream().mapToDouble(Tangle::packedWeight).toArray();
    boolean mayRound = request.searches() && worth > free;
    phase.run(grants, (i, grant, oneOfMany, team) -> startPacking(i, grant, oneOfMany, mayRound));
    for (int i = 0; i < grants.length; i++) {
      Track track = tangles.get(i).track();
      if (grants[i] > 0) {
        boolean stalled = tangles.get(i).packedWeight() < before[i] * (1 + STALLED);
        track.stalls = stalled ? track.stalls + 1 : 0;
      }
    }
  }

  private Job startPacking(int index, long work, boolean oneOfMany, boolean mayRound) {
    Tangle tangle = tangles.get(index);
    Packing packing = tangle.track().packing;
    if (packing == null) {
      packing = new Packing(tangle.arcs(), tangle.cycles(), tangle.denominator(), seedFor(index));
    }
    // There may be too many small tangles to hold on to all of their packings.
    tangle.track().packing = oneOfMany ? null : packing;
    return new BoundJob(
        tangle,
        packing,
        work,
        request.certificate(),
        mayRound && !tangle.track().levelsLead(),
        seedFor(index));
  }

  /** From 0 while the packings are far below the cuts, to 1 when they are near. */
  private double nearness() {
    double packed =
        sum(
            t -> {
              boolean far = t.isDense() && t.provedShare() <= Tuning.NEAR_BOUND;
              double weight = t.takesGuidance() ? 1 : Tuning.UNGUIDED_NEARNESS;
              return isOpen(t) && !far ? weight * t.packedWeight() : 0;
            });
    double share = packed / (1 + sum(t -> isOpen(t) ? (double) t.cost() : 0));
    double nearness = (share - Tuning.FAR_BOUND) / (Tuning.NEAR_BOUND - Tuning.FAR_BOUND);
    return Math.max(0, Math.min(1, nearness));
  }

  /**
   * Compares the levels with an anneal on the tangles whose packings prove less than a share of
   * their cuts, once for each. This belongs to the first answer, so no budget holds it back.
   * Returns the work.
   */
  private long tryLevels(double provedShare) {
    double largest = total > 0 ? Double.MAX_VALUE : Tuning.MOST_ARCS_FOR_FREE_LEVELS;
    Workers team = workers.forWork(Tuning.PASS_WORK_PER_ARC * (long) openArcs());
    IntList chosen = new IntList();
    long work = 0;
    for (int i = 0; i < tangles.size() && request.searches() && !team.shouldStop(); i++) {
      Tangle tangle = tangles.get(i);
      boolean wanted =
          isOpen(tangle) && tangle.provedShare() < provedShare && !tangle.cliquesLead();
      if (wanted && !tangle.track().tried && tangle.arcs().count() <= largest) {
        tangle.track().tried = true;
        if (!tangle.isDense() && LevelSearch.suits(tangle.arcs())) {
          chosen.add(i);
          work += 2 * Tuning.PASS_WORK_PER_ARC * tangle.arcs().count();
        }
      }
    }
    team.runJobs(chosen.toArray(), (each, i) -> compare(tangles.get(i), seedFor(i), each));
    heartbeat.run();
    return work;
  }

  private static void compare(Tangle tangle, long seed, Workers team) {
    long work = Tuning.PASS_WORK_PER_ARC * tangle.arcs().count();
    long brief = Math.min(work, Tuning.MOST_FREE_SEARCH);
    Search levels = tangle.startLevels(work, seed);
    team.run(
        2,
        kind -> {
          if (kind == Track.LEVELS) {
            levels.advance(work, 1, team.alone());
          } else {
            tangle.search(brief, 0, seed, team.alone());
          }
        });
    Shares shares = new Shares(2);
    tangle.track().lead = Math.max(0, 1 - (double) levels.cost() / (double) tangle.cost());
    shares.note(Track.LEVELS, tangle.track().lead, 1);
    shares.note(Track.ANNEAL, Tuning.ANNEAL_RESERVE, 1);
    shares.endRound();
    tangle.track().shares = shares;
    tangle.offer(Crossover.of(tangle.arcs(), levels.order(), tangle.order()));
  }

  private void search(long reserve, boolean full) {
    ToDoubleFunction<Tangle> claim = t -> isOpen(t) ? t.claim((double) t.bound()) : 0;
    long[] grants = grants(claim, (double) Math.max(0, budget.remaining() - reserve));
    long[] forLevels = new long[grants.length];
    for (int i = 0; i < grants.length; i++) {
      Shares shares = tangles.get(i).track().shares;
      double earned = shares == null ? 0 : shares.of(Track.LEVELS) * (double) grants[i];
      double pair = 2.0 * Tuning.PASS_WORK_PER_ARC * tangles.get(i).arcs().count();
      forLevels[i] =
          earned < pair ? 0 : (long) Math.min(earned, Tuning.LEVELS_SHARE * (double) grants[i]);
    }
    phase.run(
        forLevels,
        (i, grant, oneOfMany, team) ->
            measured(i, Track.LEVELS, grant, tangles.get(i).startLevels(grant, ~seedFor(i))));
    grants = grants(claim, (double) Math.max(0, budget.remaining() - reserve));
    if (full && epoch == 1) {
      topUp(grants);
    }
    phase.run(
        grants,
        (i, grant, oneOfMany, team) ->
            measured(i, Track.ANNEAL, grant, startAnneal(i, grant, full)));
  }

  /** Even with no budget a sparse tangle gets a short anneal, unless it has had one. */
  private void topUp(long[] grants) {
    double arcs = Math.max(1, openArcs());
    double wanted = Math.max(Tuning.FREE_SEARCH, Tuning.USUAL_BRIEF_WORK_PER_ARC * arcs);
    double perArc =
        Math.min(
            Tuning.BRIEF_WORK_PER_ARC, Math.min(wanted, (double) Tuning.MOST_FREE_SEARCH) / arcs);
    for (int i = 0; i < grants.length && perArc >= Tuning.LEAST_BRIEF_WORK_PER_ARC; i++) {
      Tangle tangle = tangles.get(i);
      if (isOpen(tangle) && !tangle.isDense() && tangle.track().shares == null) {
        grants[i] = Math.max(grants[i], (long) (perArc * tangle.arcs().count()));
      }
    }
  }

  /** The closer the bound is to the order that it suggests, the less of that order is melted. */
  private Search startAnneal(int index, long work, boolean full) {
    Tangle tangle = tangles.get(index);
    double trust = 1 - tangle.track().roundingGap / Tuning.GUIDING_GAP;
    if (tangle.track().levelsLead()) {
      return tangle.startSearch(tangle.order(), work, Tuning.STAGE_AFTER_LEVELS, seedFor(index));
    } else if (trust > 0) {
      return tangle.startSearch(
          tangle.track().rounded, work, Tuning.GUIDED_STAGE * trust, seedFor(index));
    }
    int[] order = !full && isSmall(tangle) ? tangle.track().firstOrder : tangle.order();
    return tangle.startSearch(
        order, work, request.start() == null ? 0 : Tuning.WARM_STAGE, seedFor(index));
  }

  private Job measured(int index, int kind, long work, Search search) {
    Tangle tangle = tangles.get(index);
    Track track = tangle.track();
    long before = tangle.cost();
    return new SearchJob(
        tangle,
        search,
        found -> {
          if (track.shares != null) {
            track.shares.note(kind, (double) (before - tangle.cost()), (double) work);
          }
          if (track.shares != null && kind == Track.ANNEAL) {
            track.shares.endRound();
          }
          double slack = Tuning.AGREEMENT * (double) before;
          if ((double) (before - tangle.cost()) > slack) {
            track.agreements = 0;
          } else if (isSmall(tangle) && (double) (found - before) <= slack) {
            track.agreements++;
          }
        });
  }

  /** A yet smaller tangle waits for the proof by subsets. */
  private static boolean isSmall(Tangle tangle) {
    return tangle.arcs().count() <= Tuning.MOST_ARCS_FOR_AGREEMENT
        && tangle.arcs().vertexCount() > SubsetSolver.MAX_VERTICES;
  }

  /** Tells whether the tangle is neither proved nor at rest. */
  private boolean isOpen(Tangle tangle) {
    int wanted = Tuning.AGREEMENTS + (tangle.isCoarse() ? 1 : 0);
    return tangle.isOpen() && !(seeksAgreement && tangle.track().agreements >= wanted);
  }

  private boolean canRise(Tangle tangle) {
    boolean lacking =
        request.certificate() ? tangle.provedShare() < 1 : isOpen(tangle) && !tangle.cliquesLead();
    return lacking && tangle.track().stalls < 2;
  }

  /** The arcs of the tangles that more work could help. */
  private double openArcs() {
    boolean proved = sum(t -> (double) t.cost() - t.packedWeight()) < 0.5;
    return proved && tangles.stream().noneMatch(Tangle::isOpen)
        ? 0
        : sum(t -> isOpen(t) || canRise(t) ? t.arcs().count() : 0);
  }

  /** Divides the work in proportion to the claims. */
  private long[] grants(ToDoubleFunction<Tangle> claim, double work) {
    double[] claims = tangles.stream().mapToDouble(claim).toArray();
    double perClaim = work / Math.max(Double.MIN_NORMAL, Arrays.stream(claims).sum());
    long[] grants = new long[claims.length];
    Arrays.setAll(grants, i -> claims[i] == 0 ? 0 : (long) (perClaim * claims[i]));
    return grants;
  }

  private double sum(ToDoubleFunction<Tangle> value) {
    double sum = 0;
    for (Tangle tangle : tangles) {
      sum += value.applyAsDouble(tangle);
    }
    return sum;
  }

  private long seedFor(int index) {
    return Rng.derive(Rng.derive(request.seed(), epoch), index);
  }
}
