package dev.arcbreak.bench.streaming;

import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a class of the benchmarks in a process of its own, with the launcher's memory settings. */
public final class FreshJvm {
  private FreshJvm() {}

  public static Outcome run(List<String> flags, Class<?> main, Object... arguments)
      throws IOException, InterruptedException {
    boolean hasHugePages = Files.exists(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"));
    return Job.of(Path.of(System.getProperty("java.home"), "bin", "java"))
        .with("-XX:+UseSerialGC", "-XX:NewRatio=7", "-XX:MaxRAMPercentage=75", flags)
        .with(hasHugePages ? List.of("-XX:+UseTransparentHugePages") : List.of())
        .with("-cp", System.getProperty("java.class.path"), main.getName())
        .with(arguments)
        .run()
        .orThrow();
  }
}
