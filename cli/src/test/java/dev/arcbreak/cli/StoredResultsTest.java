package dev.arcbreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A result or certificate that a user saved under schema 1 must keep its meaning. */
class StoredResultsTest {
  private static final Path RELEASES = Path.of("src/test/resources/stored");
  private static final Path GRAPH = Stored.file("graph.txt");
  private static final Path RESULT = Stored.file("result.json");
  private static final Path CERTIFICATE = Stored.file("certificate.json");

  /** What a release guessed at these inputs, and so did not record. */
  private static final Map<String, String> GUESSED =
      Map.of(
          "solve--windows-1252.csv.json", "--encoding=windows-1252",
          "solve--timestamps.txt.json", "--weight=3",
          "solve--unknown-header.csv.json", "--no-header",
          "solve--book.xlsx.json", "--sheet=1",
          "rank--models.csv.json", "--best=high");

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
    String flag = GUESSED.get(result.getFileName().toString());
    Cli run =
        flag == null
            ? Cli.run("verify", inputOf(result), result, "--strict")
            : Cli.run("verify", inputOf(result), result, "--strict", flag);
    assertThat(run.ok().out()).startsWith("valid: ").contains("is optimal");
  }

  @Test
  void anotherReadingFailsOnTheStoredCounts() {
    Path result = RELEASES.resolve("fc4af02/solve--unknown-header.csv.json");
    Cli.run("verify", inputOf(result), result, "--header").failsWith(1, "number of vertices");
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
