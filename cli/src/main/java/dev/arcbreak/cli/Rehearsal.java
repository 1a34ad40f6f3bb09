package dev.arcbreak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    StringBuilder graph = new StringBuilder();
    for (int arc = 0; arc < 240; arc++) {
      graph.append(arc % 60).append(' ').append((arc * 37 + arc / 60 * 11 + 1) % 60).append('\n');
    }
    String edges = graph.toString();
    run(edges, "solve", "-", "--effort", "0.1");
    run(edges, "solve", "-", "--json", "--certificate", "--time", "300ms");
    run("from,to,weight\na,b,1.5\nb,a,2\n", "solve", "-");
    run("digraph { a -> b -> a }", "acyclic");
    run(edges, "fvs", "--effort", "0.1");
    run("a b b a", "tsort");
    run("winner,loser\na,b\nb,c\nc,a\n", "rank", "-");
    Path file = Files.createTempFile("arcbreak", ".txt");
    file.toFile().deleteOnExit();
    Files.writeString(file, "a b\nb c\nc a\nc d\nd e\ne c\ne f\nf a\nb e\nd b\n");
    Main.main(new String[] {"solve", file.toString(), "--time", "1s"});
  }

  private static void run(String input, String... args) {
    System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    Main.run(args);
  }
}
