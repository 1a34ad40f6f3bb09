package dev.arcbreak.exact;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import java.util.Arrays;

/**
 * A fractional cut and a fractional packing of cycles that approach the best ones together, among
 * the orders that respect some decisions. An arc's share of the cut grows while the packing
 * overloads it, and a cycle's amount grows while its arcs' shares add up to less than 1: the method
 * of multipliers, with one pass of coordinate ascent for each step.
 *
 * <p>All of this is floating point and only guides the work. {@link ProvedBound} does the proving.
 */
final class Relaxation {
  static final byte FREE = 0;

  /** The arc points forward. */
  static final byte KEPT = 1;

  /** The arc points backward, so its reverse is as good as a kept arc. */
  static final byte CUT = 2;

  /** By how much a share moves when its arc is overloaded by its own weight. */
  private static final double RESPONSE = 0.5;

  /** An empty row whose shares exceed its demand by more is dropped, until it is found again. */
  private static final double MAX_IDLE_SLACK = 0.3;

  /** Empty rows with more slack than this are passed over only now and then. */
  private static final double MIN_IDLE_SLACK = 0.05;

  private static final int PASSES_PER_IDLE_PASS = 4;

  /** Rows are sorted by their number of arcs up to here, which makes the loops predictable. */
  private static final int SIZES = 16;

  private static final int DROPPED = -1;

  final Arcs arcs;
  final byte[] state;
  final CycleRows rows;

  private final double[] response;
  private final double[] share;

  /** The share, plus the response to the overload; the next share unless it is negative. */
  private final double[] pressure;

  private boolean contradictory;
  private int idleRows;
  private int passesDone;
  private long work;

  Relaxation(Arcs arcs, byte[] state) {
    this(arcs, state, new double[arcs.count()], new CycleRows(0, 0));
  }

  private Relaxation(Arcs arcs, byte[] state, double[] share, CycleRows rows) {
    this.arcs = arcs;
    this.state = state;
    this.share = share;
    this.rows = rows;
    response = new double[share.length];
    pressure = new double[share.length];
    for (int arc = 0; arc < share.length; arc++) {
      if (state[arc] == FREE) {
        response[arc] = RESPONSE / (double) Math.max(1, arcs.weight(arc));
        pressure[arc] = share[arc] - response[arc] * (double) arcs.weight(arc);
      } else {
        share[arc] = state[arc] == CUT ? 1 : 0;
        pressure[arc] = share[arc];
      }
    }
  }

  private Relaxation(Relaxation other) {
    arcs = other.arcs;
    state = other.state.clone();
    rows = new CycleRows(other.rows);
    response = other.response.clone();
    share = other.share.clone();
    pressure = other.pressure.clone();
    contradictory = other.contradictory;
    idleRows = other.idleRows;
  }

  /** A tidy copy under these decisions, which must include all that were made before. */
  Relaxation under(byte[] decisions) {
    int[] classes = new int[rows.count];
    Arrays.setAll(classes, row -> classOf(row, decisions));
    Groups sorted = Groups.of(2 * SIZES, classes);
    Relaxation next =
        new Relaxation(
            arcs, decisions, share.clone(), new CycleRows(sorted.item().length, rows.size()));
    next.contradictory = contradictory;
    next.idleRows = sorted.start()[SIZES];
    IntList free = new IntList();
    for (int row : sorted.item()) {
      free.clear();
      int demand = rows.demand[row];
      for (int slot = rows.start[row]; slot < rows.start[row + 1]; slot++) {
        if (decisions[rows.arc[slot]] == FREE) {
          free.add(rows.arc[slot]);
        } else if (decisions[rows.arc[slot]] == CUT) {
          demand--;
        }
      }
      if (free.size() < demand) {
        next.contradictory = true;
      } else {
        next.rows.add(free, demand, rows.amount[row]);
        next.admitLastRow();
      }
    }
    return next;
  }

  private int classOf(int row, byte[] decisions) {
    double length = 0;
    int demand = rows.demand[row];
    int size = 0;
    for (int slot = rows.start[row]; slot < rows.start[row + 1]; slot++) {
      int arc = rows.arc[slot];
      if (decisions[arc] == FREE) {
        size++;
        length += share[arc];
      } else if (decisions[arc] == CUT && --demand == 0) {
        return DROPPED;
      }
    }
    boolean idle = rows.amount[row] == 0 && length - demand > MIN_IDLE_SLACK;
    return idle && length - demand > MAX_IDLE_SLACK
        ? DROPPED
        : (idle ? 0 : SIZES) + Math.min(size, SIZES - 1);
  }

