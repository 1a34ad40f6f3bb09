package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.ProgressBar;
import dev.arcbreak.cli.deps.Inputs;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.rank.RankOptions;
import dev.arcbreak.rank.Results;
import dev.arcbreak.result.StoredResult;
import java.io.IOException;
import java.util.Map;

/** Reads the input of a result again, as the command that printed the result did. */
final class GraphOfResult {
  private GraphOfResult() {}

  static NamedGraph read(String input, Source result, StoredResult stored) throws IOException {
    Map<String, String> options = stored.options();
    if (Dependencies.FORMAT.equals(options.get("format"))) {
      return ProgressBar.during("reading classes", () -> Inputs.graphOf(input, result, options));
    }
    Source source = InputFiles.open(input);
    return ProgressBar.whileReading(source, () -> read(source, result, stored));
  }

  private static NamedGraph read(Source source, Source result, StoredResult stored)
      throws IOException {
    Map<String, String> options = stored.options();
    if (RankOptions.isNeededFor(options)) {
      Results results = Results.read(source, RankOptions.of(options));
      return NamedGraph.of(results.graph(), results.names());
    }
    ReadOptions reading;
    try {
      reading = stored.readOptions();
    } catch (IllegalArgumentException unknown) {
      throw new InputException(result.name(), String.valueOf(unknown.getMessage()));
    }
    return GraphFiles.read(source, reading);
  }
}
