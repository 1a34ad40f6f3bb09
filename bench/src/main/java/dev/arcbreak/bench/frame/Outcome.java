package dev.arcbreak.bench.frame;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a {@link Job} that succeeded took and printed.
 *
 * @param seconds wall time from start to exit
 * @param megabytes the most resident memory, as last seen before the exit; 0 where unknown
 */
public record Outcome(double seconds, long megabytes, Path stdout, Path stderr) {
  /** Keeps decimals exact. */
  public static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  /** All of standard output, without the blanks around it. */
  public String text() {
    try {
      return Files.readString(stdout).strip();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A field of the JSON on standard output. The others are skipped, since they may be huge. */
  public JsonNode field(String name) {
    try (JsonParser parser = JSON.createParser(stdout.toFile())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        boolean wanted = parser.currentName().equals(name);
        parser.nextToken();
        if (wanted) {
          return JSON.readTree(parser);
        }
        parser.skipChildren();
      }
      return JSON.missingNode();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A field that must be a number. */
  public BigDecimal number(String name) {
    return field(name).require().decimalValue();
  }
}
