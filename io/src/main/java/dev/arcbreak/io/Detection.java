package dev.arcbreak.io;

import dev.arcbreak.io.codec.Words;
import dev.arcbreak.io.columns.Headers;
import dev.arcbreak.io.json.JsonCodec;
import dev.arcbreak.io.lists.ArrowLine;
import dev.arcbreak.io.matrix.TableMatrixCodec;
import dev.arcbreak.io.mermaid.MermaidCodec;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its extension and its first lines. */
final class Detection {
  /** A row of up to three numbers could be an arc, and is read as one. */
  private static final int LEAST_MATRIX_ROW = 4;

  private static final Set<Format> STRUCTURED =
      Set.of(
          Format.DOT,
          Format.GRAPHML,
          Format.GML,
          Format.GEXF,
          Format.JSON_MATRIX,
          Format.PAJEK,
          Format.MATRIX_MARKET,
          Format.JSON,
          Format.CSV_MATRIX);

  private Detection() {}

  static Format of(Text text, ReadOptions options) throws IOException {
    Format given = options.format();
    if (given != null) {
      return given;
    }
    Format named = Format.named(text.source().extension()).orElse(Format.EDGES);
    List<String> lines = Words.dataLines(text);
    List<List<String>> rows = Words.split(lines);
    if (MermaidCodec.recognises(text.head())) {
      return Format.MERMAID;
    }
    Format marked = byOpening(text.head(), rows);
    if (marked == Format.JSON && JsonCodec.isMatrix(text)) {
      return Format.JSON_MATRIX;
    }
    if (marked != null || STRUCTURED.contains(named)) {
      return marked != null ? marked : named;
    }
    if (named == Format.DIMACS || isDimacs(rows)) {
      return Format.DIMACS;
    }
    boolean whole = Words.areAll(text, lines);
    boolean namedTable =
        named == Format.CSV
            || named == Format.TSV
            || options.delimiter() != 0
            || hasTabbedHeader(lines, rows);
    if (named == Format.ARROWS || (!namedTable && ArrowLine.areMost(lines))) {
      return Format.ARROWS;
    }
    int arcs = arcLikeLines(lines, rows);
    if (namedTable || arcs < lines.size()) {
      Table table = new Table(text, options.delimiter());
      if (table.evenRows() > (namedTable ? 0 : arcs) || (namedTable && arcs == 0)) {
        boolean matrix =
            options.from() == null && options.to() == null && TableMatrixCodec.fits(table, whole);
        return matrix ? Format.CSV_MATRIX : table.delimiter() == '\t' ? Format.TSV : Format.CSV;
      }
    }
    return named == Format.MATRIX || isMatrix(rows, whole) ? Format.MATRIX : Format.EDGES;
  }

  /** Further down, such a file may have empty cells, or names with spaces. */
  private static boolean hasTabbedHeader(List<String> lines, List<List<String>> rows) {
    for (String line : lines) {
      if (line.indexOf('\t') < 0 || line.contains("\t\t")) {
        return false;
      }
    }
    return !rows.isEmpty() && Headers.isUsualHeader(rows.get(0), rows.subList(1, rows.size()));
  }

  /** The format that the text's first words give away, if any. */
  private static @Nullable Format byOpening(String head, List<List<String>> rows) {
    String start = head.stripLeading();
    if (start.regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
      return Format.MATRIX_MARKET;
    }
    if (start.startsWith("<") && start.contains("<gexf")) {
      return Format.GEXF;
    }
    if (start.startsWith("<?xml") || start.startsWith("<graphml") || start.startsWith("<!")) {
      return Format.GRAPHML;
    }
    if ((start.startsWith("{") && opens(start, "\\{\\s*(}\\s*$|\"[^\"\\n]*\"\\s*:)"))
        || (start.startsWith("[") && opens(start, "\\[\\s*(]\\s*$|[\\[{]\\s*[\"\\d])"))) {
      return Format.JSON;
    }
    String word = rows.isEmpty() ? "" : rows.get(0).get(0).toLowerCase(Locale.ROOT);
    if (word.equals("*vertices") || word.equals("*network")) {
      return Format.PAJEK;
    }
    String code = afterComments(start);
    if (code.regionMatches(true, 0, "digraph", 0, 7)
        || code.regionMatches(true, 0, "strict", 0, 6)
        || code.regionMatches(true, 0, "graph", 0, 5)) {
      if (opens(
          code,
          "(?i)(strict\\s+)?(di)?graph(\\s*\"[^\"]*\"|\\s+[^\\s{]+)?\\s*(/[/*]|\\{(?!'weight'))")) {
        return Format.DOT;
      }
    }
    boolean gmlWord = word.startsWith("graph") || word.equals("creator") || word.equals("version");
    return gmlWord
            && Pattern.compile("(?m)(^|\\s)graph\\s*\\[(\\s|node|directed)").matcher(start).find()
        ? Format.GML
        : null;
  }

