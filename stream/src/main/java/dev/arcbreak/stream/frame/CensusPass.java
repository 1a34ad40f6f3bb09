package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import java.io.Serializable;
import java.util.Arrays;

/** Finds the vertices and adds up their weights in some columns, within a limit on words. */
public record CensusPass(int columns, Chooser chooser, boolean needsNames, long wordLimit)
    implements Pass<Census> {
  /** Says in which column of its tail, and of its head, each arc counts; the first unless set. */
  public interface Chooser extends Serializable {
    void choose(ArcBatch arcs, byte[] tailColumns, byte[] headColumns);
  }

  /** Adds up the weights out and in. */
  public CensusPass(boolean needsNames, long wordLimit) {
    this(2, (arcs, tails, heads) -> Arrays.fill(heads, (byte) Census.IN), needsNames, wordLimit);
  }

  @Override
  public Census init() {
    return new Census(columns, needsNames, wordLimit);
  }

  @Override
  public void accept(Census state, ArcBatch arcs) {
    byte[] tailColumns = new byte[arcs.size()];
    byte[] headColumns = new byte[arcs.size()];
    chooser.choose(arcs, tailColumns, headColumns);
    state.add(arcs, tailColumns, headColumns);
  }

  @Override
  public Census merge(Census one, Census other) {
    return one.merge(other);
  }
}
