package dev.arcbreak.generate;

import dev.arcbreak.generate.Generator.Sink;
import dev.arcbreak.generate.Generator.Summary;
import dev.arcbreak.graph.Rng;

/** Each ordered pair with the same chance. It jumps from one arc to the next, in linear time. */
record UniformPairs(int vertices, double chance) implements Generator.Model {
  @Override
  public Summary draw(Rng random, Sink sink) {
    long pairs = (long) vertices * (vertices - 1);
    // StrictMath gives the same graph on every machine.
    double logOfMiss = StrictMath.log1p(-chance);
    long arcs = 0;
    long backward = 0;
    for (long pair = 0; chance > 0; pair++) {
      long misses = (long) (StrictMath.log(1 - random.nextDouble()) / logOfMiss);
      if (misses >= pairs - pair) {
        break;
      }
      pair += misses;
      int from = (int) (pair / (vertices - 1));
      int other = (int) (pair % (vertices - 1));
      sink.arc(from, other < from ? other : other + 1);
      arcs++;
      backward += other < from ? 1 : 0;
    }
    return new Summary(arcs, backward);
  }
}
