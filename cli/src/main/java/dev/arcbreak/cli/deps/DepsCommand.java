package dev.arcbreak.cli.deps;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.cli.common.BudgetOptions;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.Invocation;
import dev.arcbreak.cli.common.KeepFile;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.cli.report.ReportOptions;
import dev.arcbreak.deps.Baseline;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.DependencyReader;
import dev.arcbreak.deps.Reference;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.report.Report;
import dev.arcbreak.result.ResultWriter;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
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
      "  arcbreak deps target/classes --json > baseline.json",
      "  arcbreak deps target/classes --baseline baseline.json"
    })
public final class DepsCommand implements Callable<Integer> {
  private static final Duration REPORT_TIME = Duration.ofMillis(300);

  @Parameters(
      paramLabel = "JAR|DIR",
      arity = "1..*",
      description = "Jars, folders of classes or of jars, class files, or a class path.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private Scope scope = new Scope();

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "Pairs 'from to' of dependencies that must not be cut.")
  private @Nullable String keep;

  @Option(names = "--unweighted", description = "Cut the fewest dependencies, not references.")
  private boolean unweighted;

  @Option(
      names = "--baseline",
      paramLabel = "RESULT.json",
      description = "Accept the dependencies cut there; exit 1 on a cycle that avoids them.")
  private @Nullable String baselineFile;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private ReportOptions report = new ReportOptions();
  @Mixin private BudgetOptions budget = new BudgetOptions();

  @Override
  public Integer call() throws IOException {
    Solver solver = budget.solver();
    report.check();
    if (Collections.frequency(inputs, "-")
            + Collections.frequency(Arrays.asList(keep, baselineFile), "-")
        > 1) {
      throw CliException.usage("only one file can come from standard input");
    }
    Baseline baseline = null;
    if (baselineFile != null) {
      EarlierResult earlier = EarlierResult.read(Terminal.source(baselineFile));
      scope.inherit(earlier.scope());
      baseline = earlier.baseline();
    }
    DependencyReader reader = scope.reader();
    Dependencies found = Inputs.read(inputs, budget.threads().map(reader::threads).orElse(reader));
    found.warnings().forEach(warning -> Terminal.say("warning: " + warning));
    Terminal.say(new Phrases(found, unweighted).read());

    List<int[]> newCycles = baseline == null ? List.of() : baseline.newCycles(found);
    if (baseline == null || json || report.isWanted()) {
      cut(solver, found, newCycles);
    }
    return baseline == null ? 0 : judge(baseline, found, newCycles);
  }

  private void cut(Solver solver, Dependencies found, List<int[]> newCycles) throws IOException {
    Digraph graph = graphOf(found);
    if (report.isWanted()) {
      budget.onProgress(report::record);
      budget.reserve(REPORT_TIME);
    }
    Solution solution = budget.solve(solver, graph, found.names());
    Phrases phrases = new Phrases(found, unweighted);
    // The page comes first, so that a reader who closes the pipe early cannot prevent it.
    report.write(() -> page(graph, solution, phrases));
    if (json) {
      DepsJson fields = new DepsJson(found);
      ResultWriter result =
          ResultWriter.of(solution, found.names())
              .seed(budget.seed())
              .option("format", Inputs.FORMAT)
              .option("unweighted", unweighted)
              .options(scope.recorded())
              .warnings(found.warnings())
              .arcFields(fields::references)
              .field("classes", found.classCount())
              .field("layers", found.layers(solution));
      if (baselineFile != null) {
        result.field("newCycles", newCycles.stream().map(fields::cycle).toList());
      }
      result.writeTo(System.out);
    } else if (baselineFile == null) {
      new DepsText(found).printCut(solution);
    }
    String stopped = Invocation.current().wasSignalled() ? "stopped early: " : "";
    Terminal.say(stopped + phrases.answer(solution));
  }

  private Digraph graphOf(Dependencies found) throws IOException {
    Digraph graph = unweighted ? found.graph().unweighted() : found.graph();
    return keep == null
        ? graph
        : graph.keeping(KeepFile.arcs(Terminal.source(keep), NamedGraph.of(graph, found.names())));
  }

  private Report page(Digraph graph, Solution solution, Phrases phrases) {
    Dependencies found = phrases.found();
    Map<String, String> notes = new HashMap<>();
    List<List<String>> layers = found.layers(solution);
    for (int layer = 0; layer < layers.size(); layer++) {
      for (String name : layers.get(layer)) {
        notes.put(name, "layer " + (layer + 1));
      }
    }
    String first = inputs.get(0);
    String name = first.endsWith(".jar") ? new File(first).getName() : first;
    String others = inputs.size() > 1 ? " and " + (inputs.size() - 1) + " more" : "";
    String answer = phrases.answer(solution);
    return Report.of(graph, solution, found.names()::get)
        .title("Cycles among the " + phrases.vertices() + " of " + name + others)
        .summary(Character.toUpperCase(answer.charAt(0)) + answer.substring(1) + ".")
        .vertexNoun(phrases.vertex(), phrases.vertices())
        .arcNoun("dependency", "dependencies")
        .cutHeadings("Dependencies to cut", "From", "To")
        .weightNoun("references")
        .vertexNote(vertex -> notes.getOrDefault(found.names().get(vertex), ""))
        .evidence(
            "References", arc -> found.references(arc).stream().map(Reference::toString).toList());
  }

  private int judge(Baseline baseline, Dependencies found, List<int[]> newCycles) {
    int gone = baseline.gone(found).size();
    if (gone > 0) {
      Terminal.say(
          "the baseline accepts "
              + Phrases.dependencies(gone)
              + " that the code no longer has; write it again to keep them from returning");
    }
    if (newCycles.isEmpty()) {
      Terminal.say("no cycle beyond the baseline");
      return 0;
    }
    DepsText text = new DepsText(found);
    if (!json) {
      text.printNewCycles(newCycles);
    }
    throw new CliException(
        CliException.CHECK_FAILED,
        Terminal.count(newCycles.size(), "cycle")
            + " beyond the baseline"
            + (newCycles.size() == 1 ? ": " : ", such as ")
            + text.cycle(newCycles.get(0)));
  }
}
