package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import java.util.Arrays;

/** Finds the vertices and adds up their weights out and in, within a limit on words. */
public class CensusPass implements Pass<Census> {
  private static final long serialVersionUID = 1;

  private final int columns;
  private final boolean keepsNames;
  private final long wordLimit;

  public CensusPass(boolean keepsNames, long wordLimit) {
    this(2, keepsNames, wordLimit);
  }

  protected CensusPass(int columns, boolean keepsNames, long wordLimit) {
    this.columns = columns;
    this.keepsNames = keepsNames;
    this.wordLimit = wordLimit;
  }

  /** Says in which column of its tail, and of its head, each arc counts. */
  protected void chooseColumns(ArcBatch arcs, byte[] tailColumns, byte[] headColumns) {
    Arrays.fill(tailColumns, (byte) Census.OUT);
    Arrays.fill(headColumns, (byte) Census.IN);
  }

  @Override
  public final Census init() {
    return new Census(columns, keepsNames, wordLimit);
  }

  @Override
  public final void accept(Census state, ArcBatch arcs) {
    byte[] tailColumns = new byte[arcs.size()];
    byte[] headColumns = new byte[arcs.size()];
    chooseColumns(arcs, tailColumns, headColumns);
    state.add(arcs, tailColumns, headColumns);
  }

  @Override
  public final Census merge(Census one, Census other) {
    return one.merge(other);
  }

  @Override
  public final boolean needsNames() {
    return keepsNames;
  }
}
