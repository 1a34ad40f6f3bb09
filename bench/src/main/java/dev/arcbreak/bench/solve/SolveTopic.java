package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Topic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The default solver's cut, time and bound beside published values and other solvers. */
@Command(
    name = "solve",
    description = "Measures the default solver; without --rows, on the README's graphs.")
public final class SolveTopic extends Topic {
  @Option(
      names = "--beside",
      paramLabel = "LAUNCHER",
      description = "Another arcbreak to run on each graph, such as an earlier one. Repeatable.")
  private List<String> others = new ArrayList<>();

  @Option(
      names = "--peer",
      paramLabel = "COMMAND",
      description =
          "times, curve: a solver that prints its cut last, with {file} for the graph. Repeatable.")
  private List<String> peers = new ArrayList<>();

  @Option(names = "--ip-seconds", description = "For igraph's exact method; 30, and 0 skips it.")
  private int exactSeconds = 30;

  @Option(names = "--seconds", description = "fvs, bounds: the time limit; 10.")
  private double seconds = 10;

  @Option(names = "--times", split = ",", description = "times, curve: the limits; 1,5,10.")
  private double[] limits = {1, 5, 10};

  @Option(names = "--seeds", description = "times, threads: the runs to take the median of; 3.")
  private int seeds = 3;

  @Option(names = "--effort", description = "threads: the effort; 2.")
  private double effort = 2;

  @Option(names = "--millions", split = ",", description = "scale: the numbers of arcs; 1,10.")
  private double[] millions = {1, 10};

  @Option(names = "--heap", paramLabel = "SIZE", description = "scale: the heap, such as 6g.")
  private String heap = "";

  private final Catalogue graphs = new Catalogue(this);
  private final Runs runs = new Runs(this, () -> others);

  public SolveTopic() {
    Headlines headlines = new Headlines(runs);
    Generated generated = new Generated(runs, this);
    add("readme", () -> headlines.besideIgraph(graphs.readme(), false, exactSeconds));
    add("unweighted", () -> headlines.besideIgraph(graphs.unweighted(), false, exactSeconds));
    add("quick", () -> headlines.besideIgraph(graphs.unweighted(), false, 0, "--effort", "0"));
    add("weighted", () -> headlines.besideIgraph(graphs.set("weighted"), true, exactSeconds));
    add("fvs", () -> headlines.vertexSets(graphs.set("vertices"), seconds));
    add("times", () -> new TimedRuns(runs, limits, peers).cuts(graphs.unweighted(), seeds));
    add("curve", () -> new TimedRuns(runs, limits, peers).curve(graphs.unweighted()));
    add("bounds", () -> headlines.bounds(graphs.unweighted(), seconds));
    add("optima", () -> headlines.optima(graphs));

    add("long", generated::longCycles);
    add("shapes", generated::shapes);
    add("scale", () -> generated.scale(millions, heap));
    add("threads", () -> new Threads(graphs.unweighted(), effort, seeds).speedUp());
  }

  @Override
  protected Collection<String> usualRows() {
    return List.of("readme");
  }
}
