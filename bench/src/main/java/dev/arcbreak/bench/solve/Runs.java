package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Failure;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs solvers. A command that several tables need runs once. */
final class Runs {
  private static final int MOST_DECIMALS = 2;

  /** A way to start arcbreak. */
  record Launcher(String name, Job job) {}

  /** What a solver that is not arcbreak found. */
  record Cut(BigDecimal weight, double seconds) {}

  private final Topic bench;
  private final Supplier<List<String>> others;
  private final Map<Job, Optional<Outcome>> done = new HashMap<>();

  Runs(Topic bench, Supplier<List<String>> others) {
    this.bench = bench;
    this.others = others;
  }

  /** Ours, and then those to run beside it. */
  List<Launcher> launchers() {
    List<Launcher> all = new ArrayList<>(List.of(new Launcher("arcbreak", Job.arcbreak())));
    for (String other : others.get()) {
      all.add(
          new Launcher(
              others.get().size() == 1 ? "other" : "other " + all.size(), Job.shell(other)));
    }
    return all;
  }

  /** Runs a command of arcbreak on a graph, and has the result checked. */
  Outcome run(Job launcher, String command, Path graph, Object... options) {
    Job job = launcher.with(command, graph, "--json").with(options);
    return done.computeIfAbsent(job, key -> Optional.of(bench.checked(job, graph))).orElseThrow();
  }

  Outcome unweighted(Job launcher, Path graph, Object... options) {
    return run(launcher, "solve", graph, "--unweighted", List.of(options));
  }

  static List<String> within(double seconds) {
    return List.of("--time", Math.round(seconds * 1000) + "ms");
  }

  static String limit(double seconds) {
    return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s";
  }

  /** A table whose rows end with {@link #cells}. */
  Table table(Object... firstColumns) {
    return new Table(
        List.of(firstColumns),
        launchers().stream().map(each -> List.of(each.name, "no cut is below", "seconds", "MB")));
  }

  /** What each launcher makes of one call. */
  List<Object> cells(Function<Job, Outcome> call) {
    List<Object> cells = new ArrayList<>();
    for (Launcher launcher : launchers()) {
      try {
        Outcome run = call.apply(launcher.job);
        cells.add(brief(run.number("weight"), RoundingMode.UP));
        cells.add(brief(run.number("lowerBound"), RoundingMode.DOWN));
        cells.add(List.of(run.seconds(), run.megabytes()));
      } catch (Failure failure) {
        if (cells.isEmpty()) {
          throw failure;
        }
        // Another version may lack the command or the format.
        System.err.println("bench: " + failure.getMessage());
        cells.add(List.of("failed", "", "", ""));
      }
    }
    return cells;
  }

  static BigDecimal brief(BigDecimal weight, RoundingMode mode) {
    return weight.scale() > MOST_DECIMALS ? weight.setScale(MOST_DECIMALS, mode) : weight;
  }

  /** Throws unless the Python has igraph 1.0 or later. */
  String igraphVersion() {
    String version = bench.python("-c", "import igraph; print(igraph.__version__)").run().text();
    if (version.startsWith("0.")) {
      throw new Failure(
          "igraph 1.0 is needed; install conda-forge's python-igraph, and name its Python with --python");
    }
    return version;
  }

  /** Empty if igraph is not done within the limit. */
  Optional<Cut> igraph(Path graph, String method, boolean weighted, int seconds) {
    Job job = bench.python(Project.file("bench/peers/igraph_fas.py"), graph, method);
    return done.computeIfAbsent(
            weighted ? job.with("weighted") : job,
            key -> key.runWithin(Duration.ofSeconds(seconds)))
        .map(Runs::lastNumber);
  }

  Cut peer(String command, Path graph) {
    return lastNumber(
        done.computeIfAbsent(Job.peer(command, graph), job -> Optional.of(job.run()))
            .orElseThrow());
  }

  private static Cut lastNumber(Outcome outcome) {
    String last = outcome.text().replaceFirst("(?s)^.*\\s", "");
    if (!last.matches("\\d+(\\.\\d+)?")) {
      throw new Failure("a peer must print its cut as the last word, not " + last);
    }
    return new Cut(new BigDecimal(last), outcome.seconds());
  }
}
