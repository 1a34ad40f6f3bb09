package dev.arcbreak.io.detect;

import dev.arcbreak.io.columns.ColumnOptions;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.columns.Headers;
import dev.arcbreak.io.columns.Spread;
import dev.arcbreak.io.records.ColonRows;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.records.WeightedRows;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.ArrowLine;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.util.List;

/** Tells a text's kind from its extension and its first lines, and leaves the text unread. */
public final class Detector {
  private final Text text;
  private final ColumnOptions options;
  private final char delimiter;
  private final List<String> lines;
  private final List<List<String>> rows;
  private final boolean whole;

  private Detector(Text text, ColumnOptions options, char delimiter) {
    this.text = text;
    this.options = options;
    this.delimiter = delimiter;
    lines = Words.dataLines(text);
    rows = Words.split(lines);
    whole = Words.areAll(text, lines);
  }

  /**
   * Returns the text's kind. All JSON is {@link Kind#JSON} unless its extension says otherwise.
   *
   * @param delimiter the one that the user gave, or 0
   * @throws InputException if the text is of a format that is known and not read
   */
  public static Kind kindOf(Text text, ColumnOptions options, char delimiter)
      throws InputException {
    return new Detector(text, options, delimiter).kind();
  }

  private Kind kind() throws InputException {
    if (text.isSheet()) {
      return isMatrix(new Table(text, ',')) ? Kind.CSV_MATRIX : Kind.XLSX;
    }
    Kind byName = Kind.named(text.source().extension());
    Kind named = byName == null ? Kind.EDGES : byName;
    Kind marked = Signatures.of(text.head());
    Kind grammar = marked != null ? marked : named.hasGrammar() ? named : null;
    boolean told = delimiter != 0 || options.picksEnds();
    if (!told
        && (grammar == null || (grammar == Kind.JSON && !Records.beginsAsJson(text)))
        && Records.areLiterals(text)) {
      return Kind.PRINTED;
    } else if (!told
        && (grammar == null
            || ((grammar == Kind.JSON || grammar == Kind.DOT)
                && text.head().stripLeading().startsWith("[")))) {
      Refusals.check(text);
    }
    if (grammar != null) {
      return grammar == Kind.JSON && named == Kind.JSON_RECORDS ? named : grammar;
    } else if (isDimacs() || (named == Kind.DIMACS && !ColonRows.fit(lines, false))) {
      // Compilers write their lists of dependencies to .d files too.
      return Kind.DIMACS;
    } else if (!told && PrintedMatrix.fits(text, lines)) {
      return Kind.CSV_MATRIX;
    } else if (delimiter == 0 && Records.arePrinted(text)) {
      return Kind.PRINTED;
    } else if (named == Kind.METIS || (!told && named != Kind.MATRIX && MetisHead.fits(text))) {
      return Kind.METIS;
    }
    boolean namedTable =
        named == Kind.CSV || named == Kind.TSV || delimiter != 0 || hasTabbedHeader();
    if (!told && !namedTable && named != Kind.ARROWS && WeightedRows.fit(lines)) {
      return Kind.ADJACENCY;
    } else if (named == Kind.ARROWS || (!namedTable && ArrowLine.areMost(lines))) {
      return Kind.ARROWS;
    } else if (named == Kind.ADJACENCY
        || (!told
            && (Refusals.isFromNetworkX(text.headLines()) || ColonRows.fit(lines, namedTable)))) {
      return Kind.ADJACENCY;
    }
    int arcs = arcLikeLines();
    if (namedTable || arcs < lines.size()) {
      Table table = new Table(text, delimiter);
      if (table.evenRows() > (namedTable ? 0 : arcs) || (namedTable && arcs == 0)) {
        return isMatrix(table) ? Kind.CSV_MATRIX : table.delimiter() == '\t' ? Kind.TSV : Kind.CSV;
      }
    }
    return named == Kind.MATRIX ? named : betweenBlanks();
  }

  private boolean isMatrix(Table table) throws InputException {
    if (options.from() != null || options.to() != null) {
      return false;
    } else if (MatrixShape.isCrossTable(table)) {
      throw text.error(
          0,
          "this is a cross table of scores; write a row for each game, with home, away and score, for 'arcbreak rank'");
    }
    boolean matrix = MatrixShape.fits(table, whole);
    if (whole) {
      doubtSquare(table.sample(), matrix, "csv", "csv-matrix");
    }
    return matrix;
  }

