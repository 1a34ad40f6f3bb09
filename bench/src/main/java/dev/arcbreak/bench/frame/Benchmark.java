package dev.arcbreak.bench.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The base of each topic's {@code Main}: the options that all topics take. */
@Command(sortOptions = false, usageHelpAutoWidth = true)
public abstract class Benchmark implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DATA", description = "The folder of benchmark data.")
  private Path data = Path.of("");

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "TEXT",
      description = "Only the inputs whose name contains one of these.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--checker",
      paramLabel = "COMMAND",
      description = "Checks results, given GRAPH RESULT.json [--unweighted]. Default: our verify.")
  private String checker = "";

  @Option(names = "--no-check", description = "Check no result.")
  private boolean unchecked;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Parses the arguments, runs the benchmark and exits. */
  public static void launch(Benchmark benchmark, String[] args) {
    System.exit(
        new CommandLine(benchmark)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, line, parsed) -> {
                  if (failure instanceof IOException) {
                    System.err.println(
                        "bench: "
                            + (failure.getClass() == IOException.class
                                ? failure.getMessage()
                                : failure));
                    return 2;
                  }
                  throw failure;
                })
            .execute(args));
  }

  /** Measures, and prints Markdown to standard output. */
  protected abstract void run() throws IOException, InterruptedException;

  /** Tells whether the data folder must exist already. */
  protected boolean needsData() {
    return true;
  }

  @Override
  public final Integer call() throws IOException, InterruptedException {
    if (needsData() && !Files.isDirectory(data)) {
      throw new IOException(data + " is not a folder; 'bench/run fetch " + data + "' makes it");
    }
    run();
    return 0;
  }

  /** A file or folder inside the data folder. */
  public final Path data(String relative) {
    return data.resolve(relative);
  }

  /** The files of a folder inside the data folder whose names match, in order. */
  public final List<Path> files(String folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.list(data(folder))) {
      return files.filter(file -> ("" + file.getFileName()).matches(pattern)).sorted().toList();
    }
  }

  /** Tells whether {@code --only} admits this input. */
  public final boolean selected(String name) {
    return only.isEmpty() || only.stream().anyMatch(name::contains);
  }

  /** Has the checker judge a result, and throws if it objects. */
  public final void check(Path graph, Path result, boolean unweighted)
      throws IOException, InterruptedException {
    if (unchecked) {
      return;
    }
    Job job =
        checker.isEmpty()
            ? Job.arcbreak("verify", graph, result)
            : Job.shell(checker).with(graph, result);
    if (unweighted && !checker.isEmpty()) {
      job = job.with("--unweighted");
    }
    job.run().orThrow().close();
  }
}
