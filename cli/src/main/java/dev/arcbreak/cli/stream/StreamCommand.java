package dev.arcbreak.cli.stream;

import dev.arcbreak.cli.common.Choices;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.stream.rank.Components;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.stream.rank.Tournaments;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The parent of the streaming commands. */
@Command(
    name = "stream",
    description = "Works on edge lists too large for memory, in a few passes.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {StreamRankCommand.class, DicutCommand.class},
    footer = {"", "Example:", "  arcbreak stream rank games.txt.gz --passes 3 --memory 64m"})
public final class StreamCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    throw CliException.usage(
        "name a stream command: " + String.join(", ", spec.subcommands().keySet()));
  }

  @Command(
      description = "Orders a tournament's vertices so that each beats the next.",
      footer = {"", "Example:", "  arcbreak stream path games.txt --passes 3"})
  int path(@Mixin StreamRun stream) throws IOException {
    Ranking path = stream.run(Tournaments::path);
    return stream.print(
        path, path.order().stream(), "a path through " + Summary.vertices(path.order().size()));
  }

  @Command(
      description = "Lists a tournament's strong components, one a line, winners first.",
      footer = {"", "Example:", "  arcbreak stream scc games.txt"})
  int scc(
      @Option(
              names = "--algorithm",
              paramLabel = "NAME",
              defaultValue = "wins",
              description =
                  "wins (default; one pass) or path (a Hamiltonian path and one more pass).")
          String algorithm,
      @Mixin StreamRun stream)
      throws IOException {
    boolean byWins = Choices.named("algorithm", algorithm, List.of("wins", "path")).equals("wins");
    Components found = stream.run(byWins ? Tournaments::components : Tournaments::componentsByPath);
    Stream<String> lines =
        found.members().stream()
            .map(names -> names.stream().map(Terminal::name).collect(Collectors.joining(" ")));
    return stream.print(found, lines, Figures.count(found.members().size(), "strong component"));
  }
}
