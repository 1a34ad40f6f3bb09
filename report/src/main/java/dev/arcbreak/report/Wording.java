package dev.arcbreak.report;

import dev.arcbreak.report.html.Text;
import dev.arcbreak.text.Figures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The words that the caller supplies, all of them plain text. */
final class Wording {
  private static final int LONGEST_NAME = 200;

  record Noun(String singular, String plural) {
    String count(long count) {
      return Figures.count(count, singular, plural);
    }
  }

  private final IntFunction<String> names;
  String title = "Feedback arc set";
  @Nullable String summary;
  Noun vertex = new Noun("vertex", "vertices");
  Noun arc = new Noun("arc", "arcs");
  String weight = "weight";
  String evidenceHeading = "";
  IntFunction<Map<String, List<String>>> evidence = id -> Map.of();
  @Nullable Verdict verdict;
  final Map<String, List<String>> notes = new LinkedHashMap<>();
  IntFunction<String> vertexNote = id -> "";

  Wording(IntFunction<String> names) {
    this.names = names;
  }

  String name(int id) {
    return Text.shorten(names.apply(id), LONGEST_NAME);
  }
}
