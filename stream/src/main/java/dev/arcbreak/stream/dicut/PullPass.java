package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.frame.Run;
import java.util.Arrays;

/**
 * For each vertex of one colour, sums what its arcs give it as a source less what they give it as a
 * sink. It counts the arcs to lower colours, or those to all other colours.
 */
record PullPass(Shares shares, Colouring colouring, int colour, boolean lowerOnly)
    implements Pass<long[]> {
  @Override
  public long[] init() {
    return new long[shares.rows().size()];
  }

  @Override
  public void accept(long[] pulls, ArcBatch arcs) {
    long[] from = new long[arcs.size()];
    long[] to = new long[arcs.size()];
    int[] picked = new int[arcs.size()];
    int count = 0;
    for (int i = 0; i < arcs.size(); i++) {
      from[count] = arcs.from()[i];
      to[count] = arcs.to()[i];
      picked[count] = i;
      count += counts(colouring.of(from[count]), colouring.of(to[count]));
    }
    int[] tails = shares.rows().findAll(from, count);
    int[] heads = shares.rows().findAll(to, count);
    for (int i = 0; i < count; i++) {
      if (tails[i] < 0 || heads[i] < 0) {
        throw Run.changedInput();
      }
      double weight = arcs.weights()[picked[i]] * shares.scale();
      if (colouring.of(from[i]) == colour) {
        pulls[tails[i]] += (long) (weight * (1 - shares.of(heads[i])));
      } else {
        pulls[heads[i]] -= (long) (weight * shares.of(tails[i]));
      }
    }
  }

  private int counts(int tail, int head) {
    int later = Math.max(tail, head);
    return (later == colour || (!lowerOnly && Math.min(tail, head) == colour)) && tail != head
        ? 1
        : 0;
  }

  @Override
  public long[] merge(long[] one, long[] other) {
    Arrays.setAll(one, row -> one[row] + other[row]);
    return one;
  }
}
