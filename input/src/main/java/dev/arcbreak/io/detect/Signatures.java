package dev.arcbreak.io.detect;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The openings that give away a format with a grammar. */
final class Signatures {
  /**
   * One way for a format to begin, after any comments.
   *
   * @param starts the possible first characters in lower case, which spare most files the pattern
   */
  private record Opening(Kind kind, String starts, String pattern) {}

  /** Blanks and comments. */
  private static final String JSON_GAP = "\\s*+(?:(?://.*+|/\\*(?s:.*?)\\*/)\\s*+){0,50}+";

  private static final List<Opening> OPENINGS =
      List.of(
          new Opening(Kind.GEXF, "<", "(?s)(?=<).*?<gexf"),
          new Opening(Kind.GRAPHML, "<", "<\\?xml|<graphml|<!"),
          new Opening(Kind.JSON, "{", "\\{" + JSON_GAP + "(}\\s*$|\"[^\"\\n]*\"\\s*:)"),
          new Opening(Kind.JSON, "[", "\\[" + JSON_GAP + "(]\\s*$|[\\[{]" + JSON_GAP + "[\"\\d])"),
          new Opening(Kind.JSON, "[", "\\[ *(\"[^\"\\n]*\"|\\d+) *,[^\\n\\]]*]\\s*\\n\\["),
          new Opening(Kind.PAJEK, "*", "(?i)\\*(vertices|network)(\\s|$)"),
          new Opening(
              Kind.DOT,
              "dsg",
              "(?i)(strict\\s+)?(di)?graph(\\s*\"[^\"]*\"|\\s+[^\\s{=][^\\s{]*)?\\s*(/[/*]|\\{(?!'weight'))"),
          new Opening(
              Kind.GML,
              "gcv",
              "(?s)(?=(?i:graph|creator\\s|version\\s))(.*?\\s)??graph\\s*\\[(\\s|node|directed)"));

  private Signatures() {}

  static @Nullable Kind of(String head) {
    if (head.stripLeading().regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
      return Kind.MATRIX_MARKET;
    }
    String code = afterComments(head);
    String first = code.isEmpty() ? " " : code.substring(0, 1).toLowerCase(Locale.ROOT);
    for (Opening opening : OPENINGS) {
      if (opening.starts.contains(first)
          && Pattern.compile(opening.pattern).matcher(code).lookingAt()) {
        return opening.kind;
      }
    }
    return null;
  }

  static String afterComments(String text) {
    int at = 0;
    while (at < text.length()) {
      if (text.startsWith("/*", at)
          || text.startsWith("//", at)
          || "#%".indexOf(text.charAt(at)) >= 0) {
        String closing = text.startsWith("/*", at) ? "*/" : text.indexOf('\n') < 0 ? "\r" : "\n";
        int end = text.indexOf(closing, at + 1);
        at = end < 0 ? text.length() : end + closing.length();
      } else if (text.charAt(at) <= ' ') {
        at++;
      } else {
        break;
      }
    }
    return text.substring(at);
  }
}
