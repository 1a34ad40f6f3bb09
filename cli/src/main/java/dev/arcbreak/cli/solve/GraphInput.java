package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.common.SearchOptions;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.time.Duration;
import java.util.function.UnaryOperator;

/** How {@code solve} and {@code fvs} read their graph. */
record GraphInput(InputOptions input, SearchOptions budget) {
  private static final long TANGLES_NANOS_PER_ARC = 40;

  /** Reads the graph, and sets aside time for the summary and, by how long that took, for files. */
  NamedGraph read(Source source, boolean writesFiles, UnaryOperator<ReadOptions> requests)
      throws IOException {
    int threads = budget.solver().threads();
    long began = System.nanoTime();
    NamedGraph named;
    try {
      named = input.read(source, options -> requests.apply(options.labels(true).threads(threads)));
    } catch (InputException refusal) {
      throw OtherCommand.addAdvice(refusal, source);
    }
    if (writesFiles) {
      budget.reserveForFiles(Duration.ofNanos(2 * (System.nanoTime() - began)));
    }
    budget.reserve(Duration.ofNanos(TANGLES_NANOS_PER_ARC * named.graph().arcCount()));
    return named;
  }
}
