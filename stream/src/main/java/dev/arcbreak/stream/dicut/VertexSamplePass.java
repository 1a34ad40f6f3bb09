package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.frame.ArcList;
import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.KeyTable;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Stores the subgraph on a random set of vertices, and their degrees in the whole graph. The rate
 * falls step by step to the first at which the sample fits, whatever the order of the arcs.
 *
 * @param firstLimit the words allowed at the first rate
 * @param growth how the limit grows as the rate falls: by this power of its inverse
 */
record VertexSamplePass(
    Colouring colouring,
    long salt,
    int maxDegree,
    double firstRate,
    double firstLimit,
    double growth,
    long wordLimit)
    implements Pass<VertexSamplePass.Sample> {
  /** Five counts share a word; these are their shifts. */
  static final int OUT_HIGHER = 0;

  static final int IN_HIGHER = 12;
  static final int LOWER = 24;
  static final int OUT = 36;

  static final int DEGREE = 48;

  /** The factor by which the rate falls. */
  static final double STEP = 0.9;

  /** Room for the one arc and two vertices by which a sample outgrows its limit. */
  private static final int OVERSHOOT = 24;

  static final class Sample implements Serializable {
    private static final long serialVersionUID = 1;

    final KeyTable vertices = new KeyTable(1);
    final ArcList arcs = new ArcList();
    long twoColourArcs;
    double rate;

    private final DegreeWatch watch;
    private int steps;
    private long limit;

    private Sample(int maxDegree) {
      watch = new DegreeWatch("one-pass", maxDegree);
    }

    /** A word for each arc and each vertex is the room that the estimates work in. */
    long words() {
      return KeyTable.steadyWords(vertices.size(), 1)
          + ArcList.words(arcs.size())
          + arcs.size()
          + vertices.size()
          + DegreeWatch.WORDS
          + OVERSHOOT;
    }
  }

  static int count(long counts, int shift) {
    return (int) (counts >>> shift & 0xFFF);
  }

  /** A sample was thinned only when it had filled the limit of the step before. */
  long peakWords(Sample sample) {
    return Math.max(sample.words(), sample.steps == 0 ? 0 : limitAt(sample.steps - 1));
  }

  private long limitAt(int steps) {
    return Math.min(wordLimit, (long) (firstLimit * StrictMath.pow(STEP, -growth * steps)));
  }

  @Override
  public Sample init() {
    Sample sample = new Sample(maxDegree);
    thin(sample, 0);
    return sample;
  }

  @Override
  public boolean needsNames() {
    return true;
  }

  @Override
  public void accept(Sample sample, ArcBatch arcs) {
    sample.watch.add(arcs);
    for (int i = 0; i < arcs.size(); i++) {
      long from = arcs.from()[i];
      long to = arcs.to()[i];
      int rise = colouring.of(to) - colouring.of(from);
      sample.twoColourArcs += rise != 0 ? 1 : 0;
      boolean hasTail = holds(sample, from);
      boolean hasHead = holds(sample, to);
      if (hasTail) {
        addCounts(sample, from, countsOf(rise, OUT_HIGHER) | 1L << OUT, arcs);
      }
      if (hasHead) {
        addCounts(sample, to, countsOf(-rise, IN_HIGHER), arcs);
      }
      if (hasTail && hasHead) {
        sample.arcs.add(from, to);
      }
      if (hasTail || hasHead) {
        fit(sample);
      }
    }
  }

  private static long countsOf(int rise, int higher) {
    return 1L << DEGREE | (rise > 0 ? 1L << higher : rise < 0 ? 1L << LOWER : 0);
  }

  private static void addCounts(Sample sample, long key, long counts, @Nullable ArcBatch arcs) {
    int row = sample.vertices.add(key);
    sample.vertices.increase(row, 0, counts);
    sample.watch.check(count(sample.vertices.get(row, 0), DEGREE), key, arcs);
  }

  private boolean holds(Sample sample, long key) {
    return Hashes.uniform(Hashes.of(salt, key)) < sample.rate;
  }

  private void fit(Sample sample) {
    while (sample.words() > sample.limit) {
      thin(sample, sample.steps + 1);
    }
  }

  private void thin(Sample sample, int steps) {
    sample.steps = steps;
    sample.rate = firstRate * StrictMath.pow(STEP, steps);
    sample.limit = limitAt(steps);
    sample.vertices.retainRows(row -> holds(sample, sample.vertices.key(row)));
    sample.arcs.retain(key -> holds(sample, key));
  }

  @Override
  public Sample merge(Sample one, Sample other) {
    int steps = Math.max(one.steps, other.steps);
    thin(one, steps);
    thin(other, steps);
    for (int row = 0; row < other.vertices.size(); row++) {
      addCounts(one, other.vertices.key(row), other.vertices.get(row, 0), null);
    }
    one.arcs.addAll(other.arcs);
    one.twoColourArcs += other.twoColourArcs;
    fit(one);
    return one;
  }
}
