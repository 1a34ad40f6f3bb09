package dev.arcbreak.bench.frame;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Where the checkout is, and where a benchmark may write. */
public final class Project {
  private static final Path SCRATCH = createScratch();

  private Project() {}

  /** A file of the checkout, such as {@code bench/peers/igraph_fas.py}. */
  public static Path file(String relative) {
    return Path.of(System.getProperty("arcbreak.root", ".")).resolve(relative);
  }

  /** A name in a temporary folder that is deleted on exit. */
  public static Path scratch(String name) {
    return SCRATCH.resolve(name);
  }

  private static Path createScratch() {
    try {
      Path folder = Files.createTempDirectory("arcbreak-bench");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(folder)));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void cleanUp(Path folder) {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      System.err.println("bench: cannot delete " + folder + ": " + e.getMessage());
    }
  }
}
