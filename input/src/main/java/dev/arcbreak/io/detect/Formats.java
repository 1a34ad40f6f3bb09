package dev.arcbreak.io.detect;

import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What gives a format away: its extensions and, if it has a grammar, its opening. */
public final class Formats {
  /** Blanks and comments. */
  private static final String JSON_GAP = "\\s*+(?:(?://.*+|/\\*(?s:.*?)\\*/)\\s*+){0,50}+";

  /** Each format that has extensions other than its name, and then those. */
  private static final String EXTENSIONS =
      "edges edgelist el txt ncol, adjacency adjlist, dimacs d gr, tsv tab, xlsx xlsm, mtx mm,"
          + " json-records jsonl ndjson, matrix lolib lop, mermaid mmd, bvgraph graph, graphml xml,"
          + " json cyjs, pajek net paj, dot gv";

  /**
   * A format with a grammar.
   *
   * @param starts the first characters of its opening, which spare most files the pattern
   * @param opening how it begins, after any comments
   */
  private record Signs(String format, String starts, String opening) {}

  private static final List<Signs> ALL =
      List.of(
          new Signs("gexf", "<", "(?s).*?<gexf"),
          new Signs("graphml", "<", "<\\?xml|<graphml|<!"),
          new Signs(
              "json",
              "{[",
              ("\\{" + JSON_GAP + "(}\\s*$|\"[^\"\\n]*\"\\s*:)")
                  + ("|\\[" + JSON_GAP + "(]\\s*$|[\\[{]" + JSON_GAP + "[\"\\d])")
                  + "|\\[ *(\"[^\"\\n]*\"|\\d+) *,[^\\n\\]]*]\\s*\\n\\["),
          new Signs("pajek", "*", "(?i)\\*(vertices|network)(\\s|$)"),
          new Signs(
              "dot",
              "dsgDSG",
              "(?i)(strict\\s+)?(di)?graph(\\s*\"[^\"]*\"|\\s+[^\\s{=][^\\s{]*)?\\s*(/[/*]|\\{(?!'weight'))"),
          new Signs(
              "gml",
              "gcvGCV",
              "(?s)(?=(?i:graph|creator\\s|version\\s))(.*?\\s)??graph\\s*\\[(\\s|node|directed)"));

  /** No look at the rows of these can overrule their extension. */
  private static final List<String> WITH_GRAMMAR =
      List.of(
          "dot graphml gml gexf pajek mtx json json-records json-matrix csv-matrix".split(" ", -1));

  private Formats() {}

  /** Returns the format that an extension stands for. Any other word is returned in lower case. */
  public static String named(String extension) {
    String word = extension.toLowerCase(Locale.ROOT);
    for (String names : Words.split(EXTENSIONS, ",")) {
      if (Words.split(names).contains(word)) {
        return Words.split(names).get(0);
      }
    }
    return word;
  }

  /** The format with a grammar that the text opens with or is named for, or null. */
  static @Nullable String withGrammar(Text text) {
    String named = named(text.source().extension());
    if (text.head().stripLeading().regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
      return "mtx";
    }
    String code = afterComments(text.head());
    for (Signs signs : ALL) {
      if (!code.isEmpty()
          && signs.starts.indexOf(code.charAt(0)) >= 0
          && Pattern.compile(signs.opening).matcher(code).lookingAt()) {
        return named.startsWith(signs.format + "-") ? named : signs.format;
      }
    }
    return WITH_GRAMMAR.contains(named) ? named : null;
  }

  static String afterComments(String text) {
    return text.replaceFirst(
        "(?:[\\x00- ]++|/\\*(?s:.*?)(?:\\*/|\\z)|(?://|[#%])[^\\r\\n]*+)*+", "");
  }
}
