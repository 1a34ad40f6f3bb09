package dev.arcbreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A result or certificate that a user saved under schema 1 must keep its meaning. */
class StoredResultsTest {
  private static final Path GRAPH = Stored.file("graph.txt");
  private static final Path RESULT = Stored.file("result.json");
  private static final Path CERTIFICATE = Stored.file("certificate.json");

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