  private static boolean opens(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).lookingAt();
  }

  private static String afterComments(String text) {
    int at = 0;
    while (at < text.length()) {
      if (text.startsWith("/*", at) || text.startsWith("//", at) || text.charAt(at) == '#') {
        String closing = text.startsWith("/*", at) ? "*/" : "\n";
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

  private static boolean isDimacs(List<List<String>> rows) {
    boolean declared = false;
    for (List<String> row : rows) {
      if (row.get(0).equals("p")
          && row.size() == 4
          && Decimals.areNumbers(row.subList(2, 4))
          && !declared) {
        declared = true;
      } else if (!row.get(0).equals("c")
          && !(declared && row.size() >= 3 && "aen".contains(row.get(0)))) {
        return false;
      }
    }
    return declared;
  }

  /** Counts the lines that blanks divide as an edge list's, with no sign of another delimiter. */
  private static int arcLikeLines(List<String> lines, List<List<String>> rows) {
    int count = 0;
    for (int i = 0; i < rows.size(); i++) {
      List<String> row = rows.get(i);
      boolean fits =
          row.size() == 2
              || (row.size() > 2
                  && (Decimals.isNumber(row.get(2))
                      || "#{".indexOf(row.get(2).charAt(0)) >= 0
                      || (row.get(1).equals("->") && row.get(0).indexOf(',') < 0)));
      for (int field = 0; fits && field < 2; field++) {
        String word = row.get(field);
        fits =
            ",;|".indexOf(word.charAt(0)) < 0 && ",;|".indexOf(word.charAt(word.length() - 1)) < 0;
      }
      count += fits && !hasSpacedCell(lines.get(i), row) ? 1 : 0;
    }
    return count;
  }

  /**
   * Tells whether tabs, or a quote beside a delimiter, make other names of the line than blanks do.
   */
  private static boolean hasSpacedCell(String line, List<String> words) {
    if (line.contains("\",")
        || line.contains(",\"")
        || line.contains("\";")
        || line.contains(";\"")) {
      return true;
    }
    if (line.indexOf('\t') < 0) {
      return false;
    }
    String[] cells = line.strip().split("\t+", 3);
    if (cells.length < 2
        || (cells.length == 2
            && words.size() == 3
            && Decimals.isNumber(cells[1])
            && Words.split(cells[0]).size() == 2)) {
      return false;
    }
    return line.startsWith("\"")
        || line.startsWith("\t")
        || !cells[0].strip().equals(words.get(0))
        || !(cells[1].strip().equals(words.get(1)) || cells[1].contains(" #"));
  }

  private static boolean isMatrix(List<List<String>> rows, boolean whole) {
    int first = rows.size() > 2 && !Decimals.isNumber(rows.get(0).get(0)) ? 1 : 0;
    if (rows.size() <= first) {
      return false;
    }
    List<String> top = rows.get(first);
    if (top.size() == 1 && rows.size() > first + 1) {
      long size = Decimals.wholeNumber(top.get(0));
      List<String> next = rows.get(first + 1);
      return size > 0
          && next.size() >= Math.min(size, LEAST_MATRIX_ROW)
          && Decimals.areNumbers(next);
    }
    for (List<String> row : rows) {
      if (row.size() != top.size() || row.size() < LEAST_MATRIX_ROW || !Decimals.areNumbers(row)) {
        return false;
      }
    }
    return whole ? rows.size() == top.size() : rows.size() <= top.size();
  }
}
