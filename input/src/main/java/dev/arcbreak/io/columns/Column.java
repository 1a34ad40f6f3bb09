package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One column of a {@link Sample}. */
public final class Column {
  /** What all the cells hold, but for those that are empty or say that the value is missing. */
  public enum Content {
    EMPTY,
    TRUTH,
    NUMBER,
    /** A date, perhaps with a time of day. */
    DATE,
    TEXT
  }

  private static final Set<String> MISSING =
      Set.of(
          "", "-", "--", "~", "\u2013", "\u2014", "na", "n/a", "#n/a", "nan", "null", "\\n", "none",
          "(none)");
  private static final Set<String> TRUTHS = Set.of("true", "false", "yes", "no");

  private final int index;
  private final List<String> header;
  private final List<String> cells = new ArrayList<>();
  private @Nullable Content type;
  private @Nullable Set<String> values;

  Column(int index, List<String> header, List<List<String>> rows) {
    this.index = index;
    this.header = header;
    for (List<String> row : rows) {
      cells.add(index < row.size() ? row.get(index) : "");
    }
  }

  /** Tells whether a cell is empty, or is what people and programs write for no value. */
  public static boolean isMissing(String cell) {
    return cell.length() < 7 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns what a single cell holds. */
  public static Content typeOf(String cell) {
    if (isMissing(cell)) {
      return Content.EMPTY;
    } else if (Decimals.wholeNumber(cell) >= 0
        || Decimals.isNumber(Decimals.withoutCurrency(cell))) {
      return Content.NUMBER;
    } else if (Character.isDigit(cell.charAt(0))
        && cell.matches(
            "(\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4})([T ,].*)?")) {
      return Content.DATE;
    }
    return TRUTHS.contains(cell.toLowerCase(Locale.ROOT)) ? Content.TRUTH : Content.TEXT;
  }

  /** Returns the column's place, from 0. */
  public int index() {
    return index;
  }

  /** Returns the heading, which is empty if there is none. */
  public String heading() {
    return index < header.size() ? header.get(index) : "";
  }

  /** Names the column for a message. */
  public String label() {
    return heading().isEmpty() ? "column " + (index + 1) : InputException.quote(heading());
  }

  /** Names the column for a flag: by its heading if that is a plain word, and else by number. */
  public String word() {
    String heading = heading();
    boolean plain =
        header.indexOf(heading) == index
            && !List.of("", "true", "false", "none").contains(heading)
            && Character.isLetterOrDigit(heading.charAt(0))
            && heading.indexOf(',') < 0;
    return plain ? heading : Integer.toString(index + 1);
  }

  /** Returns the cell of each row of the sample. */
  public List<String> cells() {
    return cells;
  }

  /** Returns the different cells that hold a value. */
  public Set<String> values() {
    if (values == null) {
      values = new HashSet<>(cells);
      values.removeIf(Column::isMissing);
    }
    return values;
  }

  public Content type() {
    if (type == null) {
      type = Content.EMPTY;
      for (int row = 0; row < cells.size() && type != Content.TEXT; row++) {
        Content own = typeOf(cells.get(row));
        type =
            own == Content.EMPTY || own == type ? type : type == Content.EMPTY ? own : Content.TEXT;
      }
    }
    return type;
  }

  /** Tells whether some cell is not empty. */
  public boolean isFilled() {
    return Words.filled(cells) > 0;
  }

  public boolean isNumber() {
    return type() == Content.NUMBER;
  }

  public boolean isText() {
    return type() == Content.TEXT;
  }

  /** Tells whether the column can hold names: it has text, or numbers that are headed as ids. */
  public boolean holdsNames() {
    return isText() || (isNumber() && isHeadedAsIds());
  }

  boolean isHeadedAsIds() {
    return heading().equals("#") || says(Vocabulary.ID, Vocabulary.LIST);
  }

  /** Tells whether some word of the heading is in one of these. */
  public boolean says(Vocabulary... lists) {
    return Arrays.stream(lists).anyMatch(words -> words.isIn(heading()));
  }

  /** Tells whether most values pass: a few bad cells must not hide a column, but be named. */
  public boolean mostly(Predicate<String> test) {
    List<String> given = cells.stream().filter(values()::contains).toList();
    Set<String> passing = values().stream().filter(test).collect(Collectors.toSet());
    return !given.isEmpty() && 2 * given.stream().filter(passing::contains).count() >= given.size();
  }

  public boolean holdsNumbers() {
    return isText() ? mostly(Decimals::isNumber) : isNumber();
  }

  public boolean hasRepeats() {
    return values().size() < cells.stream().filter(values()::contains).count();
  }

  /** Tells whether the whole heading, but for a unit in brackets, is a word of one of these. */
  public boolean isHeaded(Vocabulary... lists) {
    int bracket = heading().indexOf('(');
    String heading = bracket > 0 ? heading().substring(0, bracket) : heading();
    return Arrays.stream(lists).anyMatch(list -> list.names(heading));
  }

  /** Tells whether some cell passes. */
  boolean any(Predicate<String> test) {
    return cells.stream().anyMatch(test);
  }

  /** Tells whether there are values, and each of them passes. */
  public boolean all(Predicate<String> test) {
    return !values().isEmpty() && values().stream().allMatch(test);
  }

  /** Tells whether the header leaves this column out, as R and pandas do for the rows' labels. */
  public boolean isIndex() {
    return !header.isEmpty() && heading().isEmpty();
  }

  /** Tells whether the cells count the rows from 0 or 1. */
  public boolean countsRows() {
    return !cells.isEmpty() && (Decimals.countFrom(0, cells) || Decimals.countFrom(1, cells));
  }

  /**
   * Tells whether a name stands in both columns, perhaps as part of a list. A column that mostly
   * repeats the other row by row is only its copy.
   */
  public boolean shares(Column other) {
    int same = 0;
    for (int row = 0; row < cells.size(); row++) {
      same += !cells.get(row).isEmpty() && cells.get(row).equals(other.cells.get(row)) ? 1 : 0;
    }
    return 2 * same <= cells.size() && (isNamedIn(other) || other.isNamedIn(this));
  }

  private boolean isNamedIn(Column other) {
    boolean ids = other.isHeadedAsIds();
    boolean lists = ids || other.isText();
    Predicate<String> listed =
        cell ->
            HeadLists.mayBeList(cell) && !Collections.disjoint(values(), HeadLists.anyParts(cell));
    return other.values().stream()
        .anyMatch(
            cell ->
                values().contains(ids ? EndCells.asId(cell) : cell)
                    || (lists && listed.test(cell)));
  }
}
