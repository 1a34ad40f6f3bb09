package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.rank.text.Spellings;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Goes through the rows of a table whose columns have their roles, and says what it took. */
public final class Sheet {
  /** What is done at each row. An {@link IllegalArgumentException} gets the row's line. */
  public interface RowAction {
    void run() throws InputException;
  }

  private static final int LONGEST_LIST = 3;

  private final Sample sample;
  private final Table table;
  private final Decimals decimals;
  private final Spellings spellings;

  public Sheet(Sample sample) {
    this.sample = sample;
    spellings = new Spellings(sample.reading());
    table = sample.table();
    decimals = table.decimals(sample.reading().decimalMark());
  }

  /** Tells whether most values pass: a few bad cells must not hide a column, but be named. */
  public static boolean mostly(Column column, Predicate<String> test) {
    List<String> cells = column.cells().stream().filter(cell -> !Column.isMissing(cell)).toList();
    return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
  }

  public static boolean hasRepeats(Column column) {
    return column.values().size()
        < column.cells().stream().filter(c -> !Column.isMissing(c)).count();
  }

  /** Tells whether the whole heading, but for a unit in brackets, is a word of one of these. */
  public static boolean isHeaded(Column column, Vocabulary... lists) {
    int bracket = column.heading().indexOf('(');
    String heading = bracket > 0 ? column.heading().substring(0, bracket) : column.heading();
    return Arrays.stream(lists).anyMatch(list -> list.names(heading));
  }

  /** Tells whether a column says how many games or ballots each row stands for. */
  public static boolean holdsCounts(Column column) {
    boolean serial = column.heading().matches("(?i)n(um)?") && column.countsRows();
    return isHeaded(column, Vocabulary.COUNT) && mostly(column, Decimals::isNumber) && !serial;
  }

  /** Tells whether a first row that was taken for data has nothing in common with the others. */
  public static boolean mayBeHeaded(Sample sample) {
    List<List<String>> rows = sample.rows();
    return sample.header().isEmpty()
        && !sample.reading().has("header")
        && rows.size() > 2
        && rows.get(0).stream().noneMatch(Decimals::isNumber)
        && rows.stream()
            .skip(1)
            .flatMap(List::stream)
            .noneMatch(cell -> !cell.isEmpty() && rows.get(0).contains(cell));
  }

  /** The columns of whichever of a match's roles has this word in a reading. */
  public static List<Column> columnsOf(Match match, String word) {
    return match.schema().roles().stream()
        .filter(role -> role.options().contains(word))
        .findFirst()
        .map(match::of)
        .orElse(List.of());
  }

  public static String labels(List<Column> columns) {
    return columns.size() == 2
        ? columns.get(0).label() + " and " + columns.get(1).label()
        : Words.some(columns, Column::label);
  }

  /** The columns as a flag takes them. */
  public static String words(List<Column> columns) {
    int first = columns.get(0).index();
    boolean run =
        columns.size() > LONGEST_LIST
            && IntStream.range(0, columns.size())
                .allMatch(i -> columns.get(i).index() == first + i);
    return run
        ? (first + 1) + "-" + (first + columns.size())
        : columns.stream().map(Column::word).collect(Collectors.joining(","));
  }

  public Sample sample() {
    return sample;
  }

  public Decimals decimals() {
    return decimals;
  }

  public void forEachRow(RowAction action) throws IOException {
    while (table.next()) {
      try {
        action.run();
      } catch (IllegalArgumentException fault) {
        throw table.error(String.valueOf(fault.getMessage()));
      }
    }
    if (decimals.mark() != 0) {
      sample.findings().settle("decimal", decimals.usesComma() ? "comma" : "point");
    }
  }

  public long line() {
    return table.line();
  }

  public String text(Column column) {
    try {
      table.check(column.index());
    } catch (InputException uncomputed) {
      throw new IllegalArgumentException(uncomputed.detail(), uncomputed);
    }
    return Words.trim(table.name(column.index()));
  }

  /** The spelling of a name that the file has first. */
  public String unified(String name) {
    return spellings.unified(name);
  }

  /** This row's name, as it is spelled here, in a column that must have one. */
  public String name(Column column) {
    String name = text(column);
    if (name.isEmpty()) {
      throw new IllegalArgumentException(
          "the cell in " + column.label() + " is empty; fill it in or remove the row");
    }
    return name;
  }

  /** How many ballots this row stands for, given the column of counts or none. */
  public long count(List<Column> counts) {
    return counts.isEmpty() ? 1 : Words.ballotCount(text(counts.get(0)));
  }

  /** Says what was taken, and that all other columns were not. */
  public void describe(String reading, Collection<Column> used) {
    Set<Column> taken = new HashSet<>(used);
    List<Column> unused =
        sample.columns().stream().filter(c -> !taken.contains(c) && !c.values().isEmpty()).toList();
    sample.findings().note(table.describe());
    sample.findings().note((sample.header().isEmpty() ? "no header; " : "") + reading);
    if (!unused.isEmpty()) {
      sample.findings().note("not used: " + labels(unused));
    }
  }
}
