package dev.arcbreak.bench.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A benchmark of named parts, among which {@code --rows} chooses. */
@Command(sortOptions = false, usageHelpAutoWidth = true)
public abstract class Topic implements Callable<Integer> {
  /** Measures, and prints Markdown or draws a plot. */
  public interface Part {
    void run() throws IOException;
  }

  private final Map<String, Part> parts = new LinkedHashMap<>();

  @Parameters(index = "0", paramLabel = "DATA", description = "The folder of benchmark data.")
  private Path data = Path.of("");

  @Option(names = "--rows", split = ",", paramLabel = "ROW", description = "Some of those below.")
  private List<String> rows = new ArrayList<>();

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

  @Option(names = "--python", paramLabel = "PROGRAM", description = "A Python that has igraph 1.0.")
  private String python = "python3";

  protected final void add(String name, Part part) {
    parts.put(name, part);
  }

  /** The rows that run unless others are named. */
  protected Collection<String> usualRows() {
    return parts.keySet();
  }

  @Spec
  final void listRowsInHelp(CommandSpec spec) {
    spec.usageMessage().footer("%nRows: " + String.join(", ", parts.keySet()));
  }

  @Override
  public final Integer call() throws IOException {
    if (!parts.keySet().containsAll(rows)) {
      throw new Failure("the rows are " + String.join(", ", parts.keySet()));
    }
    for (String row : rows.isEmpty() ? usualRows() : rows) {
      Objects.requireNonNull(parts.get(row)).run();
    }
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
  public final boolean selected(Object name) {
    return only.isEmpty() || only.stream().anyMatch(name.toString()::contains);
  }

  public final Job python(Object... arguments) {
    return Job.of(python, "-B").with(arguments);
  }

  /** Runs a job that prints a result for this graph, and throws if the checker objects to that. */
  public final Outcome checked(Job job, Path graph) {
    Outcome outcome = job.run();
    Job check = checker.isEmpty() ? Job.arcbreak("verify") : Job.shell(checker);
    boolean unweighted = !checker.isEmpty() && job.words().contains("--unweighted");
    check.with(graph, outcome.stdout(), unweighted ? "--unweighted" : List.of()).run();
    return outcome;
  }
}