  private Kind betweenBlanks() throws InputException {
    // KONECT's first comment declares a list of arcs.
    boolean declared =
        text.head().startsWith("% asym")
            || text.head().startsWith("% sym")
            || text.head().startsWith("% bip");
    if (declared || options.picksEnds()) {
      return Kind.EDGES;
    }
    boolean matrix = MatrixShape.fits(rows, whole);
    if (whole) {
      boolean sized = matrix && rows.get(0).size() == 1;
      doubtSquare(rows.subList(sized ? 1 : 0, rows.size()), matrix, "edges", "matrix");
    }
    if (!matrix
        && whole
        && rows.size() == 2
        && rows.get(0).size() > 4
        && rows.get(0).size() == rows.get(1).size()
        && rows.stream().allMatch(Decimals::areNumbers)) {
      text.findings()
          .warn(
              "each of the two lines is read as a record; if one lists the tails and the other the heads, transpose them");
    }
    if (matrix) {
      return Kind.MATRIX;
    } else if (isLabelledMatrix()) {
      throw text.error(
          0, "this looks like a matrix with labels; save it as CSV, with a number in each cell");
    }
    if (options.picksColumns() || options.promisesHeader() || arePlainArcs()) {
      return Kind.EDGES;
    }
    Table table = Table.ofBlanks(text);
    if (HeadLists.areSecondFields(table)) {
      return Kind.ADJACENCY;
    }
    Spread.Verdict lists = Spread.of(table.sample(), whole, text.source().extension()).verdict();
    if (lists == Spread.Verdict.NO
        || lists == Spread.Verdict.MAYBE
        || table.findHeader(
                row ->
                    Headers.isUsualHeader(row, List.of()) && !Headers.recurs(row, table.sample()))
            >= 0) {
      return Kind.EDGES;
    } else if (rows.stream().allMatch(row -> row.size() > 1 && Decimals.areNumbers(row))) {
      text.findings()
          .warn(
              "each line is read as a vertex and its heads; if it is one arc with a weight, give --format edges");
    }
    return Kind.ADJACENCY;
  }

  /** Two names and perhaps a number on every line alike, as in nearly all large files. */
  private boolean arePlainArcs() {
    for (List<String> row : rows) {
      if (row.size() != rows.get(0).size()
          || row.size() < 2
          || row.size() > 3
          || (row.size() == 3 && !Decimals.isNumber(row.get(2)))
          || HeadLists.mayBeList(row.get(1))) {
        return false;
      }
    }
    return true;
  }

  /** A small square of numbers may be a matrix or a list of arcs. */
  private void doubtSquare(
      List<List<String>> square, boolean matrix, String asArcs, String asMatrix) {
    if (square.size() < 3
        || square.size() > 4
        || square.stream().anyMatch(row -> row.size() != square.size())) {
      return;
    }
    boolean hollow = MatrixShape.isHollowSquare(square);
    if (!matrix && hollow) {
      text.findings()
          .warn(
              "each line is read as an arc; if the lines are the rows of a matrix, give --format "
                  + asMatrix);
    } else if (matrix && !hollow && MatrixShape.areArcs(square, Long.MAX_VALUE)) {
      text.findings()
          .warn(
              "the lines are read as the rows of a matrix; if each is an arc, give --format "
                  + asArcs);
    }
  }

  private boolean isLabelledMatrix() {
    List<String> first = rows.isEmpty() ? List.of() : rows.get(0);
    if (first.size() < 2 || rows.size() != first.size() + 1 || Decimals.areNumbers(first)) {
      return false;
    }
    List<List<String>> below = rows.subList(1, rows.size());
    return below.stream().allMatch(row -> row.size() == first.size() + 1)
        && below.stream().map(row -> row.get(0)).toList().equals(first)
        && (first.size() > 2 || below.stream().allMatch(row -> Decimals.isNumber(row.get(1))));
  }

  /** Further down, such a file may have empty cells, or names with spaces. */
  private boolean hasTabbedHeader() {
    for (String line : lines) {
      if (line.indexOf('\t') < 0 || line.contains("\t\t")) {
        return false;
      }
    }
    return !rows.isEmpty() && Headers.isUsualHeader(rows.get(0), rows.subList(1, rows.size()));
  }

  private boolean isDimacs() {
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
  private int arcLikeLines() {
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
}
