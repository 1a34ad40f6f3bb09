package dev.arcbreak.cli.deps;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.cli.common.BudgetOptions;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.common.Invocation;
import dev.arcbreak.cli.common.JsonOption;
import dev.arcbreak.cli.common.OrderOptions;
import dev.arcbreak.cli.common.Outputs;
import dev.arcbreak.cli.common.ProgressBar;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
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
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Reads compiled classes or a graph of imports, and either cuts their cycles or checks them against
 * a baseline.
 */
@Command(
    name = "deps",
    description =
        "Names the fewest references whose removal frees packages, folders or files of cycles.",
    footer = {
      "",
      "Examples:",
      "  arcbreak deps app.jar --include com.example --report cycles.html",
      "  arcbreak deps --project . --moves 5",
      "  arcbreak deps imports.json --depth 2 --sarif cycles.sarif",
      "  arcbreak deps --project . --write-baseline arcbreak-baseline.json",
      "  arcbreak deps --project . --baseline arcbreak-baseline.json"
    })
public final class DepsCommand implements Callable<Integer> {
  private static final Duration REPORT_TIME = Duration.ofMillis(300);
  private static final long LISTING_NANOS_PER_ARC = 1500;
  private static final Duration NO_LIMIT = Duration.ofDays(365);

  @Parameters(
      paramLabel = "JAR|DIR|FILE",
      arity = "0..*",
      description = "Jars, folders of classes or of jars, class files, a class path, or one graph.")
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

  @Option(
      names = "--sarif",
      paramLabel = "FILE",
      description = "Write the references to cut, or with --baseline the new ones, as SARIF.")
  private @Nullable Path sarif;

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
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private BudgetOptions budget = new BudgetOptions();

  private @Nullable NamedGraph graphFile;

  @Override
  public Integer call() throws IOException {
    Solver solver = budget.solver();
    checkOptions();
    Baseline baseline =
        baselineFile == null
            ? Baseline.none()
            : Inputs.baseline(InputFiles.open(baselineFile, "--write-baseline"));
    Dependencies found = read(scope.reader(baseline).forMoves(moves != null));
    BaselineCheck check = baselineFile == null ? null : baseline.check(found);
    if (check != null) {
      write(sarif, check::sarif);
    }
    if (check == null
        || json.isWanted()
        || report.isWanted()
        || table.isWanted()
        || moves != null) {
      cut(solver, check == null ? found : check.dependencies(), check);
    }
    return check == null ? 0 : judge(check);
  }

  private void checkOptions() throws IOException {
    if (inputs.isEmpty() == (project == null)) {
      throw CliException.usage(
          "give either jars, folders of classes or a graph, or --project and the project's folder");
    }
    CliException.requireAtLeast(1, "--moves", moves);
    report.check();
    table.check(json.isWanted());
    Outputs.claimEnding("--write-baseline", newBaseline, ".json");
    Outputs.claimEnding("--sarif", sarif, ".sarif", ".sarif.json");
  }

  private Dependencies read(DependencyReader scoped) throws IOException {
    DependencyReader reader = budget.threads().map(scoped::threads).orElse(scoped);
    Inputs given = Inputs.of(inputs);
    Dependencies found;
    if (given.graph() != null) {
      graphFile =
          input.read(
              given.graph(),
              options -> Inputs.withPlaces(options).ignoring(scope.ignoring(reader)));
      found = Inputs.read(graphFile, reader);
    } else if (!reader.ignored().isEmpty()) {
      throw CliException.usage("--ignore-if is for a graph; leave classes out with --exclude");
    } else {
      found =
          ProgressBar.during(
              "reading classes",
              () -> project == null ? reader.read(given.paths()) : reader.readProject(project));
    }
    if (moves != null && (found.level() != Level.PACKAGE || graphFile != null)) {
      throw CliException.usage(
          "--moves moves compiled classes between packages; give classes, and leave out --level");
    }
    if ((baselineFile != null || newBaseline != null) && !found.gaps().isEmpty()) {
      throw CliException.usage("a baseline needs all of the code, but " + found.gaps().get(0));
    }
    input.report("--strict", found.warnings());
    Terminal.say(found.summary());
    return input.unweighted() ? found.unweighted() : found;
  }

