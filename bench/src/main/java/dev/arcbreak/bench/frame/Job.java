package dev.arcbreak.bench.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A command to measure as a whole process. Immutable: each setting returns a new job. */
public final class Job {
  private static final long MEMORY_SAMPLE_MILLIS = 20;
  private static final AtomicInteger RUNS = new AtomicInteger();

  private final List<String> words;
  private final @Nullable String javaOpts;
  private final @Nullable Path input;
  private final Duration timeout;

  private Job(
      List<String> words, @Nullable String javaOpts, @Nullable Path input, Duration timeout) {
    this.words = words;
    this.javaOpts = javaOpts;
    this.input = input;
    this.timeout = timeout;
  }

  /** A program and its arguments; see {@link #with}. */
  public static Job of(Object... words) {
    return new Job(List.of(), null, null, Duration.ofMinutes(30)).with(words);
  }

  /** This checkout's launcher with the given arguments. */
  public static Job arcbreak(Object... arguments) {
    return of(Project.file("arcbreak").toAbsolutePath()).with(arguments);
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

  /** Appends arguments, each by its {@code toString}; a collection gives one for each element. */
  public Job with(Object... arguments) {
    List<String> more = new ArrayList<>(words);
    for (Object argument : arguments) {
      if (argument instanceof Collection<?> several) {
        several.forEach(each -> more.add(String.valueOf(each)));
      } else {
        more.add(argument.toString());
      }
    }
    return new Job(List.copyOf(more), javaOpts, input, timeout);
  }

  /** Sets JAVA_OPTS, such as {@code -Xmx64m}. */
  public Job javaOpts(String options) {
    return new Job(words, options, input, timeout);
  }

  /** Feeds a file to standard input, which is otherwise empty. */
  public Job input(Path file) {
    return new Job(words, javaOpts, file, timeout);
  }

  /** Kills the process after this long; 30 minutes unless set. */
  public Job timeout(Duration limit) {
    return new Job(words, javaOpts, input, limit);
  }

  /** Runs to the end, with both outputs going to scratch files. */
  public Outcome run() throws IOException, InterruptedException {
    int id = RUNS.incrementAndGet();
    Path out = Project.scratch("run" + id + ".out");
    Path err = Project.scratch("run" + id + ".err");
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectOutput(out.toFile()).redirectError(err.toFile());
    if (input != null) {
      builder.redirectInput(input.toFile());
    }
    if (javaOpts != null) {
      builder.environment().put("JAVA_OPTS", javaOpts);
    }
    long began = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    long peak = 0;
    boolean timedOut = false;
    while (!process.waitFor(MEMORY_SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakResidentBytes(process));
      if (System.nanoTime() - began > timeout.toNanos()) {
        timedOut = true;
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    return new Outcome(toString(), process.exitValue(), timedOut, seconds, peak, out, err);
  }

  /** Linux's own high-water mark; 0 on other systems, and once the process has ended. */
  private static long peakResidentBytes(Process process) {
    try {
      for (String line : Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"))) {
        if (line.startsWith("VmHWM:")) {
          return 1024 * Long.parseLong(line.replaceAll("\\D", ""));
        }
      }
      return 0;
    } catch (IOException gone) {
      return 0;
    }
  }

  @Override
  public String toString() {
    return String.join(" ", words);
  }
}
