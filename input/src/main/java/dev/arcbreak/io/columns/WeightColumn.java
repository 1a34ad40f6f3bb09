package dev.arcbreak.io.columns;

import static dev.arcbreak.io.columns.Vocabulary.FROM;
import static dev.arcbreak.io.columns.Vocabulary.TO;

import dev.arcbreak.io.columns.Column.Content;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the column of the arcs' weights: by a flag, by its heading, or as the plain form has it.
 */
final class WeightColumn {
  private static final Role WEIGHT = Role.optional("weight", column -> true, Vocabulary.WEIGHT);
  private static final Choice NONE = Choice.of("arcs that each weigh 1", "weight", Reading.NONE);

  /** The seconds from 1970 to 1985 and to 2040. */
  private static final long EARLY = 473_000_000;

  private static final long LATE = 2_209_000_000L;

  /** A number in brackets, after a name or before a unit. */
  private static final String ADORNED =
      "[-=(\\[{<|]++\\d[\\d.,]*+%?[-=)\\]}>|]++|\\w++=[\\d.]++|[\\d.]++\\p{L}{1,3}";

  private WeightColumn() {}

  /** A column with some number holds weights, so that a word among them is reported. */
  static boolean mayBe(Column column) {
    Predicate<String> dictionary = cell -> cell.startsWith("{") && cell.matches("(?s).(['\"].*|})");
    return column.any(dictionary.or(cell -> Column.typeOf(cell) == Content.NUMBER))
        || column.type() == Content.EMPTY;
  }

  /**
   * Returns the weights' column, or null if there is none.
   *
   * @param others all columns but the ends
   * @param spare those of them that the caller does not read as attributes
   */
  static @Nullable Column of(
      Sample sample, List<Column> ends, List<Column> others, List<Column> spare)
      throws InputException {
    if (sample.reading().has("weight")) {
      List<Column> given = sample.given("weight");
      if (given.size() > 1) {
        throw sample.error("--weight takes one column");
      }
      return given.isEmpty() ? null : given.get(0);
    } else if (sample.reading().unweighted()) {
      return null;
    }
    int last = Math.max(ends.get(0).index(), ends.get(1).index());
    Column column =
        sample.header().isEmpty()
            ? byPlace(sample, last, others)
            : byHeading(sample, ends, others, spare);
    String other = column == null ? null : otherMeaning(sample, ends, column);
    if (column != null && other != null) {
      throw sample.ask(
          "the numbers in " + column.label() + " look like " + other + ", not weights",
          NONE,
          choice(column));
    }
    return column;
  }

  private static Choice choice(Column column) {
    return Choice.of("weights from " + column.label(), "weight", column.word());
  }

  private static @Nullable Column byPlace(Sample sample, int last, List<Column> others)
      throws Question {
    List<Column> filled = others.stream().filter(Column::isFilled).toList();
    Column next = sample.column(last + 1);
    boolean mayFollow =
        sample.table().isBetweenBlanks()
            && filled.isEmpty()
            && !HeadLists.areDeclared(sample.reading());
    if (others.contains(next) && mayBe(next) && (next.isFilled() || mayFollow)) {
      return next;
    }
    for (Column column : filled) {
      if (column.isText() && column.all(cell -> cell.matches(ADORNED))) {
        throw sample.ask(
            column.label() + " may hold weights; if so, write them as bare numbers", NONE);
      } else if (column.isNumber() && column.index() > last && filled.size() > 1) {
        throw mayWeigh(sample, List.of(column));
      }
    }
    return filled.size() == 1 && filled.get(0).isNumber() && !filled.get(0).countsRows()
        ? filled.get(0)
        : null;
  }

