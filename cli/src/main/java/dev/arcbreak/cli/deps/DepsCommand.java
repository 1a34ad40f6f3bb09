package dev.arcbreak.cli.deps;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.cli.common.BudgetOptions;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.Invocation;
import dev.arcbreak.cli.common.JsonOption;
import dev.arcbreak.cli.common.OrderOptions;
import dev.arcbreak.cli.common.Outputs;
import dev.arcbreak.cli.common.ProgressBar;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.cli.common.WarningOptions;
import dev.arcbreak.cli.report.ReportOptions;
import dev.arcbreak.deps.Baseline;
import dev.arcbreak.deps.BaselineCheck;
import dev.arcbreak.deps.CutPlan;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.DependencyReader;
import dev.arcbreak.deps.Level;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.PairFiles;
import dev.arcbreak.io.text.AtomicFile;
import dev.arcbreak.result.OrderTable;
import dev.arcbreak.result.ResultWriter;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads compiled classes, and either cuts their cycles or checks them against a baseline. */
@Command(
    name = "deps",
    description = "Names the fewest references whose removal frees Java packages of cycles.",
    footer = {
      "",
      "Examples:",
      "  arcbreak deps app.jar --include com.example --report cycles.html",
      "  arcbreak deps --project . --moves 5",
      "  arcbreak deps --project . --write-baseline arcbreak-baseline.json",
      "  arcbreak deps --project . --baseline arcbreak-baseline.json"
    })
public final class DepsCommand implements Callable<Integer> {
  private static final Duration REPORT_TIME = Duration.ofMillis(300);

  @Parameters(
      paramLabel = "JAR|DIR",
      arity = "0..*",
      description = "Jars, folders of classes or of jars, class files, or a class path.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--project",
      paramLabel = "DIR",
      description = "Read the main classes of each module of a compiled Maven or Gradle project.")
  private @Nullable Path project;

