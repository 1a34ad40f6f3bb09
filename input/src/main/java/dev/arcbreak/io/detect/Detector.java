package dev.arcbreak.io.detect;

import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Spread;
import dev.arcbreak.io.records.JsonReader;
import dev.arcbreak.io.records.ListedRows;
import dev.arcbreak.io.records.LiteralRows;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Arrow;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Tells a text's format from its extension and its first lines, and leaves the text unread. */
public record Detector(Text text, Reading reading, List<String> lines, boolean tabular) {

  /**
   * Returns the format's name. All JSON is "json" unless its extension says otherwise.
   *
   * @throws InputException if the format is known and not read, or two formats fit
   */
  public static String formatOf(Text text, Reading reading) throws IOException {
    // Flags that only a table has rule out all other forms of lines.
    boolean tabular = reading.delimiter() != 0 || reading.hasBothEnds();
    return new Detector(text, reading, Words.dataLines(text), tabular).format();
  }

  private String format() throws IOException {
    if (text.isSheet()) {
      return matrixOr("xlsx", Table.of(text));
    }
    String grammar = Formats.withGrammar(text);
    boolean bracketed = text.head().stripLeading().startsWith("[");
    if (!tabular
        && (grammar == null || (grammar.equals("json") && !JsonReader.begins(text)))
        && LiteralRows.fit(text)) {
      return "printed";
    } else if (!tabular && (grammar == null || (bracketed && !grammar.equals("json-records")))) {
      Refusals.check(text);
    }
    return grammar != null ? grammar : ofLines(Formats.named(text.source().extension()));
  }

  private String ofLines(String named) throws IOException {
    boolean table =
        named.equals("csv") || named.equals("tsv") || reading.delimiter() != 0 || hasTabbedHeader();
    // Compilers write their lists of dependencies to .d files too.
    if (isDimacs() || (named.equals("dimacs") && !ListedRows.fit(lines, false))) {
      return "dimacs";
    } else if (reading.delimiter() == 0 && Records.arePrinted(text)) {
      return "printed";
    } else if (named.equals("metis")
        || (!tabular && !named.equals("matrix") && MetisHead.fits(text))) {
      return "metis";
    } else if (List.of("arrows", "adjacency", "matrix").contains(named)) {
      return named;
    } else if (!tabular && (Refusals.isFromNetworkX(text) || ListedRows.fit(lines, table))) {
      return "adjacency";
    } else if (!table && Arrow.areOnMost(lines)) {
      return "arrows";
    }
    long arcs = lines.stream().filter(Detector::isArcLike).count();
    if (table || arcs < lines.size()) {
      Table rows = new Table(text, reading.delimiter());
      if (rows.evenRows() > (table ? 0 : arcs) || (table && arcs == 0)) {
        return matrixOr(rows.delimiter() == '\t' ? "tsv" : "csv", rows);
      }
    }
    return betweenBlanks();
  }

  private String betweenBlanks() throws IOException {
    // KONECT's first comment declares a list of arcs.
    if (tabular || Stream.of("% asym", "% sym", "% bip").anyMatch(text.head()::startsWith)) {
      return "edges";
    }
    Table table = Table.ofBlanks(text);
    List<List<String>> rows = table.sample();
    String format = MatrixShape.followsItsSize(rows) ? "matrix" : matrixOr("edges", table);
    if (!format.equals("edges")) {
      return format;
    } else if (rows.size() == 2
        && rows.get(0).size() > (rows.get(0).containsAll(rows.get(1)) ? 3 : 4)
        && rows.get(0).size() == rows.get(1).size()
        && rows.stream().allMatch(Decimals::areNumbers)) {
      throw text.error(
          "one line seems to list the tails and the other the heads; write a line for each arc");
    } else if (reading.hasAnEnd() || reading.has("weight") || arePlainArcs(rows)) {
      return "edges";
    }
    Sample sample = LayoutFinder.sample(table, reading);
    boolean lists = sample.header().isEmpty() && Spread.of(sample) == Spread.LISTS;
    return lists || HeadLists.areSecondFields(sample) ? "adjacency" : "edges";
  }

  private String matrixOr(String asArcs, Table table) throws InputException {
    return reading.hasAnEnd() ? asArcs : MatrixShape.formatOf(table, asArcs);
  }

  /** Two names and perhaps a number on every line alike, as in nearly all large files. */
  private static boolean arePlainArcs(List<List<String>> rows) {
    return rows.stream()
        .allMatch(
            row ->
                row.size() == rows.get(0).size()
                    && (row.size() == 2 || (row.size() == 3 && Decimals.isNumber(row.get(2))))
                    && !HeadLists.mayBeList(row.get(1)));
  }

  /** Further down, such a file may have empty cells, or names with spaces. */
  private boolean hasTabbedHeader() {
    return !lines.isEmpty()
        && lines.stream().allMatch(line -> line.contains("\t") && !line.contains("\t\t"))
        && lines.get(0).indexOf('\t') > 2
        && !Character.isDigit(lines.get(0).charAt(0))
        && LayoutFinder.namesEnds(List.of(lines.get(0).split("\t", -1)));
  }

  private boolean isDimacs() {
    List<String> rest =
        lines.stream()
            .map(line -> line.strip().replace('\t', ' ') + " ")
            .filter(line -> !line.startsWith("c "))
            .toList();
    return !rest.isEmpty()
        && rest.get(0).matches("p +\\S+( +\\d+){2} ")
        && rest.stream().skip(1).allMatch(line -> line.matches("[aen] +\\S+ +\\S.*"));
  }

  /** Tells whether blanks divide a line as an edge list's, with no sign of another delimiter. */
  private static boolean isArcLike(String line) {
    List<String> row = Words.split(line);
    String third = row.size() > 2 ? row.get(2) : "#";
    return row.size() > 1
        && ("#{".indexOf(third.charAt(0)) >= 0 || Decimals.isNumber(third))
        && isBare(row.get(0))
        && isBare(row.get(1))
        && !hasSpacedCell(line, row);
  }

  private static boolean isBare(String word) {
    return ",;|".indexOf(word.charAt(0)) < 0 && ",;|".indexOf(word.charAt(word.length() - 1)) < 0;
  }

  /**
   * Tells whether tabs, or a quote beside a delimiter, make other names of the line than blanks do.
   */
  private static boolean hasSpacedCell(String line, List<String> words) {
    if (line.indexOf('"') >= 0 && line.matches(".*(\"[,;]|[,;]\").*")) {
      return true;
    }
    String[] cells = line.strip().split("\t", -1);
    cells = cells.length > 1 && cells[1].isEmpty() ? line.strip().split("\t+", -1) : cells;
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
