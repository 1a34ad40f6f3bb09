package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.frame.SumPass;

/**
 * For each vertex of one colour, sums what its arcs give it as a source less what they give it as a
 * sink. It counts the arcs to lower colours, or those to all other colours.
 */
record PullPass(Shares shares, Colouring colouring, int colour, boolean lowerOnly)
    implements SumPass {
  @Override
  public long[] init() {
    return new long[shares.rows().size()];
  }

  @Override
  public void accept(long[] pulls, ArcBatch arcs) {
    PickedArcs picked = PickedArcs.of(arcs, shares.rows(), colouring, this::picks);
    int[] tails = picked.tails();
    int[] heads = picked.heads();
    for (int i = 0; i < tails.length; i++) {
      int place = picked.places()[i];
      if (tails[i] < 0 || heads[i] < 0) {
        throw Run.changedInput();
      }
      double weight = arcs.weights()[place] * shares.scale();
      if (colouring.of(arcs.from()[place]) == colour) {
        pulls[tails[i]] += (long) (weight * (1 - shares.of(heads[i])));
      } else {
        pulls[heads[i]] -= (long) (weight * shares.of(tails[i]));
      }
    }
  }

  private int picks(int tail, int head) {
    int lower = lowerOnly ? 0 : PickedArcs.same(Math.min(tail, head), colour);
    return (PickedArcs.same(Math.max(tail, head), colour) | lower) & ~PickedArcs.same(tail, head);
  }
}