  @Mixin private ScopeOptions scope = new ScopeOptions();

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "Pairs 'from to' of dependencies that must not be cut.")
  private List<String> keep = new ArrayList<>();

  @Option(names = "--unweighted", description = "Cut the fewest dependencies, not references.")
  private boolean unweighted;

  @Option(
      names = "--moves",
      paramLabel = "N",
      description = "Suggest up to N classes to move to other packages, one after another.")
  private @Nullable Integer moves;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Accept the dependencies listed there; exit 1 on a cycle that avoids them.")
  private @Nullable String baselineFile;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description =
          "Write a baseline that accepts the cut. With --baseline, write that one again without what is gone.")
  private @Nullable Path newBaseline;

  @Option(names = "--verbose", description = "Print every cut and every reference.")
  private boolean verbose;

  @Mixin private JsonOption json = new JsonOption();
  @Mixin private OrderOptions table = new OrderOptions();
  @Mixin private ReportOptions report = new ReportOptions();
  @Mixin private WarningOptions warnings = new WarningOptions();
  @Mixin private BudgetOptions budget = new BudgetOptions();

  @Override
  public Integer call() throws IOException {
    Solver solver = budget.solver();
    checkOptions();
    Baseline baseline =
        baselineFile == null
            ? Baseline.none()
            : Inputs.baseline(InputFiles.open(baselineFile, "--write-baseline"));
    Dependencies found = read(scope.reader(baseline));
    BaselineCheck check = baselineFile == null ? null : baseline.check(found);
    if (check == null
        || json.isWanted()
        || report.isWanted()
        || table.isWanted()
        || moves != null) {
      cut(solver, found, check);
    }
    return check == null ? 0 : judge(check);
  }

  private void checkOptions() throws IOException {
    if (inputs.isEmpty() == (project == null)) {
      throw CliException.usage(
          "give either jars and folders of classes, or --project and the project's folder");
    }
    CliException.requireAtLeast(1, "--moves", moves);
    report.check();
    table.check(json.isWanted());
    if (newBaseline != null) {
      // This also saves an input that follows an option whose file was forgotten.
      if (!newBaseline.toString().endsWith(".json")) {
        throw CliException.usage(
            "--write-baseline needs a file name that ends in .json, not " + newBaseline);
      }
      Outputs.claim("--write-baseline", newBaseline);
    }
  }

  private Dependencies read(DependencyReader scoped) throws IOException {
    DependencyReader reader = budget.threads().map(scoped::threads).orElse(scoped);
    Dependencies found =
        ProgressBar.during(
            "reading classes",
            () -> project == null ? Inputs.read(inputs, reader) : reader.readProject(project));
    if (moves != null && found.level() != Level.PACKAGE) {
      throw CliException.usage("--moves moves classes between packages; leave out --level");
    }
    warnings.report("--strict", found.warnings());
    Terminal.say(found.summary());
    return unweighted ? found.unweighted() : found;
  }

  private void cut(Solver solver, Dependencies found, @Nullable BaselineCheck check)
      throws IOException {
    Solution solution = solve(solver, found);
    CutPlan plan = withMoves(found.plan(solution));
    // Files come first, so that a reader who closes the pipe early cannot prevent them.
    report.write(
        () -> check == null ? plan.report(subject()) : plan.report(subject(), check),
        budget.tracingStop(found.graph(), 1));
    if (check == null) {
      write(plan.baseline());
    }
    table.write(() -> OrderTable.of(solution, found.names()).column("classes", found::classCount));
    if (json.isWanted()) {
      ResultWriter.of(solution, found.names())
          .seed(budget.seed())
          .options(plan.resultOptions())
          .arcFields(plan::resultFields)
          .fields(plan.resultFields())
          .fields(check == null ? Map.of() : check.resultFields())
          .warnings(found.warnings())
          .writeTo(System.out);
    } else if (moves != null || (check == null && newBaseline == null)) {
      print(verbose ? plan.verboseText() : plan.text());
    }
    if (check == null) {
      Summary.sayTangles(found.graph(), found.vertexNoun());
      String stopped = Invocation.current().wasSignalled() ? "stopped early: " : "";
      Terminal.say(stopped + plan.summary());
    }
  }

  private Solution solve(Solver solver, Dependencies found) throws IOException {
    Digraph graph = found.graph();
    for (String pairs : keep) {
      NamedGraph named = NamedGraph.of(graph, found.names());
      graph = graph.keeping(PairFiles.arcs(InputFiles.open(pairs), named));
    }
    if (report.isWanted()) {
      budget.onProgress(report::record);
      budget.reserveTracing(graph);
      budget.reserve(REPORT_TIME);
    }
    if (moves != null) {
      budget.time().ifPresent(all -> budget.reserve(all.dividedBy(2)));
    }
    return budget.solve(solver, graph, found.names());
  }

  private CutPlan withMoves(CutPlan plan) throws IOException {
    return moves == null ? plan : plan.withMoves(moves, this::isOutOfTime);
  }

  private boolean isOutOfTime() {
    Invocation invocation = Invocation.current();
    Duration soon = invocation.elapsed().plus(REPORT_TIME);
    return invocation.wasSignalled()
        || budget.time().filter(t -> t.compareTo(soon) < 0).isPresent();
  }

  private String subject() {
    if (project != null) {
      return String.valueOf(project.toAbsolutePath().normalize().getFileName());
    }
    String first = inputs.get(0);
    String name = first.endsWith(".jar") ? new File(first).getName() : first;
    return inputs.size() > 1 ? name + " and " + (inputs.size() - 1) + " more" : name;
  }

  private int judge(BaselineCheck check) throws IOException {
    if (check.passed() && newBaseline != null) {
      write(check.tightened());
    } else {
      check.staleNote().ifPresent(Terminal::say);
    }
    if (check.passed()) {
      Terminal.say(check.summary());
      return 0;
    }
    if (!json.isWanted()) {
      print(verbose ? check.verboseText() : check.text());
    }
    throw new CliException(CliException.CHECK_FAILED, check.summary());
  }

  private void write(Baseline baseline) throws IOException {
    if (newBaseline != null) {
      byte[] text = baseline.toJson().getBytes(StandardCharsets.UTF_8);
      AtomicFile.write(newBaseline, out -> out.write(text));
      Terminal.say("wrote " + newBaseline + ", which " + baseline);
    }
  }

  private void print(String text) {
    if (!table.isStandardOutput()) {
      Terminal.out().append(text).flush();
    }
  }
}
