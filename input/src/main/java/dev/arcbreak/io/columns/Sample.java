package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's first rows of data, below any title and header, as typed columns.
 *
 * @param reading the words that were given
 */
public record Sample(Table table, Reading reading, List<List<String>> rows, List<Column> columns) {
  private static final int COLUMNS_SHOWN = 30;

  /**
   * Finds a new table's title and header, settles both, and leaves the table at its data.
   *
   * @param namesRoles tells whether a row's words would name the columns that the caller needs
   * @throws Question if the first row may as well be a header as data
   */
  public static Sample of(Table table, Reading reading, Predicate<List<String>> namesRoles)
      throws InputException {
    return from(new Heading(table, reading, table.sample()).pass(namesRoles), table, reading);
  }

  /** Takes a table whose data begin at this row of its sample. */
  public static Sample from(int first, Table table, Reading reading) {
    List<List<String>> rows = table.sample().subList(first, table.sample().size());
    if (table.isDelimited()) {
      table.text().findings().settle("delimiter", Reading.nameOf(table.delimiter()));
    }
    int width = table.width();
    if (table.header().isEmpty()) {
      // Between blanks, a later line may have a weight.
      width = rows.stream().map(List::size).reduce(table.isBetweenBlanks() ? 3 : width, Math::max);
    }
    List<Column> columns =
        IntStream.range(0, width).mapToObj(at -> new Column(at, table.header(), rows)).toList();
    return new Sample(table, reading, rows, columns);
  }

  public Findings findings() {
    return table.text().findings();
  }

  /** Returns the header's cells, or nothing if there is no header. */
  public List<String> header() {
    return table.header();
  }

  /** Returns a column by its place from 0, which is empty if no row reaches it. */
  public Column column(int index) {
    return index < columns.size() ? columns.get(index) : new Column(index, header(), rows);
  }

  /**
   * Returns the columns that a word of the reading gives, or none if it is not there. It may be a
   * heading, a number from 1, a range such as {@code 3-5}, or several of these with commas.
   */
  public List<Column> given(String word) throws InputException {
    String value = reading.get(word);
    List<Column> given = new ArrayList<>();
    if (value == null || (value.equals(Reading.NONE) && !header().contains(value))) {
      return given;
    }
    boolean whole = header().stream().anyMatch(value::equalsIgnoreCase);
    for (String name : whole ? new String[] {value} : value.split(",", -1)) {
      // A range counts columns, even where numbers head them.
      long[] ends =
          Stream.of(name.split("-", 2)).mapToLong(Decimals::wholeNumber).sorted().toArray();
      boolean range =
          ends.length == 2 && ends[0] > 0 && ends[1] <= columns.size() && !header().contains(name);
      int first = range ? (int) ends[0] - 1 : find("--" + word, name).index();
      given.addAll(columns.subList(first, range ? (int) ends[1] : first + 1));
    }
    return given;
  }

  /** Finds a column by its heading or its number from 1. The message names who asked for it. */
  public Column find(String asker, String name) throws InputException {
    int column = indexOf(name);
    if (column < 0) {
      Stream<String> shown = header().stream().limit(COLUMNS_SHOWN).map(InputException::quote);
      String known =
          header().isEmpty()
              ? "there is no header, and the columns are 1 to " + columns.size()
              : "the columns are " + String.join(", ", shown.toList());
      String wanted = InputException.quote(name) + " for " + asker;
      throw error("there is no column " + wanted + " (" + known + ")");
    }
    return column(column);
  }

  /** The same, but -1 if there is none. */
  public int indexOf(String name) {
    int column = Vocabulary.indexOf(header(), name);
    long number = Decimals.wholeNumber(name.strip());
    return column >= 0 ? column : number >= 1 && number <= columns.size() ? (int) number - 1 : -1;
  }

  public InputException error(String cause, String... names) {
    return table.text().error(cause, names);
  }

  public Question ask(String doubt, List<Choice> choices) {
    return ask(doubt, choices.toArray(Choice[]::new));
  }

  public Question ask(String doubt, Choice... choices) {
    return table.text().ask(doubt, choices);
  }
}
