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
    String edges = tangle(60);
    run(tangle(3000), "solve", "-", "--effort", "0.05");
    run(edges, "solve", "-", "--effort", "0.1");
    Path ring = Files.createTempFile("arcbreak", ".txt.gz");
    ring.toFile().deleteOnExit();
    run("", "generate", "ring", "--vertices", "30000", "-o", ring.toString());
    run("", "solve", ring.toString(), "--effort", "0");
    run(edges, "solve", "-", "--json", "--certificate", "--time", "300ms");
    run("from,to,weight\na,b,1.5\nb,a,2\n", "solve", "-");
    run("digraph { a -> b -> a }", "acyclic");
    run(edges, "fvs", "--effort", "0.1");
    run("a b b a", "tsort");
    run("winner,loser\na,b\nb,c\nc,a\n", "rank", "-");
    Path file = Files.createTempFile("arcbreak", ".txt");
    file.toFile().deleteOnExit();
    Files.writeString(file, "a b\nb c\nc a\nc d\nd e\ne c\ne f\nf a\nb e\nd b\n");
    run("", "stream", "rank", file.toString());
    run("from,to,weight\na,b,1.5\nb,a,2\n", "stream", "dicut", "-");
    Main.main(new String[] {"solve", file.toString(), "--time", "1s"});
  }

  /** An edge list with four arcs out of each vertex. */
  private static String tangle(int vertices) {
    StringBuilder edges = new StringBuilder();
    for (int arc = 0; arc < 4 * vertices; arc++) {
      int head = (arc * 37 + arc / vertices * 11 + 1) % vertices;
      edges.append(arc % vertices).append(' ').append(head).append('\n');
    }
    return edges.toString();
  }

  private static void run(String input, String... args) {
    System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    Main.run(args);
  }
}
