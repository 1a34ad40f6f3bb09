package dev.arcbreak.cli.stream;

import dev.arcbreak.cli.common.Choices;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.stream.rank.Components;
import dev.arcbreak.stream.rank.Tournaments;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a tournament's {@link Components}. */
@Command(
    name = "scc",
    description = "Lists a tournament's strong components, one a line, winners first.",
    footer = {"", "Example:", "  arcbreak stream scc games.txt"})
final class SccCommand implements Callable<Integer> {
  private static final String WINS = "wins";

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "wins (default; one pass) or path (a Hamiltonian path and one more pass).")
  private String algorithm = WINS;

  @Mixin private StreamRun stream = new StreamRun();

  @Override
  public Integer call() throws IOException {
    boolean byWins = Choices.named("algorithm", algorithm, List.of(WINS, "path")).equals(WINS);
    Components found = stream.run(byWins ? Tournaments::components : Tournaments::componentsByPath);
    return stream.print(
        found,
        found.members().stream()
            .map(names -> names.stream().map(Terminal::name).collect(Collectors.joining(" "))),
        Figures.count(found.members().size(), "strong component"));
  }
}
