package dev.arcbreak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Runs the command line in this process, and holds what came of it. */
public record Cli(int exit, String out, String err) {
  public static Cli run(Object... args) {
    return withInput("", args);
  }

  public static Cli withInput(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  public static synchronized Cli withInput(byte[] input, Object... args) {
    InputStream oldIn = System.in;
    PrintStream oldOut = System.out;
    PrintStream oldErr = System.err;
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    try {
      System.setIn(new ByteArrayInputStream(input));
      System.setOut(new PrintStream(out, true, UTF_8));
      System.setErr(new PrintStream(err, true, UTF_8));
      int exit = Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
      return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setIn(oldIn);
      System.setOut(oldOut);
      System.setErr(oldErr);
    }
  }

  /** Asserts exit code 0. */
  public Cli ok() {
    assertThat(exit).as(err).isZero();
    return this;
  }

  /** Asserts the exit code, and an error of one line that holds all of the words. */
  public void failsWith(int code, String... words) {
    assertThat(exit).as(err).isEqualTo(code);
    // A question's rows and commands are indented below its one line.
    assertThat(err.lines().filter(line -> !line.startsWith("read ") && !line.startsWith("  ")))
        .hasSize(1);
    assertThat(err.replaceAll("(?m)^read .*", "")).contains(words);
  }

  /** The arguments of each command line that a question has printed, as a shell splits them. */
  public List<List<String>> offered() {
    Pattern word = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\\\'|[^ '\"])+");
    return err.lines()
        .filter(line -> line.startsWith("    arcbreak "))
        .map(
            line ->
                word.matcher(line)
                    .results()
                    .skip(1)
                    .map(
                        found ->
                            found.group().replaceAll("'([^']*)'|\"([^\"]*)\"|\\\\(')", "$1$2$3"))
                    .toList())
        .toList();
  }

  /** Standard output as JSON: maps, lists, strings, booleans, Integers and BigDecimals. */
  @SuppressWarnings("unchecked")
  public Map<String, Object> json() {
    return (Map<String, Object>) parse(out);
  }

  public static Object parse(String text) {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      return value(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        fields.put(name, value(json));
      }
      return fields;
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return items;
    }
    return switch (json.currentToken()) {
      case VALUE_STRING -> json.getText();
      case VALUE_NUMBER_INT -> json.getNumberValue();
      case VALUE_NUMBER_FLOAT -> json.getDecimalValue();
      case VALUE_NULL -> null;
      default -> json.getBooleanValue();
    };
  }
}