  /**
   * A quick copy with one more decision, good for an estimate only. Its rows still hold the decided
   * arc, so it takes {@link #under} to get one that can be extended or proves anything.
   */
  Relaxation trial(int arc, byte decision) {
    Relaxation trial = new Relaxation(this);
    trial.state[arc] = decision;
    trial.response[arc] = 0;
    trial.share[arc] = decision == CUT ? 1 : 0;
    trial.pressure[arc] = trial.share[arc];
    for (int slot = 0, row = 0; decision == CUT && slot < rows.size(); slot++) {
      if (rows.arc[slot] == arc) {
        while (rows.start[row + 1] <= slot) {
          row++;
        }
        if (rows.demand[row] == 1) {
          trial.load(row, -rows.amount[row]);
          trial.rows.amount[row] = 0;
        }
      }
    }
    return trial;
  }

  /** Takes the free arcs of a cycle whose other arcs are decided, and tells whether it is new. */
  boolean add(IntList free, double amount) {
    if (free.isEmpty()) {
      contradictory = true;
      return true;
    }
    return add(free, 1, amount);
  }

  /** The same for a whole cycle of which no arc is decided to be cut. */
  boolean addCycle(int[] cycle, double amount) {
    IntList free = new IntList();
    for (int arc : cycle) {
      if (state[arc] == FREE) {
        free.add(arc);
      }
    }
    return add(free, amount);
  }

  /** Takes free arcs of which so many must be cut, and tells whether that is new. */
  boolean add(IntList free, int demand, double amount) {
    boolean fresh = rows.addIfNew(free, demand, amount);
    if (fresh) {
      admitLastRow();
    }
    return fresh;
  }

  private void admitLastRow() {
    int row = rows.count - 1;
    double stiffness = 0;
    for (int slot = rows.start[row]; slot < rows.start[row + 1]; slot++) {
      stiffness += response[rows.arc[slot]];
    }
    rows.step[row] = 1 / stiffness;
    load(row, rows.amount[row]);
  }

  private void load(int row, double amount) {
    for (int slot = rows.start[row]; slot < rows.start[row + 1]; slot++) {
      pressure[rows.arc[slot]] += amount * response[rows.arc[slot]];
    }
  }

  /** Whether the decisions are known to form a cycle, so that no order respects them. */
  boolean isContradictory() {
    return contradictory;
  }

  double share(int arc) {
    return share[arc];
  }

  boolean isNearlyWhole() {
    return Arrays.stream(share).allMatch(value -> Math.abs(value - 0.5) > 0.25);
  }

  /** About the memory that this copy takes. */
  long bytes() {
    return 25L * share.length + 4L * rows.arc.length + 20L * rows.start.length;
  }

  /** How many arcs of rows this copy has passed over. */
  long work() {
    return work;
  }

  void improve(int passes) {
    for (int pass = 0; pass < passes; pass++) {
      int first = ++passesDone % PASSES_PER_IDLE_PASS == 0 ? 0 : idleRows;
      adjustAmounts(first);
      for (int arc = 0; arc < share.length; arc++) {
        double next = positivePart(pressure[arc]);
        pressure[arc] += next - share[arc];
        share[arc] = next;
      }
      work += rows.size() - rows.start[first] + share.length / 4;
    }
  }

  private void adjustAmounts(int first) {
    int[] start = rows.start;
    int[] arc = rows.arc;
    int[] demand = rows.demand;
    double[] amount = rows.amount;
    double[] step = rows.step;
    for (int row = first; row < rows.count; row++) {
      int slot = start[row];
      int end = start[row + 1];
      double length = 0;
      for (; slot < end; slot++) {
        length += positivePart(pressure[arc[slot]]);
      }
      double next = positivePart(amount[row] + (demand[row] - length) * step[row]);
      load(row, next - amount[row]);
      amount[row] = next;
    }
  }

  /** Unlike {@code Math.max}, this needs no branch and no care for NaN. */
  private static double positivePart(double value) {
    return 0.5 * (value + Math.abs(value));
  }

  /** The Lagrangian, which nears the best value of the rows much sooner than any bound does. */
  double estimate() {
    double value = 0;
    for (int row = 0; row < rows.count; row++) {
      value += rows.amount[row] * rows.demand[row];
    }
    for (int arc = 0; arc < share.length; arc++) {
      if (state[arc] == FREE) {
        value -= share[arc] * (pressure[arc] - share[arc]) / response[arc];
      } else if (state[arc] == CUT) {
        value += (double) arcs.weight(arc);
      }
    }
    return value;
  }
}
