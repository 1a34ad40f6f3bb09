package dev.arcbreak.cli.stream;

import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.stream.rank.Tournaments;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints {@link Tournaments#path}. */
@Command(
    name = "path",
    description = "Orders a tournament's vertices so that each beats the next.",
    footer = {"", "Example:", "  arcbreak stream path games.txt --passes 3"})
final class PathCommand implements Callable<Integer> {
  @Mixin private StreamRun stream = new StreamRun();

  @Override
  public Integer call() throws IOException {
    Ranking path = stream.run(Tournaments::path);
    return stream.print(
        path, path.order().stream(), "a path through " + Summary.vertices(path.order().size()));
  }
}
