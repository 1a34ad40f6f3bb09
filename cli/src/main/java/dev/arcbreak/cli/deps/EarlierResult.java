package dev.arcbreak.cli.deps;

import dev.arcbreak.deps.Baseline;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.result.ResultWriter;
import dev.arcbreak.result.json.ResultFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What {@code --baseline} takes from a result. Only its {@code cut} is required. */
record EarlierResult(Baseline baseline, Scope scope) {
  static EarlierResult read(Source source) throws IOException {
    List<Map.Entry<String, String>> cut = null;
    List<String> order = List.of();
    Scope scope = new Scope();
    try (ResultFile file = new ResultFile(source)) {
      for (String field = file.nextField(); field != null; field = file.nextField()) {
        switch (field) {
          case "schema" -> checkSchema(file);
          case "options" -> scope = Scope.read(file);
          case "cut" -> cut = pairs(file);
          case "order" -> order = file.strings();
          default -> file.skip();
        }
      }
      if (cut == null) {
        throw file.error("there is no \"cut\"; expected a result as deps --json prints it");
      }
    }
    return new EarlierResult(Baseline.of(cut, order), scope);
  }

  private static void checkSchema(ResultFile file) throws IOException {
    if (file.id() != ResultWriter.SCHEMA) {
      throw file.error(
          "schema " + file.string() + " is unknown to this version; write the baseline again");
    }
  }

  private static List<Map.Entry<String, String>> pairs(ResultFile file) throws IOException {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    file.expectList();
    while (file.nextItem()) {
      file.expectObject();
      String from = null;
      String to = null;
      for (String field = file.nextField(); field != null; field = file.nextField()) {
        switch (field) {
          case "from" -> from = file.string();
          case "to" -> to = file.string();
          default -> file.skip();
        }
      }
      if (from == null || to == null) {
        throw file.error("each entry of \"cut\" needs a \"from\" and a \"to\"");
      }
      pairs.add(Map.entry(from, to));
    }
    return pairs;
  }
}
