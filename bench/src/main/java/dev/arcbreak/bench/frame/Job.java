package dev.arcbreak.bench.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command to measure as a whole process. Its arguments are {@linkplain Table#flat flattened}. */
public record Job(List<String> words) {
  private static final long MEMORY_SAMPLE_MILLIS = 20;
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  public static Job of(Object... words) {
    return new Job(Table.flat(words).map(String::valueOf).toList());
  }

  /** This checkout's launcher with the given arguments. */
  public static Job arcbreak(Object... arguments) {
    return of(Project.file("arcbreak").toAbsolutePath()).with(arguments);
  }

  /** The edge list for these arguments of {@code generate}, which is made on first use. */
  public static Path generated(String arguments) {
    Path file = Project.scratch(arguments.replaceAll("\\W+", "-") + ".txt");
    if (!Files.exists(file)) {
      arcbreak("generate", List.of(arguments.split(" ", -1)), "-o", file).run();
    }
    return file;
  }

  /** A class of the benchmarks in a JVM of its own, with the launcher's memory settings. */
  public static Job java(String heap, Class<?> main) {
    boolean hasHugePages = Files.exists(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"));
    return jdkTool("java")
        .with("-XX:+UseSerialGC", "-XX:NewRatio=7", heap)
        .with(hasHugePages ? List.of("-XX:+UseTransparentHugePages") : List.of())
        .with("-cp", System.getProperty("java.class.path"), main.getName());
  }

  /** A program of the running JDK. */
  public static Job jdkTool(String name) {
    return of(Path.of(System.getProperty("java.home"), "bin", name));
  }

  /** One command as a user typed it in an option. {@link #with} appends arguments to it. */
  public static Job shell(String command) {
    return of("sh", "-c", "exec " + command + " \"$@\"", "sh");
  }

  /** A typed command in which <code>{file}</code> stands for the file; else the file comes last. */
  public static Job peer(String command, Path file) {
    return command.contains("{file}")
        ? of("sh", "-c", "exec " + command.replace("{file}", "\"$1\""), "sh", file)
        : shell(command).with(file);
  }

  public Job with(Object... arguments) {
    return of(words, Arrays.asList(arguments));
  }

  /** Sets JAVA_OPTS, such as {@code -Xmx64m}. */
  public Job javaOpts(String options) {
    return of("env", "JAVA_OPTS=" + options, words);
  }

  /**
   * Runs to the end, and throws a {@link Failure} with what the process said unless it succeeds.
   */
  public Outcome run() {
    return runWithin(PATIENCE).orElseThrow(() -> new Failure(this + " timed out"));
  }

  /** The same, but empty if the process had to be killed at the limit. */
  public Optional<Outcome> runWithin(Duration limit) {
    try {
      return measure(limit);
    } catch (IOException | InterruptedException failure) {
      throw new Failure(this + ": " + failure);
    }
  }

  private Optional<Outcome> measure(Duration limit) throws IOException, InterruptedException {
    Path out = Files.createTempFile(Project.scratch(""), "run", ".out");
    Path err = Files.createTempFile(Project.scratch(""), "run", ".err");
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(words).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    long peak = 0;
    while (!process.waitFor(MEMORY_SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(process));
      if (System.nanoTime() - began > limit.toNanos()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
        return Optional.empty();
      }
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    if (process.exitValue() != 0) {
      String said = Files.readString(Files.size(err) > 0 ? err : out).strip();
      throw new Failure(this + " exited with " + process.exitValue() + ": " + said);
    }
    return Optional.of(new Outcome(seconds, Math.round(peak / 1024.0), out, err));
  }

  /** Linux's own high-water mark; 0 on other systems, and once the process has ended. */
  private static long peakKilobytes(Process process) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException gone) {
      return 0;
    }
  }

  @Override
  public String toString() {
    return String.join(" ", words);
  }
}
