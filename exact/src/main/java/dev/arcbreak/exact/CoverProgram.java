package dev.arcbreak.exact;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The integer program: a lightest set of arcs that meets every known cycle. CP-SAT solves it, and
 * reasons in whole numbers. The cycles that an answer leaves are added for the next attempt.
 */
final class CoverProgram {
  /** CP-SAT reports its bound as a double, which is exact well beyond this. */
  private static final long MAX_EXACT_DOUBLE = 1L << 50;

  private static final int NONE = -1;

  /**
   * What one attempt found.
   *
   * @param bound no cut that is not excluded weighs less
   * @param cover meets the known cycles and is within the ceiling; null if none was found
   * @param effort CP-SAT's own measure of its work, in about seconds
   */
  record Attempt(long bound, @Nullable BitSet cover, double effort) {
    static final Attempt STOPPED = new Attempt(0, null, 0);
  }

  private final RootRelaxation root;
  private final Arcs arcs;
  private final CycleRows learned = new CycleRows(0, 0);
  private final List<BitSet> excluded = new ArrayList<>();
  private @Nullable CliqueRows cliqueRows;
  private TrueWeights.@Nullable Limit trueLimit;

  /** No cover within the true limit has a smaller rounded weight; 0 without such a limit. */
  private long leastCover;

  CoverProgram(RootRelaxation root) {
    this.root = root;
    arcs = root.relaxation().arcs;
  }

  /** Rules out this cut and all that hold it. */
  void exclude(BitSet cut) {
    excluded.add(cut);
  }

  /** Holds later covers to a limit on their weight with all its digits. It may only fall. */
  void limitTrueWeight(TrueWeights.Limit limit) {
    trueLimit = limit;
  }

  /** Adds cycles that the cover leaves, and tells whether there were any. */
  boolean learnFrom(BitSet cover, Workers workers) {
    int found =
        root.uncovered()
            .find(arc -> cover.get(arc) ? 1 : 0, 0.5, row -> learned.addIfNew(row, 1, 0), workers);
    return found > 0;
  }

  /** Gives later attempts these rows too, and has them search by cores. */
  void guideByCores(CliqueRows rows) {
    cliqueRows = rows;
  }

  /** Looks for a lightest cover that weighs no more than the ceiling, starting near the hint. */
  Attempt attempt(long ceiling, BitSet hint, double maxEffort, long seed, Workers workers) {
    ProvedBound proved = new ProvedBound(root.relaxation());
    if (Math.max(leastCover, proved.bound()) > ceiling) {
      return new Attempt(ceiling + 1, null, 0);
    }
    NativeCode.load();
    Model model = new Model(proved.decisionsWithin(ceiling), hint);
    CycleRows rows = root.relaxation().rows;
    for (int row = 0; row < rows.count && !workers.shouldStop(); row++) {
      model.require(rows.arcsOf(row), rows.demand[row], proved.isTight(row, ceiling));
    }
    for (int row = 0; row < learned.count && !workers.shouldStop(); row++) {
      model.require(learned.arcsOf(row), 1, false);
    }
    if (cliqueRows != null) {
      cliqueRows.cycles().forEach(cycle -> model.require(cycle, 1, false));
      cliqueRows.cliques().forEach(model::spareOne);
      cliqueRows.partition().forEach(model::countAsOne);
    }
    excluded.forEach(model::forbid);
    if (trueLimit != null) {
      model.limit(trueLimit);
    }
    return workers.shouldStop()
        ? Attempt.STOPPED
        : model.solve(ceiling, solverFor(maxEffort, seed), workers);
  }

