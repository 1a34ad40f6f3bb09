package dev.arcbreak.generate;

import dev.arcbreak.generate.Generator.Sink;
import dev.arcbreak.generate.Generator.Summary;
import dev.arcbreak.graph.Permutation;
import dev.arcbreak.graph.Rng;

/** Cycles that share no arc, each with one backward arc, and forward arcs to fill up. */
record PlantedCycles(int vertices, long cycles, long leastArcs) implements Generator.Model {
  @Override
  public Summary draw(Rng random, Sink sink) {
    Permutation order = new Permutation(vertices, random);
    long arcs = 0;
    for (long cycle = 0; cycle < cycles; cycle++) {
      int last = 1 + random.nextInt(vertices - 1);
      int here = random.nextInt(last);
      sink.arc(order.vertexAt(last), order.vertexAt(here));
      for (arcs++; here != last; arcs++) {
        int next = here + 1 + random.nextInt(last - here);
        sink.arc(order.vertexAt(here), order.vertexAt(next));
        here = next;
      }
    }
    for (; arcs < leastArcs; arcs++) {
      int tail = random.nextInt(vertices - 1);
      sink.arc(
          order.vertexAt(tail), order.vertexAt(tail + 1 + random.nextInt(vertices - 1 - tail)));
    }
    return new Summary(arcs, cycles);
  }
}
