package dev.arcbreak.cli.stream;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.stream.rank.Components;
import dev.arcbreak.stream.rank.Tournaments;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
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
    boolean byWins = StreamRun.algorithm(algorithm, List.of(WINS, "path")).equals(WINS);
    Components found = stream.run(byWins ? Tournaments::components : Tournaments::componentsByPath);
    List<List<String>> components = found.members();
    if (stream.wantsJson()) {
      StreamOutput.printJson(
          found.report(),
          json -> {
            json.writeNumberField("vertices", components.stream().mapToInt(List::size).sum());
            json.writeArrayFieldStart("components");
            for (List<String> members : components) {
              StreamOutput.writeStrings(json, members);
            }
            json.writeEndArray();
          });
    } else {
      print(components);
    }
    StreamOutput.summarise(Terminal.count(components.size(), "strong component"), found.report());
    return 0;
  }

  private static void print(List<List<String>> components) {
    PrintWriter out = Terminal.out();
    for (List<String> members : components) {
      for (int i = 0; i < members.size(); i++) {
        out.append(Terminal.name(members.get(i))).append(i + 1 < members.size() ? ' ' : '\n');
      }
    }
    out.flush();
  }
}
