package dev.arcbreak.cli.stream;

import static dev.arcbreak.cli.common.Choices.ifGiven;

import dev.arcbreak.cli.common.Choices;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a {@link Ranker}'s order. */
@Command(
    name = "rank",
    description =
        "Orders the vertices, best first, so that few arcs 'winner loser' point backward.",
    footer = {
      "",
      "Examples:",
      "  arcbreak stream rank games.txt --passes 3 --memory 64m",
      "  zcat games.txt.gz | arcbreak stream rank - --algorithm wins"
    })
final class RankCommand implements Callable<Integer> {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          "refine (default) or wins for any comparisons; kwiksort, ptas or sketch for a tournament.")
  private String algorithm = Ranker.Method.REFINE.toString();

  @Mixin private StreamRun stream = new StreamRun();

  @Option(
      names = "--counters",
      paramLabel = "W",
      description = "refine, ptas: counters a vertex (default: 32, or by --memory).")
  private @Nullable Integer counters;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "ptas, sketch: the paper's epsilon (default: 0.5).")
  private @Nullable Double epsilon;

  @Option(
      names = "--samples",
      paramLabel = "S",
      description = "ptas, sketch: partners that a vertex samples in a pass.")
  private @Nullable Integer samples;

  @Option(names = "--rows", paramLabel = "D", description = "sketch: its rows (default: 801).")
  private @Nullable Integer rows;

  @Option(
      names = "--block",
      paramLabel = "B",
      description =
          "sketch: vertices whose orders are all tried, at most 9; larger takes more time and less memory.")
  private @Nullable Integer block;

  @Override
  public Integer call() throws IOException {
    Ranking ranking = stream.run((source, options) -> ranker().rank(source, options));
    String cost =
        ranking
            .weight()
            .map(weight -> ", with backward weight " + Figures.number(weight))
            .orElse("");
    String found = "ranked " + Summary.vertices(ranking.order().size()) + cost;
    return stream.print(ranking, ranking.order().stream(), found);
  }

  private Ranker ranker() {
    Ranker ranker =
        Ranker.of(Choices.named("algorithm", algorithm, List.of(Ranker.Method.values())));
    ranker = ifGiven(ranker, counters, Ranker::counters);
    ranker = ifGiven(ranker, epsilon, Ranker::epsilon);
    ranker = ifGiven(ranker, samples, Ranker::samples);
    ranker = ifGiven(ranker, rows, Ranker::rows);
    return ifGiven(ranker, block, Ranker::block);
  }
}
