package dev.arcbreak.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class CheckpointsTest {
  /** What happens just before each of the next renames. */
  private static final List<Event> BEFORE_RENAMES = new ArrayList<>();

  private interface Event {
    void happen() throws IOException;
  }

  /** Local files that, as on HDFS, are never renamed over another. */
  public static final class Slow extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("slow:///");
    }

    @Override
    public boolean rename(Path draft, Path file) throws IOException {
      if (!BEFORE_RENAMES.isEmpty()) {
        BEFORE_RENAMES.remove(0).happen();
      }
      return !exists(file) && super.rename(draft, file);
    }
  }

  @Test
  void aSecondAttemptNeverTakesACommittedBlockAway(@TempDir java.nio.file.Path folder)
      throws IOException {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(LocalSpark.session().sparkContext());
    spark.hadoopConfiguration().set("fs.slow.impl", Slow.class.getName());
    Checkpoints saved = new Checkpoints(spark, new Path("slow://" + folder.toUri().getPath()));
    BlockBuilder builder = new BlockBuilder(0, 1, false);
    builder.add(new long[] {1, 2, 1, 2, 1, -1});
    Part part = new Part(builder.build(), new int[] {7, 8});
    Event read = () -> assertThat(saved.load("round", 1, part.block())).containsExactly(7, 8);

    // One attempt is overtaken by another, and a third comes after the commit.
    BEFORE_RENAMES.add(
        () -> {
          saved.save("round", 1, part);
          saved.commit("round", 1, 1);
        });
    saved.save("round", 1, part);
    read.happen();
    BEFORE_RENAMES.add(read);
    saved.save("round", 1, part);
    read.happen();
  }
}
