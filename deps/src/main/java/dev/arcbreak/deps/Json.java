package dev.arcbreak.deps;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plain values as JSON. Long lists have an entry a line, so that a change is of whole lines. */
final class Json {
  private Json() {}

  /** Takes names and values in turn, and keeps their order. */
  static Map<String, Object> object(@Nullable Object... fields) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < fields.length; i += 2) {
      object.put(String.valueOf(fields[i]), fields[i + 1]);
    }
    return object;
  }

  static String of(@Nullable Object value) {
    if (value instanceof Map<?, ?> fields) {
      return fields.entrySet().stream()
          .map(field -> of(field.getKey()) + ": " + of(field.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Json::of).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof String text) {
      return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
    return String.valueOf(value);
  }

  /** A list of entries that are JSON already, as the value of a field at the top. */
  static String lines(Stream<String> entries) {
    String joined = entries.collect(Collectors.joining(",\n    "));
    return joined.isEmpty() ? "[]" : "[\n    " + joined + "\n  ]";
  }
}