  private void cut(Solver solver, Dependencies found, @Nullable BaselineCheck check)
      throws IOException {
    Solution solution = solve(solver, found);
    CutPlan bare = found.plan(solution);
    boolean prints = !json.isWanted() && (moves != null || (check == null && newBaseline == null));
    // The steps take time too, so they come before the moves, which use up what is left.
    String text = !prints ? "" : verbose ? bare.verboseText() : bare.text();
    CutPlan plan = moves == null ? bare : withMoves(bare, moves);
    // Files come first, so that a reader who closes the pipe early cannot prevent them.
    report.write(
        () -> check == null ? plan.report(subject()) : plan.report(subject(), check),
        budget.tracingStop(found.graph(), 1));
    if (check == null) {
      write(sarif, plan::sarif);
      write(plan::baseline);
    }
    String members = graphFile == null ? "classes" : "members";
    table.write(() -> OrderTable.of(solution, found.names()).column(members, found::memberCount));
    if (json.isWanted()) {
      ResultWriter result = ResultWriter.of(solution, found.names());
      (graphFile == null ? result : result.reading(graphFile))
          .seed(budget.seed())
          .options(plan.resultOptions())
          .arcFields(plan::resultFields)
          .fields(plan.resultFields())
          .fields(check == null ? Map.of() : check.resultFields())
          .warnings(found.warnings())
          .writeTo(System.out);
    } else if (prints) {
      print(text + plan.movesText(verbose));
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
    budget.reserve(Duration.ofNanos(LISTING_NANOS_PER_ARC * graph.arcCount()));
    if (report.isWanted()) {
      budget.onProgress(report::record);
      budget.reserveTracing(graph);
      budget.reserve(REPORT_TIME);
    }
    if (moves != null) {
      budget
          .time()
          .ifPresent(
              all -> budget.reserve(all.minus(Invocation.current().elapsed()).abs().dividedBy(2)));
    }
    return budget.solve(solver, graph, found.names());
  }

  private CutPlan withMoves(CutPlan plan, int most) {
    Invocation invocation = Invocation.current();
    Duration left = budget.time().orElse(NO_LIMIT).minus(invocation.elapsed());
    Instant deadline =
        Instant.now()
            .plus(left.minus(report.isWanted() || json.isWanted() ? REPORT_TIME : Duration.ZERO));
    return invocation.interruptibly(
        () -> {
          try {
            return plan.withMoves(most, deadline);
          } catch (IOException e) {
            throw CliException.usage(String.valueOf(e.getMessage()));
          }
        });
  }

  private String subject() {
    if (project != null) {
      return String.valueOf(project.toAbsolutePath().normalize().getFileName());
    }
    String first = inputs.get(0);
    String name = new File(first).isFile() ? new File(first).getName() : first;
    return inputs.size() > 1 ? name + " and " + (inputs.size() - 1) + " more" : name;
  }

  private int judge(BaselineCheck check) throws IOException {
    if (check.passed() && newBaseline != null) {
      try {
        write(check::tightened);
      } catch (IllegalStateException otherOptions) {
        throw CliException.usage(String.valueOf(otherOptions.getMessage()));
      }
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

  private void write(Supplier<Baseline> accepted) throws IOException {
    if (newBaseline != null) {
      Baseline baseline = accepted.get();
      write(newBaseline, baseline::toJson);
      Terminal.say("wrote " + newBaseline + ", which " + baseline);
    }
  }

  private static void write(@Nullable Path file, Supplier<String> text) throws IOException {
    if (file != null) {
      AtomicFile.write(file, out -> out.write(text.get().getBytes(StandardCharsets.UTF_8)));
    }
  }

  private void print(String text) {
    if (!table.isStandardOutput()) {
      Terminal.out().append(text).flush();
    }
  }
}
