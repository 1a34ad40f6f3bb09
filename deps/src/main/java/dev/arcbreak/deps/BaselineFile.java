package dev.arcbreak.deps;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A baseline as JSON. It is a result of schema 1 with most fields left out, so a whole result reads
 * as a baseline too.
 */
final class BaselineFile {
  private static final int SCHEMA = 1;
  private static final String EXPECTED =
      "expected a baseline, or a result as deps --json prints it";

  private final JsonParser json;
  private final String name;

  private BaselineFile(JsonParser json, String name) {
    this.json = json;
    this.name = name;
  }

  /** One pair a line, so that a change to the baseline is a change of whole lines. */
  static String text(Scope scope, List<Map.Entry<String, String>> pairs) {
    StringJoiner options = new StringJoiner(", ", "{", "}");
    scope.recorded().forEach((key, value) -> options.add(quoted(key) + ": " + plain(value)));
    StringJoiner cut = new StringJoiner(",\n", "[\n", "\n  ]").setEmptyValue("[]");
    for (Map.Entry<String, String> pair : pairs) {
      cut.add(
          "    {\"from\": " + quoted(pair.getKey()) + ", \"to\": " + quoted(pair.getValue()) + "}");
    }
    return "{\n  \"schema\": "
        + SCHEMA
        + ",\n  \"options\": "
        + options
        + ",\n  \"cut\": "
        + cut
        + "\n}\n";
  }

  private static String plain(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(BaselineFile::quoted).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof Number ? value.toString() : quoted(value);
  }

  private static String quoted(Object text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text.toString())) + '"';
  }

  static Baseline read(Reader text, String name) throws IOException {
    // A baseline is kept by hand, with a comment on why each dependency is accepted.
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_YAML_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    try (JsonParser json = factory.createParser(text)) {
      BaselineFile file = new BaselineFile(json, name);
      try {
        return file.baseline();
      } catch (JsonProcessingException e) {
        throw file.error("the JSON is malformed or cut short; " + EXPECTED);
      } catch (IllegalArgumentException e) {
        throw file.error(String.valueOf(e.getMessage()));
      }
    }
  }

  private Baseline baseline() throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw error(EXPECTED);
    }
    List<Map.Entry<String, String>> cut = null;
    List<String> order = List.of();
    Scope scope = Scope.UNSET;
    for (String field = nextField(); field != null; field = nextField()) {
      switch (field) {
        case "schema" -> checkSchema();
        case "options" -> scope = scope();
        case "cut" -> cut = pairs();
        case "order" -> order = strings();
        default -> json.skipChildren();
      }
    }
    if (cut == null) {
      throw error("there is no \"cut\"; " + EXPECTED);
    }
    return new Baseline(cut, order, scope);
  }

  private void checkSchema() throws IOException {
    if (whole() != SCHEMA) {
      throw error("schema " + string() + " is unknown to this version; write the baseline again");
    }
  }

  private Scope scope() throws IOException {
    DependencyReader reader = Dependencies.reader();
    require(json.hasToken(JsonToken.START_OBJECT), "an object");
    for (String field = nextField(); field != null; field = nextField()) {
      switch (field) {
        case "level" -> reader = reader.level(Level.named(string()));
        case "depth" -> reader = reader.depth(whole());
        case "slices" -> reader = reader.slices(string());
        case "include" -> reader = reader.include(strings());
        case "exclude" -> reader = reader.exclude(strings());
        case "release" -> reader = reader.release(whole());
        default -> json.skipChildren();
      }
    }
    return reader.scope();
  }

  private List<Map.Entry<String, String>> pairs() throws IOException {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    require(json.hasToken(JsonToken.START_ARRAY), "a list");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      require(json.hasToken(JsonToken.START_OBJECT), "an object");
      String from = null;
      String to = null;
      for (String field = nextField(); field != null; field = nextField()) {
        switch (field) {
          case "from" -> from = string();
          case "to" -> to = string();
          default -> json.skipChildren();
        }
      }
      if (from == null || to == null) {
        throw error("each entry of \"cut\" needs a \"from\" and a \"to\"");
      }
      pairs.add(Map.entry(from, to));
    }
    return pairs;
  }

  /** Moves to the value of the open object's next field and returns its name; null at the end. */
  private @Nullable String nextField() throws IOException {
    String field = json.nextFieldName();
    if (field != null) {
      json.nextToken();
    }
    return field;
  }

  private List<String> strings() throws IOException {
    List<String> strings = new ArrayList<>();
    require(json.hasToken(JsonToken.START_ARRAY), "a list");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      strings.add(string());
    }
    return strings;
  }

  private String string() throws IOException {
    String value = json.getValueAsString();
    require(value != null, "a string");
    return value;
  }

  private int whole() throws IOException {
    require(json.hasToken(JsonToken.VALUE_NUMBER_INT), "a whole number");
    return json.getIntValue();
  }

  private void require(boolean holds, String expected) throws IOException {
    if (!holds) {
      throw error("expected " + expected + " at " + json.getParsingContext().pathAsPointer());
    }
  }

  private IOException error(String cause) {
    return new BytecodeException(name + ":" + json.currentLocation().getLineNr() + ": " + cause);
  }
}