  private CpSolver solverFor(double maxEffort, long seed) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        // One worker and no clock, so that the answer can be repeated.
        .setNumWorkers(1)
        .setMaxDeterministicTime(maxEffort)
        .setRandomSeed((int) (seed >>> 33))
        // Clauses join the linear relaxation only at this level.
        .setLinearizationLevel(2)
        .setAbsoluteGapLimit(0)
        .setCatchSigintSignal(false);
    if (cliqueRows != null) {
      solver
          .getParameters()
          .setOptimizeWithCore(true)
          // Each of these costs more than it saves where the cores are small and many.
          .setLinearizationLevel(0)
          .setCpModelPresolve(false)
          .setCpModelProbingLevel(0)
          .setSymmetryLevel(0)
          .setUseSatInprocessing(false)
          .setCoreMinimizationLevel(1);
    }
    return solver;
  }

  /** One attempt's model. An arc gets a variable once a row needs it, unless it is to be kept. */
  private final class Model {
    private final CpModel model = new CpModel();
    private final CpModelProto.Builder proto = model.getBuilder();
    private final byte[] decisions;
    private final BitSet hint;
    private final int[] variableOf = new int[arcs.count()];
    private final IntList arcOf = new IntList();

    /** What a cover weighs beyond the sum of the objective's terms. */
    private long offset;

    Model(byte[] decisions, BitSet hint) {
      this.decisions = decisions;
      this.hint = hint;
      Arrays.fill(variableOf, NONE);
    }

    private int variable(int arc) {
      if (variableOf[arc] == NONE) {
        boolean cut = decisions[arc] == Relaxation.CUT;
        variableOf[arc] = newVariable(arc, cut ? 1 : 0, arcs.weight(arc));
        proto
            .getSolutionHintBuilder()
            .addVars(variableOf[arc])
            .addValues(cut || hint.get(arc) ? 1 : 0);
      }
      return variableOf[arc];
    }

    private int newVariable(int arc, int least, long cost) {
      proto.addVariablesBuilder().addDomain(least).addDomain(1);
      proto.getObjectiveBuilder().addVars(arcOf.size()).addCoeffs(cost);
      arcOf.add(arc);
      return arcOf.size() - 1;
    }

    void require(int[] row, int demand, boolean tight) {
      BoolArgumentProto.Builder literals = BoolArgumentProto.newBuilder();
      for (int arc : row) {
        if (decisions[arc] != Relaxation.KEPT) {
          literals.addLiterals(variable(arc));
        }
      }
      if (demand > 1) {
        LinearConstraintProto.Builder sum = proto.addConstraintsBuilder().getLinearBuilder();
        literals.getLiteralsList().forEach(variable -> sum.addVars(variable).addCoeffs(1));
        sum.addDomain(demand).addDomain(tight ? demand : row.length);
      } else if (tight) {
        proto.addConstraintsBuilder().setExactlyOne(literals);
      } else {
        proto.addConstraintsBuilder().setBoolOr(literals);
      }
    }

    void spareOne(int[] clique) {
      BoolArgumentProto spared = uncut(clique).build();
      proto.addConstraintsBuilder().setAtMostOne(spared);
    }

    /**
     * Counts the heaviest weight for all arcs of the clique but one beforehand, and once more by a
     * new variable if none is spared. The lighter arcs give back the difference.
     */
    void countAsOne(int[] clique) {
      long heaviest = Arrays.stream(clique).mapToLong(arcs::weight).max().orElseThrow();
      BoolArgumentProto.Builder spared = uncut(clique);
      for (int arc : clique) {
        proto.getObjectiveBuilder().setCoeffs(variable(arc), arcs.weight(arc) - heaviest);
      }
      spared.addLiterals(newVariable(NONE, 0, heaviest));
      proto.addConstraintsBuilder().setExactlyOne(spared);
      offset += heaviest * (clique.length - 1);
    }

    private BoolArgumentProto.Builder uncut(int[] some) {
      BoolArgumentProto.Builder literals = BoolArgumentProto.newBuilder();
      Arrays.stream(some).forEach(arc -> literals.addLiterals(~variable(arc)));
      return literals;
    }

    void forbid(BitSet cut) {
      BoolArgumentProto.Builder literals = uncut(cut.stream().toArray());
      proto.addConstraintsBuilder().setBoolOr(literals);
    }

    /** No arc may get a variable after this. */
    void limit(TrueWeights.Limit limit) {
      int unusedUnits = arcOf.size();
      long maxUnits = Math.min(limit.maxUnits(), limit.ceiling() - leastCover);
      proto.addVariablesBuilder().addDomain(0).addDomain(maxUnits);
      LinearConstraintProto.Builder rounded = proto.addConstraintsBuilder().getLinearBuilder();
      LinearConstraintProto.Builder remainders = proto.addConstraintsBuilder().getLinearBuilder();
      for (int variable = 0; variable < arcOf.size(); variable++) {
        rounded.addVars(variable).addCoeffs(arcs.weight(arcOf.get(variable)));
        remainders.addVars(variable).addCoeffs(limit.remainder()[arcOf.get(variable)]);
      }
      rounded.addVars(unusedUnits).addCoeffs(1).addDomain(0).addDomain(limit.ceiling());
      remainders.addVars(unusedUnits).addCoeffs(-limit.unit());
      remainders.addDomain(-limit.unit() * maxUnits).addDomain(limit.spare());
    }

    Attempt solve(long ceiling, CpSolver solver, Workers workers) {
      proto
          .getObjectiveBuilder()
          .setOffset((double) offset)
          .addDomain(leastCover - offset)
          .addDomain(ceiling - offset);
      Runnable watch =
          () -> {
            if (workers.shouldStop()) {
              solver.stopSearch();
            }
          };
      CpSolverStatus status =
          WatchedCall.call(() -> solver.solve(model), watch, solver::stopSearch);
      double effort = solver.response().getDeterministicTime();
      long bound = ceiling + offset < MAX_EXACT_DOUBLE ? (long) solver.bestObjectiveBound() : 0;
      if (status == CpSolverStatus.OPTIMAL && trueLimit != null) {
        leastCover = coverOf(solver).stream().mapToLong(arcs::weight).sum();
      }
      return switch (status) {
        case INFEASIBLE -> new Attempt(ceiling + 1, null, effort);
        case OPTIMAL, FEASIBLE -> new Attempt(bound, coverOf(solver), effort);
        case UNKNOWN -> new Attempt(Math.min(bound, ceiling), null, effort);
        default -> throw new IllegalStateException("CP-SAT failed: " + solver.getSolutionInfo());
      };
    }

    private BitSet coverOf(CpSolver solver) {
      int[] chosen =
          IntList.where(
              arcOf.size(), v -> arcOf.get(v) != NONE && solver.response().getSolution(v) == 1);
      return Orders.setOf(Orders.pick(arcOf.toArray(), chosen));
    }
  }
}
