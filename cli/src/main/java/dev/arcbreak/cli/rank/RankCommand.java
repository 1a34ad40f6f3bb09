package dev.arcbreak.cli.rank;

import dev.arcbreak.Solver;
import dev.arcbreak.cli.common.BudgetOptions;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.cli.report.ReportOptions;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Results;
import dev.arcbreak.result.ResultWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads results, ranks them, and prints the ranking. */
@Command(
    name = "rank",
    description =
        "Ranks a match table, ballots or a matrix: the order that contradicts the fewest results, best first.",
    footer = {
      "",
      "Examples:",
      "  arcbreak rank league.csv --margin --report league.html",
      "  arcbreak rank games.csv --sides north,south --scores n,s",
      "  echo '3: a > b = c' | arcbreak rank - --json"
    })
public final class RankCommand implements Callable<Integer> {
  private static final Duration TIE_BREAK_TIME = Duration.ofMillis(80);
  private static final long TIE_BREAK_NANOS_PER_ITEM = 400;
  private static final Duration REPORT_TIME = Duration.ofMillis(300);

  private static final int ALWAYS_PROVED = 20;
  private static final double SHARE_OF_SOLVE = 0.3;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The results, or - for standard input.")
  private String file = "-";

  @Mixin private BudgetOptions budget = new BudgetOptions();

  @Option(
      names = "--upsets",
      paramLabel = "N",
      description = "List this many upsets, the greatest first (default: 10).")
  private int upsets = 10;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private ReportOptions report = new ReportOptions();
  @Mixin private RankInput input = new RankInput();

  @Override
  public Integer call() throws IOException {
    Solver solver = budget.solver();
    if (upsets < 0) {
      throw CliException.usage("--upsets must be 0 or more, not " + upsets);
    }
    report.check();
    if (report.isWanted()) {
      budget.onProgress(report::record);
      budget.reserve(REPORT_TIME);
    }
    Source source = Terminal.source(file);
    Results results = input.read(source);
    long size = (long) results.graph().arcCount() + results.graph().vertexCount();
    budget.reserve(TIE_BREAK_TIME.plusNanos(TIE_BREAK_NANOS_PER_ITEM * size));
    Solver fitted = fit(solver, results);
    Ranking ranking = Ranking.of(results, graph -> budget.solve(fitted, graph, results.names()));
    RankWords words = new RankWords(results, ranking);

    // The page comes first, so that a reader who closes the pipe early cannot prevent it.
    try {
      String title = source.path().map(Path::getFileName).map(Path::toString).orElse(source.name());
      report.write(() -> RankReport.of(results, ranking, words).title(title));
    } finally {
      print(results, ranking, words);
    }
    return 0;
  }

  /** Real results have a marked order, which the search finds early; the rest would be waiting. */
  private Solver fit(Solver solver, Results results) {
    if (results.kind() == Results.Kind.WEIGHTS
        || results.graph().vertexCount() <= ALWAYS_PROVED
        || budget.time().isPresent()) {
      return solver;
    }
    Double effort = spec.findOption("--effort").getValue();
    return solver.effort(SHARE_OF_SOLVE * (effort == null ? 1 : effort));
  }

  private void print(Results results, Ranking ranking, RankWords words) throws IOException {
    if (json) {
      RankJson fields = new RankJson(results, ranking);
      ResultWriter.of(ranking.solution(), results.names())
          .seed(budget.seed())
          .option("format", results.format())
          .option("unweighted", input.unweighted())
          .options(input.details())
          .arcFields(fields::origin)
          .fields(fields.ofRanking())
          .writeTo(System.out);
    } else {
      RankTable.print(ranking, words, upsets);
    }
    Terminal.say(words.summary());
    words.rivals().ifPresent(Terminal::say);
  }
}
