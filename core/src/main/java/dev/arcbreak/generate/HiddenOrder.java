package dev.arcbreak.generate;

import dev.arcbreak.generate.Generator.Sink;
import dev.arcbreak.generate.Generator.Summary;
import dev.arcbreak.graph.Permutation;
import dev.arcbreak.graph.Rng;

/**
 * Random pairs, of which exactly {@code backward} point against a hidden order. That order sorts
 * the vertices by a keyed hash, so it needs no memory.
 */
record HiddenOrder(int vertices, long arcs, long backward, boolean skewed)
    implements Generator.Model {
  @Override
  public Summary draw(Rng random, Sink sink) {
    Permutation byPopularity = new Permutation(vertices, random);
    long key = random.nextLong();
    long backwardLeft = backward;
    for (long arc = 0; arc < arcs; arc++) {
      int one = skewed ? popular(random) : random.nextInt(vertices);
      int other;
      do {
        other = skewed ? popular(random) : random.nextInt(vertices);
      } while (other == one);
      one = skewed ? byPopularity.vertexAt(one) : one;
      other = skewed ? byPopularity.vertexAt(other) : other;
      boolean back = (long) (random.nextDouble() * (double) (arcs - arc)) < backwardLeft;
      backwardLeft -= back ? 1 : 0;
      boolean oneLeads = Permutation.scramble(one + key) < Permutation.scramble(other + key);
      int from = oneLeads == back ? other : one;
      sink.arc(from, one ^ other ^ from);
    }
    return new Summary(arcs, backward);
  }

  /** Draws r with a chance that falls as r to the power -2/3. */
  private int popular(Rng random) {
    double uniform = random.nextDouble();
    return (int) (uniform * uniform * uniform * vertices);
  }
}
