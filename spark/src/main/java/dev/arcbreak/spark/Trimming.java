package dev.arcbreak.spark;

import java.io.IOException;
import org.apache.spark.api.java.JavaRDD;

/** Drives {@link Trim} from the last checkpoint for as long as its steps pay. */
final class Trimming {
  static final String KIND = "trim";

  /** A step must remove one in this many of the remaining vertices, or it is the last. */
  private static final int LEAST_GAIN = 200;

  private static final int MOST_STEPS = 200;

  private Trimming() {}

  /** Returns the last step, whose checkpoint holds the levels. */
  static int run(JavaRDD<Block> blocks, long vertices, boolean oneStep, Checkpoints checkpoints)
      throws IOException {
    int step = checkpoints.resume(KIND);
    long[] facts = step == 0 ? new long[] {vertices, 0} : checkpoints.facts(KIND, step);
    while (facts[1] == 0) {
      long remaining = step(blocks, ++step, checkpoints);
      boolean pays = (facts[0] - remaining) * LEAST_GAIN >= facts[0];
      boolean last = oneStep || !pays || remaining == 0 || step == MOST_STEPS;
      facts = new long[] {remaining, last ? 1 : 0};
      checkpoints.commit(KIND, step, blocks.getNumPartitions(), facts);
      checkpoints.keepOnly(KIND, step, step);
    }
    return step;
  }

  /** The blocks with only the arcs between the vertices that remain after a step. */
  static JavaRDD<Block> remainder(JavaRDD<Block> blocks, int step, Checkpoints checkpoints) {
    JavaRDD<Part> names = checkpoints.load(KIND, step, blocks).map(Trim::namesOfRemaining);
    return Shuffles.exchange(blocks, names).map(Trim::remainder);
  }

  private static long step(JavaRDD<Block> blocks, int step, Checkpoints checkpoints) {
    JavaRDD<View> levels =
        step == 1
            ? blocks.map(b -> new View(b, new int[b.vertexCount()], new int[b.ghostNames().length]))
            : Shuffles.exchange(blocks, checkpoints.load(KIND, step - 1, blocks));
    JavaRDD<Long> counts =
        levels.map(
            view -> {
              Part peeled = Trim.peel(view, step);
              checkpoints.save(KIND, step, peeled);
              return Trim.countRemaining(peeled);
            });
    long remaining = counts.reduce(Long::sum);
    Shuffles.discard(counts);
    return remaining;
  }
}
