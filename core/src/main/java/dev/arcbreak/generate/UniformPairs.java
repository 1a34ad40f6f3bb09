package dev.arcbreak.generate;

import dev.arcbreak.generate.Generator.Sink;
import dev.arcbreak.generate.Generator.Summary;
import dev.arcbreak.graph.Rng;

/** Each ordered pair with the same chance. */
record UniformPairs(int vertices, double chance) implements Generator.Model {
  @Override
  public Summary draw(Rng random, Sink sink) {
    Trials pairs = new Trials((long) vertices * (vertices - 1), chance, random);
    long arcs = 0;
    long backward = 0;
    for (long pair = pairs.nextSuccess(); pair >= 0; pair = pairs.nextSuccess()) {
      int from = (int) (pair / (vertices - 1));
      int other = (int) (pair % (vertices - 1));
      sink.arc(from, other < from ? other : other + 1);
      arcs++;
      backward += other < from ? 1 : 0;
    }
    return new Summary(arcs, backward);
  }
}
