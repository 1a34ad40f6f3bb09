package dev.arcbreak.spark;

import java.io.IOException;
import org.apache.spark.api.java.JavaRDD;

/** Drives {@link Springs} from the last checkpoint. */
final class FirstOrder {
  private static final String KIND = "spring";
  private static final int STEPS_PER_CHECKPOINT = 5;

  private FirstOrder() {}

  /** Returns the positions after the last step. */
  static JavaRDD<Part> run(JavaRDD<Block> blocks, long seed, Checkpoints checkpoints)
      throws IOException {
    for (int done = checkpoints.resume(KIND); done < Springs.STEPS; done += STEPS_PER_CHECKPOINT) {
      JavaRDD<Part> parts =
          done == 0
              ? blocks.map(block -> Springs.atRest(block, seed))
              : checkpoints.load(KIND, done, blocks);
      for (int i = 0; i < STEPS_PER_CHECKPOINT; i++) {
        parts = Shuffles.exchange(blocks, parts).map(Springs::step);
      }
      int step = done + STEPS_PER_CHECKPOINT;
      parts.foreach(part -> checkpoints.save(KIND, step, part));
      Shuffles.discard(parts);
      checkpoints.commit(KIND, step, blocks.getNumPartitions());
      checkpoints.keepOnly(KIND, step, step);
    }
    return checkpoints.load(KIND, Springs.STEPS, blocks).map(Springs::positions);
  }
}
