package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.util.KeyTable;
import java.io.Serializable;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Every vertex with its weighted degrees and its name: the state of a {@link CensusPass}. */
public final class Census implements Serializable {
  public static final int OUT = 0;
  public static final int IN = 1;

  private static final long serialVersionUID = 1;

  private final int columns;
  private final boolean keepsNames;
  private final long wordLimit;
  private final WeightTotal total = new WeightTotal();
  private KeyTable vertices;

  /** Billionths, for the vertices that have fractional weights. */
  private KeyTable fractions;

  private Tallies tallies = new Tallies();
  private Names names = new Names();

  /** Takes the tables' place once they outgrow the limit. */
  private @Nullable SizeEstimate overflow;

  Census(int columns, boolean keepsNames, long wordLimit) {
    this.columns = columns;
    this.keepsNames = keepsNames;
    this.wordLimit = wordLimit;
    this.vertices = new KeyTable(columns);
    this.fractions = new KeyTable(columns);
  }

  /** Adds each arc's weight to the given column of its tail, and to that of its head. */
  void add(ArcBatch arcs, byte[] tailColumns, byte[] headColumns) {
    total.add(arcs);
    addEnds(arcs, arcs.from(), tailColumns);
    addEnds(arcs, arcs.to(), headColumns);
    for (int i = 0; i < arcs.loopCount(); i++) {
      enrol(arcs.loops()[i], arcs);
    }
  }

  private void addEnds(ArcBatch arcs, long[] ends, byte[] column) {
    double[] weights = arcs.weights();
    boolean tallied = !arcs.isWeighted() && Tallies.helps(vertices);
    long[] keys = tallied ? new long[arcs.size()] : ends;
    int[] rows =
        vertices.findAll(keys, tallied ? tallies.count(vertices, ends, column, keys) : arcs.size());
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] < 0 || overflow != null) {
        rows[i] = enrol(keys[i], arcs);
      }
      if (overflow == null) {
        vertices.increase(rows[i], column[i], (long) weights[i]);
      }
    }
    for (int i = 0; arcs.isWeighted() && overflow == null && i < rows.length; i++) {
      long fraction = WeightTotal.fractionOf(weights[i]);
      if (fraction != 0) {
        int row = fractions.add(keys[i]);
        fractions.set(row, column[i], Math.addExact(fractions.get(row, column[i]), fraction));
        giveUpIfOverLimit();
      }
    }
  }

  private int enrol(long key, ArcBatch arcs) {
    if (overflow != null) {
      overflow.add(key, keepsNames ? arcs::nameOf : unnamed -> "");
      return -1;
    }
    int known = vertices.size();
    int row = vertices.add(key);
    if (row == known) {
      if (key < 0 && keepsNames) {
        names.add(key, arcs.nameOf(key));
      }
      giveUpIfOverLimit();
    }
    return row;
  }

  Census merge(Census other) {
    total.addAll(other.total);
    if (overflow == null && other.overflow == null) {
      other.tallies.settle(other.vertices);
      vertices.addAll(other.vertices);
      fractions.addAll(other.fractions);
      names.addAll(other.names);
      giveUpIfOverLimit();
    } else {
      giveUp().addAll(other.giveUp());
    }
    return this;
  }

  private void giveUpIfOverLimit() {
    if (vertices.size() >= KeyTable.MAX_ROWS) {
      throw new StreamException("a table of vertices holds at most 500 million; sample instead");
    }
    if (words() > wordLimit) {
      giveUp();
    }
  }

  private SizeEstimate giveUp() {
    if (overflow == null) {
      overflow = new SizeEstimate();
      for (int row = 0; row < vertices.size(); row++) {
        overflow.add(vertices.key(row), keepsNames ? names::of : unnamed -> "");
      }
      release();
      names = new Names();
    }
    return overflow;
  }

  /** Lets go of all but the names and the total. */
  public void release() {
    tallies = new Tallies();
    vertices = new KeyTable(columns);
    fractions = new KeyTable(columns);
  }

  /** Whether every vertex fitted. */
  public boolean isComplete() {
    return overflow == null;
  }

  /** The words of the census and {@code more}, a function of the number of vertices. */
  public long wordsWith(LongUnaryOperator more) {
    if (overflow == null) {
      return words() + more.applyAsLong(size());
    }
    long count = overflow.vertices();
    long tables =
        KeyTable.words(count, columns) * (total.hasFractions() ? 2 : 1) + Tallies.words(count);
    return Math.max(wordLimit + 1, tables + overflow.nameWords()) + more.applyAsLong(count);
  }

  /** Ends the count; refuses unless it is complete and usable, with room for {@code more} words. */
  public void require(Run run, LongUnaryOperator more) {
    if (overflow != null) {
      throw run.tooLittleMemory(Math.max(wordsWith(more), run.wordLimit() + 1));
    }
    long stated = run.options().vertices().orElse(size());
    if (size() > stated) {
      throw new StreamException(
          Run.format(
              "the input has %,d vertices, not %,d; correct --vertices or leave it out",
              size(), stated));
    }
    if (size() < stated) {
      run.warn(Run.format("only %,d of the %,d vertices stated have arcs", size(), stated));
    }
    total.requirePrecision(run.arcs());
    run.require(wordsWith(more));
    tallies.settle(vertices);
  }

  public long words() {
    return vertices.words()
        + Tallies.words(size())
        + (fractions.size() == 0 ? 0 : fractions.words())
        + names.words();
  }

  public int size() {
    return vertices.size();
  }

  /** The rows, numbered by arrival: no answer may depend on their numbers. */
  public KeyTable vertices() {
    return vertices;
  }

  public double degree(int row, int column) {
    int fractional = fractions.size() == 0 ? -1 : fractions.find(vertices.key(row));
    double billionths = fractional < 0 ? 0 : fractions.get(fractional, column);
    return vertices.get(row, column) + billionths / WeightTotal.BILLION;
  }

  public Names names() {
    return names;
  }

  public WeightTotal total() {
    return total;
  }
}
