package dev.arcbreak.bench.streaming;

import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Edge lists that the product's own generator writes to the scratch folder. */
public final class Generated {
  private Generated() {}

  /** The file for these arguments of {@code generate}, which is made on first use. */
  public static Path file(Object... arguments) throws IOException, InterruptedException {
    Path file = Project.scratch(Arrays.toString(arguments).replaceAll("\\W+", "-") + ".txt");
    if (!Files.exists(file)) {
      Job.arcbreak("generate").with(arguments).with("-o", file).run().orThrow().close();
    }
    return file;
  }
}
