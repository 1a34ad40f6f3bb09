package dev.arcbreak.cli.rank;

import dev.arcbreak.Solver;
import dev.arcbreak.cli.common.BudgetOptions;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.Invocation;
import dev.arcbreak.cli.common.JsonOption;
import dev.arcbreak.cli.common.OrderOptions;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.cli.report.ReportOptions;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.rank.Ranker;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.report.RankingReport;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads results, ranks them, and prints the ranking. */
@Command(
    name = "rank",
    description =
        "Ranks a match table, ballots or a matrix, best first: by the fewest upsets, or by strength where games are uneven.",
    footer = {
      "",
      "Examples:",
      "  arcbreak rank league.csv --margin --report league.html",
      "  arcbreak rank games.csv --sides north,south --scores n,s",
      "  echo '3: a > b = c' | arcbreak rank - --json"
    })
public final class RankCommand implements Callable<Integer> {
  private static final Duration REPORT_TIME = Duration.ofMillis(300);
  private static final Duration LINE_TIME = Duration.ofNanos(6000);

  /** Sorting and wording the upsets takes about so many times as long as printing a cut. */
  private static final int WORK_PER_RESULT = 8;

  @Parameters(paramLabel = "FILE", description = "The results, or - for standard input.")
  private String file = "-";

  @Mixin private BudgetOptions budget = new BudgetOptions();

  @Option(
      names = "--by",
      paramLabel = "upsets|strength",
      description =
          "What decides the order (default: strength for games in which not all pairs met equally often, else upsets).")
  private Ranker.@Nullable By by;

  @Option(
      names = "--upsets",
      paramLabel = "N",
      description = "List this many upsets, the greatest first (default: 10).")
  private int upsets = 10;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description =
          "Resample the games or ballots this often, for each item's range of places; 0 gives no ranges (default: 200, if that is quick).")
  private @Nullable Integer resamples;

  @Option(names = "--all", paramLabel = "N", description = "List up to N equally good orders.")
  private @Nullable Integer all;

  @Mixin private JsonOption json = new JsonOption();
  @Mixin private OrderOptions table = new OrderOptions();
  @Mixin private ReportOptions report = new ReportOptions();
  @Mixin private RankInput input = new RankInput();

  @Override
  public Integer call() throws IOException {
    Solver solver = budget.solver();
    CliException.requireAtLeast(0, "--upsets", upsets);
    CliException.requireAtLeast(0, "--resamples", resamples);
    CliException.requireAtLeast(1, "--all", all);
    table.check(json.isWanted() || all != null);
    report.check();
    if (report.isWanted()) {
      budget.reserve(REPORT_TIME);
    }
    Source source = InputFiles.open(file);
    Results results = input.read(source);
    int items = results.graph().vertexCount();
    budget.reserve(LINE_TIME.multipliedBy(items));
    long size = (long) results.graph().arcCount() * WORK_PER_RESULT + items;
    Ranking ranking = budget.run(solver, size, ready -> rank(results, ready));

    // Files come first, so that a reader who closes the pipe early cannot prevent them.
    try {
      String title = InputFiles.title(source);
      report.writePage(out -> RankingReport.of(ranking).title(title).writeTo(out));
      table.write(ranking::table);
    } finally {
      print(ranking);
    }
    return 0;
  }

  private Ranking rank(Results results, Solver solver) {
    Ranker ranker = Ranker.of(solver).onResampling(share -> budget.showStep(share, "resampling"));
    ranker = resamples == null ? ranker : ranker.resamples(resamples);
    ranker = by == null ? ranker : ranker.by(by);
    return ranker.equalOrders(all == null ? 0 : all).rank(results);
  }

  private void print(Ranking ranking) throws IOException {
    if (json.isWanted()) {
      ranking.json().writeTo(System.out);
    } else if (!table.isStandardOutput()) {
      RankTable.print(ranking, upsets);
      EqualOrdersText.print(ranking);
    }
    boolean ballots = ranking.results().kind() == Results.Kind.BALLOTS;
    Summary.sayTangles(ranking.results().graph(), ballots ? "candidates" : "items");
    Terminal.say(
        (Invocation.current().wasSignalled() ? "stopped early: " : "") + ranking.summary());
    ranking.remarks().forEach(Terminal::say);
    if (all != null) {
      Terminal.say(EqualOrdersText.summary(ranking));
    }
  }
}
