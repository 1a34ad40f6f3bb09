package dev.arcbreak.bench.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * How a {@link Job} went. Closing it deletes its output early.
 *
 * @param seconds wall time from start to exit
 * @param peakBytes the most resident memory, as last seen before the exit; 0 where unknown
 */
public record Outcome(
    String command,
    int exitCode,
    boolean timedOut,
    double seconds,
    long peakBytes,
    Path stdout,
    Path stderr)
    implements AutoCloseable {

  public boolean succeeded() {
    return exitCode == 0 && !timedOut;
  }

  /** Returns this outcome if the process succeeded, and otherwise throws what it said. */
  public Outcome orThrow() throws IOException {
    if (succeeded()) {
      return this;
    }
    String said = errorText().isBlank() && !timedOut ? text() : errorText();
    throw new IOException(
        command + (timedOut ? " timed out: " : " exited with " + exitCode + ": ") + said.strip());
  }

  public double peakMegabytes() {
    return peakBytes / (double) (1 << 20);
  }

  /** All of standard output. */
  public String text() throws IOException {
    return new String(Files.readAllBytes(stdout), UTF_8);
  }

  /** All of standard error. */
  public String errorText() throws IOException {
    return new String(Files.readAllBytes(stderr), UTF_8);
  }

  /** Standard output as JSON. */
  public JsonNode json() throws IOException {
    return Json.read(stdout);
  }

  /** Standard output as JSON without its arrays and objects, which is cheap on a large result. */
  public JsonNode summary() throws IOException {
    return Json.readScalars(stdout);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(stdout);
    Files.deleteIfExists(stderr);
  }
}