  private static @Nullable Column byHeading(
      Sample sample, List<Column> ends, List<Column> others, List<Column> spare) throws Question {
    List<Column> fitting = new ArrayList<>();
    for (Column column : others) {
      boolean numeric =
          spare.contains(column) && (column.holdsNumbers() || !column.isText()) && mayBe(column);
      if (Vocabulary.WEIGHT.names(column.heading()) || (numeric && !identifies(column.heading()))) {
        fitting.add(column);
      }
    }
    List<Column> numbers = WEIGHT.byHeadings(fitting).stream().map(way -> way.get(0)).toList();
    if (numbers.size() == 1) {
      return numbers.get(0);
    } else if (numbers.isEmpty()) {
      int first = Math.min(ends.get(0).index(), ends.get(1).index());
      int last = Math.max(ends.get(0).index(), ends.get(1).index());
      numbers =
          fitting.stream()
              .filter(some -> some.index() > last || (some.index() < first && !some.countsRows()))
              .filter(some -> some.isNumber() && mayMeasure(some.heading()))
              .toList();
      // Headings that say nothing of the ends leave the plain form: two names and a number.
      boolean plain =
          others.stream().filter(column -> !column.heading().isEmpty()).count() == 1
              && ends.stream().noneMatch(end -> end.says(FROM, TO) || end.isHeadedAsIds());
      if (numbers.isEmpty() || plain || sample.reading().hasBothEnds()) {
        return plain && !numbers.isEmpty() ? numbers.get(0) : null;
      }
    }
    throw mayWeigh(sample, numbers);
  }

  private static Question mayWeigh(Sample sample, List<Column> numbers) {
    List<Choice> choices = new ArrayList<>(List.of(NONE));
    numbers.forEach(column -> choices.add(choice(column)));
    return sample.ask(
        "cannot tell whether " + numbers.get(0).label() + " holds the weights", choices);
  }

  static boolean mayMeasure(String heading) {
    return !heading.isEmpty()
        && !identifies(heading)
        && Stream.of(Role.DETAILS).noneMatch(words -> words.isIn(heading));
  }

  /** A 'part number' identifies, and a 'number of calls' does not. */
  private static boolean identifies(String heading) {
    return heading.equals("#")
        || (Vocabulary.ID.isIn(heading) && !Vocabulary.tokens(heading).contains("of"));
  }

  /** What the numbers of a column look like that is the weights' by little more than its place. */
  private static @Nullable String otherMeaning(Sample sample, List<Column> ends, Column column) {
    String first = column.cells().isEmpty() ? "" : column.cells().get(0);
    if (first.equals("0") && !sample.table().isDelimited() && countsParallels(ends, column)) {
      return "a multigraph's keys";
    } else if (first.length() < "1900".length() || column.says(Vocabulary.WEIGHT)) {
      return null;
    } else if (all(column, WeightColumn::isInstant)
        && !all(column, value -> value % 1_000_000 == 0)) {
      return "timestamps";
    } else if (column.all(
        cell -> cell.matches("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])"))) {
      return "dates";
    }
    boolean years =
        column.cells().size() > 2
            && all(column, value -> value >= 1900 && value <= 2100)
            && !all(column, value -> value % 50 == 0);
    return years ? "years" : null;
  }

  /** NetworkX numbers the arcs of each pair from 0. */
  private static boolean countsParallels(List<Column> ends, Column column) {
    Map<List<String>, Integer> counts = new HashMap<>();
    for (int row = 0; row < column.cells().size(); row++) {
      List<String> pair = List.of(ends.get(0).cells().get(row), ends.get(1).cells().get(row));
      if (Decimals.wholeNumber(column.cells().get(row))
          != counts.merge(pair, 1, Integer::sum) - 1) {
        return false;
      }
    }
    return column.cells().size() > 1;
  }

  /** In seconds, or in thousandths, millionths or billionths of them. */
  private static boolean isInstant(long value) {
    long seconds = value;
    while (seconds > LATE) {
      seconds /= 1000;
    }
    return seconds >= EARLY;
  }

  private static boolean all(Column column, LongPredicate test) {
    String fraction = "^(\\d{9,})\\.\\d*$|^(\\d{16})\\d{3}$";
    return column.all(cell -> test.test(Decimals.wholeNumber(cell.replaceFirst(fraction, "$1$2"))));
  }
}
