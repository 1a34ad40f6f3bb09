package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.ProgressBar;
import dev.arcbreak.cli.deps.Inputs;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.rank.RankOptions;
import dev.arcbreak.rank.Results;
import dev.arcbreak.result.StoredResult;
import dev.arcbreak.result.Verdict;
import java.io.IOException;

/** Reads the input of a result again, as the command that printed the result did. */
final class GraphOfResult {
  private GraphOfResult() {}

  static Verdict verify(String input, Source result, StoredResult stored) throws IOException {
    if (Dependencies.FORMAT.equals(stored.options().get("format"))) {
      return ProgressBar.during(
          "reading classes",
          () -> stored.verify(Inputs.graphOf(input, null, result, stored.options())));
    }
    Source source = InputFiles.open(input);
    return ProgressBar.whileReading(
        source, () -> stored.verify(source, (file, under) -> read(file, under, result)));
  }

  private static NamedGraph read(Source file, StoredResult stored, Source result)
      throws IOException {
    try {
      if (RankOptions.isNeededFor(stored.options())) {
        Results results = Results.read(file, RankOptions.of(stored.options()));
        return NamedGraph.of(results.graph(), results.names());
      }
      if (stored.options().containsKey("level")) {
        NamedGraph imports = GraphFiles.read(file, Inputs.withPlaces(stored.readOptions()));
        return Inputs.graphOf("", imports, result, stored.options());
      }
      return GraphFiles.read(file, stored.readOptions());
    } catch (IllegalArgumentException badOption) {
      throw new InputException(result.name(), String.valueOf(badOption.getMessage()));
    }
  }
}
