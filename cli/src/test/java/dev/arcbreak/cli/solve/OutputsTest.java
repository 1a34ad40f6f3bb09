package dev.arcbreak.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  void aLoopStartsAtTheVertexDeclaredFirst() {
    for (String arcs :
        List.of("c->d d->a a->b b->c", "a->b c->d d->a b->c", "d->a c->d b->c a->b")) {
      assertThat(Cli.withInput("digraph { a b c d " + arcs + " }", "solve", "-").out())
          .isEqualTo("d a\n");
    }
  }
}
