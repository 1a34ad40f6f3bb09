package dev.arcbreak.io.json;

import dev.arcbreak.io.records.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Places in a JSON value, the likeliest first. */
record JsonPaths(String[][] paths) {
  /** A blank stands between paths, and a dot between steps. A lone dot is the value itself. */
  static JsonPaths of(String written) {
    return new JsonPaths(
        Arrays.stream(written.split(" ", -1))
            .filter(path -> !path.isEmpty())
            .map(path -> path.split("\\."))
            .toArray(String[][]::new));
  }

  /** The values at all of these places, but for null. */
  List<JsonValue> allIn(JsonValue value) {
    List<JsonValue> all = new ArrayList<>();
    for (String[] path : paths) {
      JsonValue found = value.at(path, 0);
      if (found != null && !found.isNull()) {
        all.add(found);
      }
    }
    return all;
  }

  /** The first value but for null, or the first string or number. */
  @Nullable JsonValue first(JsonValue value, boolean mustBeName) {
    for (String[] path : paths) {
      JsonValue found = value.at(path, 0);
      if (found != null && (mustBeName ? found.isName() : !found.isNull())) {
        return found;
      }
    }
    return null;
  }

  @Nullable JsonValue nameIn(JsonValue value) {
    return first(value, true);
  }
}
