package dev.arcbreak.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  @Test
  void twoOutputsOnOnePathAreRefusedHoweverItIsSpelled() throws IOException {
    Path file = folder.resolve("out.csv");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("out.csv"));
    for (Path same : List.of(file, folder.resolve("./out.csv"), link)) {
      Cli.withInput("a b\nb a\n", "solve", "-", "-o", file, "--order", same)
          .failsWith(2, "-o and --order both go to");
    }
    assertThat(file).doesNotExist();
  }

  @Test
  void noOutputReplacesAnInput() throws IOException {
    Path input = Files.writeString(folder.resolve("input.txt"), "a b\n");
    for (String words :
        List.of(
            "solve - --keep F -o F",
            "solve - --before F --order F",
            "solve - --start F -o F",
            "fvs - --keep F -o F",
            "fvs - --vertex-weights F -o F",
            "rank F --order F",
            "deps F --order F",
            "deps . --baseline F --order F")) {
      Object[] args = Stream.of(words.split(" ")).map(w -> w.equals("F") ? input : w).toArray();
      Cli.withInput("a b\nb a\n", args).failsWith(2, "would overwrite the input");
    }
    assertThat(input).hasContent("a b\n");
  }

  @Test
  void aJarIsNotTakenForTheTablesFile() {
    Cli.run("deps", "--order", folder.resolve("a.jar"), "b.jar").failsWith(2, ".csv", "a.jar");
  }

  @Test
  void aGraphCanBeRewrittenInPlace() throws IOException {
    Path graph = Files.writeString(folder.resolve("graph.txt"), "a b 2\nb a 1\n");
    Cli.run("solve", graph, "-o", graph).ok();
    assertThat(graph).hasContent("a b 2\n");
  }

  @Test
  void aPipeCanBeCopied() throws Exception {
    Path pipe = folder.resolve("pipe");
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/mkfifo")));
    assertThat(new ProcessBuilder("/usr/bin/mkfifo", pipe.toString()).start().waitFor()).isZero();
    var writer = new FutureTask<>(() -> Files.writeString(pipe, "# kept\na b\nb a\n"));
    new Thread(writer).start();
    assertThat(Cli.run("solve", pipe, "-o", "-").ok().out()).isEqualTo("# kept\na b\n");
    writer.get();
  }

  @Test
  void markingSparesATablesOwnColumn() {
    Cli run = Cli.withInput("from,to,cut\na,b,9.5\nb,a,1.5\n", "solve", "-", "--mark", "-o", "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("own attribute 'cut'");
  }

  @Test
  void jsonEscapesWhatATerminalWouldObey() {
    assertThat(Cli.withInput("x\u009b y\u202e\u00e9\n", "solve", "-", "--json").out())
        .contains("x\\u009B", "y\\u202E\u00e9");
  }

  @Test
  void aLoopStartsAtTheVertexDeclaredFirst() {
    for (String arcs :
        List.of("c->d d->a a->b b->c", "a->b c->d d->a b->c", "d->a c->d b->c a->b")) {
      assertThat(Cli.withInput("digraph { a b c d " + arcs + " }", "solve", "-").out())
          .isEqualTo("d a\n");
    }
  }

  @Test
  void aTerminalGetsEscapesSpelledOut() {
    System.setProperty("arcbreak.terminalOutput", "true");
    try {
      for (String option : List.of("-o", "--order")) {
        Cli run = Cli.withInput("from,to\r\na\033[2J,b\r\nb,c\r\n", "solve", "-", option, "-").ok();
        assertThat(run.out()).contains("a\\u001b[2J").doesNotContain("\033", "\\r");
      }
    } finally {
      System.clearProperty("arcbreak.terminalOutput");
    }
  }

  @Test
  void otherHardLinksAreToldOf() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("unix"));
    Path file = Files.writeString(folder.resolve("g.txt"), "a b\nb a\n");
    Path link = Files.createLink(folder.resolve("link.txt"), file);
    assertThat(Cli.run("solve", file, "-o", file).ok().err()).contains("1 other hard link");
    assertThat(link).hasContent("a b\nb a");
    assertThat(file).hasContent("a b");
  }
}
