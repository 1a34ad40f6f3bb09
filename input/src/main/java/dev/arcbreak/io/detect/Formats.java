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

  /**
   * One format.
   *
   * @param starts the first characters of its opening, which spare most files the pattern
   * @param opening how it begins, after any comments
   */
  private record Signs(String format, String extensions, String starts, String opening) {
    Signs(String format, String extensions) {
      this(format, extensions, "", "");
    }
  }

  private static final List<Signs> ALL =
      List.of(
          new Signs("edges", "edgelist el txt ncol"),
          new Signs("adjacency", "adjlist"),
          new Signs("dimacs", "d gr"),
          new Signs("tsv", "tab"),
          new Signs("xlsx", "xlsm"),
          new Signs("json-records", "jsonl ndjson"),
          new Signs("matrix", "lolib lop"),
          new Signs("mtx", "mm"),
          new Signs("mermaid", "mmd"),
          new Signs("bvgraph", "graph"),
          new Signs("gexf", "", "<", "(?s).*?<gexf"),
          new Signs("graphml", "xml", "<", "<\\?xml|<graphml|<!"),
          new Signs(
              "json",
              "cyjs",
              "{[",
              ("\\{" + JSON_GAP + "(}\\s*$|\"[^\"\\n]*\"\\s*:)")
                  + ("|\\[" + JSON_GAP + "(]\\s*$|[\\[{]" + JSON_GAP + "[\"\\d])")
                  + "|\\[ *(\"[^\"\\n]*\"|\\d+) *,[^\\n\\]]*]\\s*\\n\\["),
          new Signs("pajek", "net paj", "*", "(?i)\\*(vertices|network)(\\s|$)"),
          new Signs(
              "dot",
              "gv",
              "dsgDSG",
              "(?i)(strict\\s+)?(di)?graph(\\s*\"[^\"]*\"|\\s+[^\\s{=][^\\s{]*)?\\s*(/[/*]|\\{(?!'weight'))"),
          new Signs(
              "gml",
              "",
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
    for (Signs signs : ALL) {
      if (Words.split(signs.extensions).contains(word)) {
        return signs.format;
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
