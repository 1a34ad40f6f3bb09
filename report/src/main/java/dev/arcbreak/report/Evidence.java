package dev.arcbreak.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.arcbreak.report.html.Text;
import java.util.List;
import java.util.Map;

/** Writes what stands behind one arc as the tail of a JSON list: the type Evidence of report.js. */
final class Evidence {
  private static final int MOST_LINES = 500;
  private static final int LONGEST_LINE = 400;

  /** What one arc may take beyond its share, so that the search finds all of its groups. */
  private static final int OVERDRAFT = 1_000_000;

  private Evidence() {}

  /** With no {@code <} in it, no JSON string can end the script element that holds it. */
  static String quote(String text) {
    String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(Text.visible(text)));
    return '"' + escaped.replace("<", "\\u003C") + '"';
  }

  /** Every group with its first line, and as many more lines as fit the characters. */
  static String of(Wording wording, int arc, int characters) {
    Map<String, List<String>> groups = wording.evidence.apply(arc);
    StringBuilder json = new StringBuilder().append(groups.size());
    int left = characters;
    int written = 0;
    for (Map.Entry<String, List<String>> group : groups.entrySet()) {
      if (left < -OVERDRAFT) {
        break;
      }
      List<String> lines = group.getValue();
      json.append(",[").append(quote(shown(group.getKey()))).append(',').append(lines.size());
      left -= group.getKey().length();
      for (int i = 0; i < lines.size() && (i == 0 || (left > 0 && ++written <= MOST_LINES)); i++) {
        String line = i == 0 ? lines.get(i) : shown(lines.get(i));
        json.append(',').append(quote(line));
        left -= line.length();
      }
      json.append(']');
    }
    return json.toString();
  }

  static String shown(String line) {
    return Text.shorten(line, LONGEST_LINE);
  }
}
