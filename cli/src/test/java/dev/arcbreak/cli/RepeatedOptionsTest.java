package dev.arcbreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All that the user said counts: a repeated option adds up, or is refused. */
class RepeatedOptionsTest {
  private static final String RING = "a b 1\nb c 2\nc d 3\nd a 4\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "list", ".txt"), text);
  }

  @Test
  void keptArcsAddUp() throws IOException {
    Cli run = Cli.withInput(RING, "solve", "-", "--keep", file("a b"), "--keep", file("b c"));
    assertThat(run.ok().out()).isEqualTo("c d 3\n");
  }

  @Test
  void precedencesAddUp() throws IOException {
    Cli run = Cli.withInput(RING, "solve", "-", "--before", file("a b"), "--before", file("b c"));
    assertThat(run.ok().out()).isEqualTo("c d 3\n");
  }

  @Test
  void keptVerticesAddUp() throws IOException {
    Cli.withInput(RING, "fvs", "--keep", file("a\nb\n"), "--keep", file("c\nd\n"))
        .failsWith(3, "kept vertices form a cycle");
  }

  @Test
  void keptDependenciesAddUp() throws IOException {
    Path first = file("shop.ui shop.model\nshop.model shop.store\n");
    Path jar = Path.of("src/test/resources/stored/inputs/shop.jar");
    Cli run = Cli.run("deps", jar, "--keep", first, "--keep", file("shop.store shop.ui"));
    assertThat(run.exit()).isEqualTo(3);
  }

  @Test
  void columnsAddUp() {
    String table = "model,math,code,logic\nant,9,9,1\nbee,2,2,5\ncat,1,1,7\n";
    Cli run =
        Cli.withInput(
            table,
            "rank",
            "-",
            "--item=model",
            "--best=high",
            "--json",
            "--values=math",
            "--values=code",
            "--values=logic");
    assertThat(run.ok().json())
        .containsEntry("order", List.of("ant", "bee", "cat"))
        .containsEntry("voters", 3);
  }

  @ParameterizedTest
  @CsvSource({
    "solve - --seed 1 --seed 2, --seed, 2",
    "solve - -o a.txt --output b.txt, --output, 2",
    "solve - --header --no-header, --header, 2",
    "solve - --algorithm greedy --algorithm sort, --algorithm, 2",
    "rank - --winner 1 --from 2, --winner, 2",
    "verify a b --sheet 1 --sheet 2, --sheet, 2",
    "stream rank - --passes 1 --passes 2, --passes, 2",
    "acyclic -o a.dot -o b.dot, -o, 255"
  })
  void anyOtherIsRefused(String line, String option, int exit) {
    Cli.run((Object[]) line.split(" ")).failsWith(exit, option + " may be given only once");
  }

  @Test
  void standardInputServesOneFile() {
    Cli.withInput(RING, "solve", "-", "--keep", "-").failsWith(2, "only one file");
  }

  @Test
  void aLongOptionWithOneDashIsNoOutputFile() {
    Cli.withInput(RING, "solve", "-", "-order", "x.csv").failsWith(2, "did you mean --order?");
    Cli.withInput(RING, "fvs", "-output").failsWith(2, "did you mean --output?");
    for (String word : List.of("-order", "-output", "-output=x.dot")) {
      Cli.withInput("digraph {a -> b}", "acyclic", word).failsWith(255, "no option '" + word);
    }
  }
}
