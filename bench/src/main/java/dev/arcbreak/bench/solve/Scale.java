package dev.arcbreak.bench.solve;

import static dev.arcbreak.bench.solve.Verdict.judge;
import static dev.arcbreak.bench.solve.Verdict.tally;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Runs.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Text files of ten arcs a vertex, with a tenth of the arcs against a hidden order. */
final class Scale {
  private static final long MILLION = 1_000_000;
  private static final List<String> QUICK = List.of("--effort", "0");
  private static final String SMALL_HEAP = "-Xmx700m";
  private static final Pattern HIDDEN_CUT = Pattern.compile("hidden order cuts ([\\d,]+)");

  private record Generated(Path file, long arcs, long hiddenCut) {}

  private final Runs runs;
  private final List<String> kinds;
  private final int divisor;
  private final Map<String, Generated> generated = new HashMap<>();

  /** All sizes are divided by the divisor, to try a row quickly. */
  Scale(Runs runs, Benchmark bench, int divisor) {
    this.runs = runs;
    this.divisor = divisor;
    kinds = Stream.of("uniform", "skewed").filter(bench::selected).toList();
  }

  Verdict tenMillion() throws IOException, InterruptedException {
    return row(10, QUICK, SMALL_HEAP, 15);
  }

  Verdict hundredMillion() throws IOException, InterruptedException {
    return row(100, QUICK, "-Xmx6g", 600);
  }

  Verdict noFlags() throws IOException, InterruptedException {
    return row(10, List.of(), "", 60);
  }

  private Verdict row(int millions, List<String> flags, String heap, int seconds)
      throws IOException, InterruptedException {
    Table table = new Table("degrees", "cut", "share", "hidden order cuts", "s", "MB", "verdict");
    List<String> misses = new ArrayList<>();
    for (String kind : kinds) {
      Generated graph = generate(kind, millions);
      Run run = runs.solve(graph.file(), flags, heap);
      long ceiling = flags.isEmpty() ? graph.hiddenCut() : graph.arcs() * 12 / 100;
      boolean small = run.cut() <= ceiling;
      table.row(
          kind,
          run.cut(),
          Table.format("%.2f%%", 100.0 * run.cut() / graph.arcs()),
          graph.hiddenCut(),
          run.seconds(),
          run.megabytes(),
          judge(small && run.seconds() <= seconds, kind + (small ? " (time)" : " (cut)"), misses));
    }
    String name = Table.format("%,d arcs, ", arcs(millions));
    return verdict(
        name + (flags.isEmpty() ? "no flags" : "`--effort 0`"),
        flags.isEmpty()
            ? "No more than the hidden order cuts, in " + seconds + " s"
            : "At most 12% cut, in " + seconds + " s and `" + heap + "`",
        misses,
        table);
  }

  Verdict growth() throws IOException, InterruptedException {
    Table table =
        new Table(
            "degrees", "s", "s at a tenth", "ratio", "MB", "MB at a tenth", "ratio", "verdict");
    List<String> misses = new ArrayList<>();
    for (String kind : kinds) {
      Run small = runs.solve(generate(kind, 1).file(), QUICK, SMALL_HEAP);
      Run large = runs.solve(generate(kind, 10).file(), QUICK, SMALL_HEAP);
      double time = large.seconds() / small.seconds();
      double memory = (double) large.megabytes() / small.megabytes();
      table.row(
          kind,
          large.seconds(),
          small.seconds(),
          time,
          large.megabytes(),
          small.megabytes(),
          memory,
          judge(time <= 13 && memory <= 11, kind, misses));
    }
    return verdict(
        Table.format("From %,d to %,d arcs, `--effort 0`", arcs(1), arcs(10)),
        "At most 13 times the time and 11 times the memory",
        misses,
        table);
  }

  private Verdict verdict(String run, String target, List<String> misses, Table table) {
    return new Verdict(run, target, tally(kinds.size(), misses), kinds.size(), misses.isEmpty())
        .shown(table);
  }

  private long arcs(int millions) {
    return millions * MILLION / divisor;
  }

  private Generated generate(String kind, int millions) throws IOException, InterruptedException {
    long arcs = arcs(millions);
    String name = kind + "-" + arcs + ".txt";
    Generated known = generated.get(name);
    if (known != null) {
      return known;
    }
    Path file = Project.scratch(name);
    Outcome outcome =
        Job.arcbreak("generate", "hidden-order", "--vertices", arcs / 10, "--arcs", arcs)
            .with("--back", "0.1", "--seed", 1, "-o", file)
            .with(kind.equals("skewed") ? List.of("--skewed") : List.of())
            .run()
            .orThrow();
    Matcher said = HIDDEN_CUT.matcher(outcome.errorText());
    if (!said.find()) {
      throw new IOException("generate did not say what the hidden order cuts");
    }
    Generated graph = new Generated(file, arcs, Long.parseLong(said.group(1).replace(",", "")));
    generated.put(name, graph);
    return graph;
  }
}
