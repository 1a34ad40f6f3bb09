package dev.arcbreak.deps;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.arcbreak.deps.Baseline.Pair;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a baseline. It is a result of schema 1 with most fields left out, so a whole result reads
 * as a baseline too.
 */
final class BaselineFile {
  static final int SCHEMA = 1;
  private static final String EXPECTED =
      "expected a baseline, or a result as deps --json prints it";

  private final JsonParser json;
  private final String name;

  private BaselineFile(JsonParser json, String name) {
    this.json = json;
    this.name = name;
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
    Set<Pair> cut = null;
    List<List<String>> tangles = null;
    List<List<String>> layers = List.of();
    Scope scope = Scope.UNSET;
    for (String field = nextField(); field != null; field = nextField()) {
      switch (field) {
        case "schema" -> checkSchema();
        case "options" -> scope = scope();
        case "cut" -> cut = new HashSet<>(list(this::pair));
        case "tangles" -> tangles = list(this::strings);
        case "layers" -> layers = list(this::strings);
        default -> json.skipChildren();
      }
    }
    if (cut == null) {
      throw error("there is no \"cut\"; " + EXPECTED);
    }
    return new Baseline(cut, tangles, layers, scope);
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
        case "ignoreIf" -> reader = reader.ignored(strings());
        case "release" -> reader = reader.release(whole());
        default -> json.skipChildren();
      }
    }
    return reader.scope;
  }

  private Pair pair() throws IOException {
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
    return new Pair(from, to);
  }

  /** Moves to the value of the open object's next field and returns its name; null at the end. */
  private @Nullable String nextField() throws IOException {
    String field = json.nextFieldName();
    if (field != null) {
      json.nextToken();
    }
    return field;
  }

  private interface Item<T> {
    T read() throws IOException;
  }

  private <T> List<T> list(Item<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    require(json.hasToken(JsonToken.START_ARRAY), "a list");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      items.add(item.read());
    }
    return items;
  }

  private List<String> strings() throws IOException {
    return list(this::string);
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
