package dev.arcbreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A result or certificate that a user saved under schema 1 must keep its meaning. */
class StoredResultsTest {
  private static final Path RELEASES = Path.of("src/test/resources/stored");
  private static final Path GRAPH = Stored.file("graph.txt");
  private static final Path RESULT = Stored.file("result.json");
  private static final Path CERTIFICATE = Stored.file("certificate.json");

  /** Each is named {@code RELEASE/COMMAND--INPUT.json}, and must never be rewritten. */
  static List<Path> storedByReleases() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASES)) {
      return files.filter(file -> file.getFileName().toString().contains("--")).sorted().toList();
    }
  }

  private static Path inputOf(Path result) {
    String name = result.getFileName().toString().replaceAll(".*--(.*)\\.json", "$1");
    return RELEASES.resolve("inputs").resolve(name);
  }

  @ParameterizedTest
  @MethodSource("storedByReleases")
  void whatAReleaseStoredIsProvedAgain(Path result) {
    Cli run = Cli.run("verify", inputOf(result), result, "--strict");
    assertThat(run.ok().out()).startsWith("valid: ").contains("is optimal");
  }

  @Test
  void anotherReadingFailsOnTheStoredCounts() {
    Path result = RELEASES.resolve("fc4af02/solve--unknown-header.csv.json");
    Cli.run("verify", inputOf(result), result, "--header").failsWith(1, "number of vertices");
  }

  /** Standard input has no extension, so only the stored reading can tell how to read it. */
  @ParameterizedTest
  @CsvSource({
    "solve, titled.csv, --from=caller --to=callee --weight=cost",
    "solve, windows-1252.csv, --encoding=windows-1252",
    "solve, unknown-header.csv, --header",
    "solve, book.xlsx, --sheet=Calls",
    "fvs, lists.txt, --explain",
    "rank, models.csv, --best=low",
    "rank, games.csv, --margin"
  })
  void todaysResultRecordsItsReading(
      String command, String name, String flags, @TempDir Path folder) throws IOException {
    Path input = RELEASES.resolve("inputs").resolve(name);
    Cli run = Cli.run((Object[]) (command + " " + input + " --json " + flags).split(" ")).ok();
    assertThat(run.json()).containsKey("hash");
    Path result = Files.writeString(folder.resolve("result.json"), run.out());
    Cli.withInput(Files.readAllBytes(input), "verify", "-", result).ok();
  }

  /** Each keeps the counts, the total weight, the cut and the order. */
  @ParameterizedTest
  @ValueSource(strings = {"a b 2\nb c 3\nc a 1", "b c 2\na b 3\nc a 1", "a c 3\nb c 2\nc a 1"})
  void theHashShowsAnEditThatTheCountsHide(String edited, @TempDir Path folder) throws IOException {
    String json = Cli.withInput("a b 3\nb c 2\nc a 1", "solve", "-", "--json").ok().out();
    Path result = Files.writeString(folder.resolve("result.json"), json);
    Cli.withInput("# the same\na b 3.0\nb c 2\nc a 1", "verify", "-", result).ok();
    Cli.withInput(edited, "verify", "-", result).failsWith(1, "hash");
  }

  @Test
  void bothStillVerify() {
    Cli.run("verify", GRAPH, RESULT).ok();
    Cli.run("verify", GRAPH, CERTIFICATE).ok();
  }

  @Test
  void theCertificateIsStillRead() throws IOException {
    String overloaded = Files.readString(CERTIFICATE).replace("5242880", "5242881");
    assertThat(Cli.withInput(overloaded, "verify", GRAPH, "-").exit()).isOne();
  }

  @Test
  void aSolveContinuesFromTheResult() {
    assertThat(Cli.run("solve", GRAPH, "--start", RESULT).ok().out())
        .isEqualTo("ship plan 0.5\ntest build 1\nship ship 1\n");
  }

  @Test
  void todaysResultsHaveEveryStoredField() throws IOException {
    Stored.assertShapeKept(
        RESULT, Cli.withInput("ship plan", "solve", GRAPH, "--json", "--explain", "--keep", "-"));
    Stored.assertShapeKept(CERTIFICATE, Cli.run("solve", GRAPH, "--json", "--certificate"));
  }
}
