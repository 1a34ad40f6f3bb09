package dev.arcbreak.cli.deps;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Looks into SARIF files. */
final class Sarifs {
  private Sarifs() {}

  /** Each result's place, as {@code uri:line}. */
  static List<String> places(Path file) throws IOException {
    return ((List<?>) at(Cli.parse(Files.readString(file)), "runs", 0, "results"))
        .stream()
            .map(result -> at(result, "locations", 0, "physicalLocation"))
            .map(
                place ->
                    at(place, "artifactLocation", "uri") + ":" + at(place, "region", "startLine"))
            .toList();
  }

  private static Object at(Object json, Object... path) {
    Object value = json;
    for (Object step : path) {
      value =
          step instanceof Integer index
              ? ((List<?>) value).get(index)
              : ((Map<?, ?>) value).get(step);
    }
    return value;
  }
}
