package dev.arcbreak.io.json;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Places in a JSON value, the likeliest first. They are written with a blank between them, a dot
 * between their steps, and a star for any item or field. A lone dot is the value itself.
 */
final class JsonPaths {
  static final String ANY = "*";

  private final String[][] paths;

  JsonPaths(String written) {
    paths =
        written.isEmpty()
            ? new String[0][]
            : Arrays.stream(written.split(" ", -1)).map(JsonPaths::steps).toArray(String[][]::new);
  }

  static String[] steps(String path) {
    return path.equals(".") ? new String[0] : path.split("\\.", -1);
  }

  /** The values at all of these places, but for null. */
  List<JsonValue> allIn(JsonValue value) {
    return Arrays.stream(paths)
        .map(path -> value.at(path, 0))
        .filter(found -> found != null && !found.isNull())
        .toList();
  }

  /** The first string or number. */
  @Nullable JsonValue nameIn(JsonValue value) {
    return first(value, true);
  }

  @Nullable JsonValue first(JsonValue value, boolean mustBeName) {
    for (String[] path : paths) {
      JsonValue found = value.at(path, 0);
      if (found != null && (mustBeName ? found.isName() : !found.isNull())) {
        return found;
      }
    }
    return null;
  }
}
