package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What stands above a table's data: titles, counts and a header.
 *
 * @param first the place in the sample of the first row of data
 * @param hasHeader whether the row before it is the header
 * @param declaredArcs the number that a line of counts gives, or -1
 */
record Top(int first, boolean hasHeader, long declaredArcs) {
  static final Top NONE = new Top(0, false, -1);

  static Top below(int header) {
    return new Top(header + 1, true, -1);
  }

  static Top find(Table table, ColumnOptions options) {
    if (table.sample().isEmpty()) {
      return NONE;
    } else if (table.declaresHeader()) {
      return Boolean.FALSE.equals(options.header()) ? NONE : below(0);
    }
    return table.isBetweenBlanks() ? ListTop.find(table, options) : ofTable(table, options);
  }

  private static Top ofTable(Table table, ColumnOptions options) {
    List<List<String>> sample = table.sample();
    int first = table.firstWideRow();
    if (Boolean.FALSE.equals(options.header())) {
      return new Top(first, false, -1);
    }
    boolean certain = options.promisesHeader();
    int known = table.findHeader(row -> Headers.isHeader(row, options));
    if (known >= 0 && (certain || isPlausible(sample, first, known))) {
      return below(known);
    }
    // A title with a delimiter in it is narrower than the header below.
    int wide = first;
    while (wide + 1 < sample.size() && sample.get(wide).size() < table.width()) {
      wide++;
    }
    List<String> top = sample.get(wide);
    List<List<String>> below = sample.subList(wide + 1, sample.size());
    boolean header =
        certain
            || Headers.headsNumbers(top, below)
            || Headers.numbersColumns(top, below)
            || (below.isEmpty() && !options.asWritten() && Headings.directedTwins(top) != null)
            || isUnknownHeader(table, wide, options);
    if (header) {
      return below(wide);
    }
    // A row that groups the columns may stand above their headings.
    boolean grouped =
        below.size() > 1
            && !Decimals.areNumbers(below.get(0))
            && !recurs(top, sample, wide)
            && Headings.directedTwins(below.get(0)) != null
            && isUnknownHeader(table, wide + 1, options);
    return grouped ? below(wide + 1) : new Top(first, false, -1);
  }

  /** Vertices may be called source and target too; then they, or the rows above, join in arcs. */
  private static boolean isPlausible(List<List<String>> sample, int first, int header) {
    List<String> row = sample.get(header);
    for (String cell : row) {
      if (Decimals.isNumber(cell)) {
        return false;
      }
    }
    if (header <= first) {
      return row.get(0).equalsIgnoreCase("from")
          || row.get(0).equalsIgnoreCase("source")
          || Headers.headsNumbers(row, sample.subList(header + 1, sample.size()))
          || !Headers.recurs(row, sample.subList(header + 1, sample.size()));
    }
    return !Headers.recurs(row, sample) && !Headers.recurs(sample.get(first), sample);
  }

  /**
   * Tells whether a row of words that name no end is a header all the same: its words come up
   * nowhere below, and they are such as headings are made of, or unlike all the cells under them.
   */
  static boolean isUnknownHeader(Table table, int index, ColumnOptions options) {
    List<String> row = new ArrayList<>();
    for (String cell : table.sample().get(index)) {
      if (Decimals.isNumber(cell)) {
        return false;
      } else if (!cell.isEmpty()) {
        row.add(cell);
      }
    }
    if (row.size() < 2
        || index + 1 == table.sample().size()
        || recurs(row, table.sample(), index)) {
      return false;
    }
    List<List<String>> below = table.sample().subList(index + 1, table.sample().size());
    Headings.Likeness likeness = Headings.likeness(table.sample().get(index), below);
    boolean sure = likeness == Headings.Likeness.SURE;
    if (!sure
        && !(likeness == Headings.Likeness.SOME
            && table.isAllInSample()
            && eachMeetsAnother(below))) {
      return false;
    } else if (recurs(row, table.longerSample(), index)) {
      return false;
    }
    Findings findings = table.text().findings();
    String shown = InputException.quote(String.join(" ", row));
    if (options.asWritten()) {
      findings.warn(shown + " is read as an arc; if it names the columns, give --header");
    } else if (!sure) {
      findings.warn(shown + " is taken for a header; if it is an arc, give --no-header");
    }
    return !options.asWritten();
  }

  private static boolean recurs(List<String> words, List<List<String>> rows, int index) {
    Set<String> own = new HashSet<>(words);
    for (List<String> row : rows.subList(index + 1, rows.size())) {
      if (!row.equals(rows.get(index)) && !Collections.disjoint(own, row)) {
        return true;
      }
    }
    return false;
  }

  /** Where other rows stand alone too, a lone first row is nothing special. */
  private static boolean eachMeetsAnother(List<List<String>> rows) {
    Set<String> seen = new HashSet<>();
    Set<String> repeated = new HashSet<>();
    for (List<String> row : rows) {
      for (String cell : row) {
        if (!cell.isEmpty() && !seen.add(cell)) {
          repeated.add(cell);
        }
      }
    }
    return rows.stream().allMatch(row -> row.stream().anyMatch(repeated::contains));
  }
}
