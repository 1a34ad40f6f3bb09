package dev.arcbreak.bench.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Edge lists that the product's own generator writes to the scratch folder. */
public final class Generated {
  private Generated() {}

  /** The file for these arguments of {@code generate}, which is made on first use. */
  public static Path file(String arguments) throws IOException, InterruptedException {
    Path file = Project.scratch(arguments.replaceAll("\\W+", "-") + ".txt");
    if (!Files.exists(file)) {
      Job.arcbreak("generate")
          .with(List.of(arguments.split(" ", -1)))
          .with("-o", file)
          .run()
          .orThrow()
          .close();
    }
    return file;
  }
}
