package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Quotes;
import dev.arcbreak.io.text.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How one row holds several arcs: with heads in a run of columns, or with a list in one cell.
 *
 * @param lastHead the last column of the run
 * @param listColumn the end's column whose cells are lists, or -1
 * @param separator what divides such a list; {@code [} if only cells in brackets are lists
 */
public record HeadLists(int lastHead, int listColumn, char separator) {
  static final HeadLists TO_THE_END = new HeadLists(Integer.MAX_VALUE, -1, ' ');

  public static final Choice AS_LISTS =
      Choice.of("a vertex and its heads in each row", "format", "adjacency");

  private static final List<Character> SEPARATORS =
      List.of(';', '|', ',', '\n', '/', '&', '+', ' ');

  /** What people type for an empty list. */
  private static final Set<String> NO_NAMES =
      Set.of(
          "-", "--", "\u2013", "\u2014", "none", "None", "(none)", "n/a", "N/A", "#N/A", "NULL",
          "\\N");

  /** A tail and the first of a run of heads. */
  record Run(List<Column> ends, HeadLists lists) {}

  static boolean areDeclared(Reading reading) {
    return "adjacency".equals(reading.get("format"));
  }

  /** Returns the names in a cell of this column. */
  public List<String> names(String cell, int column) {
    if (column != listColumn || (separator == '[' && !isBracketed(cell))) {
      return cell.isEmpty() ? List.of() : List.of(cell);
    }
    return meansNone(cell)
        ? List.of()
        : withoutAnd(split(cell, separator == '[' ? ',' : separator), separator);
  }

  /** Takes the word that joins the last two names out of a list that blanks divide. */
  public static List<String> withoutAnd(List<String> names, char separator) {
    int last = names.size() - 1;
    if (separator == ' ' && last > 1 && names.get(last - 1).equals("and")) {
      names.remove(last - 1);
    }
    return names;
  }

  /** Tells whether a cell is what people and databases write where there is no name. */
  public static boolean meansNone(String cell) {
    return NO_NAMES.contains(cell);
  }

  /** Splits at a separator outside quotes, and drops brackets round the list and quotes. */
  public static List<String> split(String cell, char separator) {
    String list = isBracketed(cell) ? cell.substring(1, cell.length() - 1) : cell;
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    for (int at = 0; at <= list.length(); at++) {
      char c = at < list.length() ? list.charAt(at) : separator;
      boolean gap = c == ' ' || c == '\t' || c == '\r';
      if (c == separator || (separator == ' ' && gap)) {
        String name = part.substring(part.indexOf("\u00a0") == 0 ? 1 : 0).strip();
        if (!name.isEmpty()) {
          parts.add(name);
        }
        part.setLength(0);
      } else if (part.isEmpty() && (c == '"' || c == '\'') && list.indexOf(c, at + 1) > 0) {
        at = Math.min(Quotes.read(list, at, part), list.length() - 1);
      } else if (!gap || !part.isEmpty()) {
        part.append(c);
      }
    }
    return parts;
  }

  private static boolean isBracketed(String cell) {
    int kind = cell.length() < 2 ? -1 : "[{".indexOf(cell.charAt(0));
    return kind >= 0 && cell.charAt(cell.length() - 1) == "]}".charAt(kind);
  }

  public static boolean mayBeList(String cell) {
    return isBracketed(cell)
        || cell.indexOf(',') >= 0
        || cell.indexOf(';') >= 0
        || cell.indexOf('|') >= 0;
  }

  /** Splits at any of the usual separators. */
  public static List<String> anyParts(String cell) {
    return split(cell.replace(';', ',').replace('|', ','), ',');
  }

  /** Tells whether the second fields of lines between blanks are lists, as in {@code a b,c}. */
  public static boolean areSecondFields(Sample sample) throws Question {
    return !sample.reading().has("lists")
        && !sample.reading().verbatim()
        && sample.rows().stream().allMatch(row -> row.size() <= 2)
        && sample.column(1).any(HeadLists::mayBeList)
        && ",;|".indexOf(separatorIn(sample, sample.column(1), sample.column(0), false)) >= 0;
  }

  /** Finds an end whose cells are lists. */
  static @Nullable HeadLists withinCells(Sample sample, Column from, Column to) throws Question {
    Reading reading = sample.reading();
    boolean declared = areDeclared(reading);
    char given = reading.lists();
    if (given != 0) {
      boolean ofTails = !holds(to, given) && holds(from, given);
      return new HeadLists(to.index(), (ofTails ? from : to).index(), given);
    } else if (reading.has("lists")
        || reading.verbatim()
        || (sample.table().isBetweenBlanks() && !declared)) {
      return null;
    }
    char ofHeads = separatorIn(sample, to, from, declared);
    char separator = ofHeads != 0 ? ofHeads : separatorIn(sample, from, to, false);
    return separator == 0
        ? null
        : new HeadLists(to.index(), (ofHeads != 0 ? to : from).index(), separator);
  }

  private static boolean holds(Column column, char separator) {
    return column.any(cell -> cell.indexOf(separator) >= 0 && !meansNone(cell));
  }

  /**
   * A cell is a list if its parts are names elsewhere, and no name of the other end has the
   * separator. Where only some parts are, a heading must speak of lists, or the user is asked.
   */
  private static char separatorIn(Sample sample, Column column, Column other, boolean declared)
      throws Question {
    boolean plural = declared || column.says(Vocabulary.LIST);
    Predicate<String> known =
        name -> other.values().contains(name) || column.values().contains(name);
    if ((holds(column, '[') || holds(column, '{'))
        && other.values().stream().noneMatch(HeadLists::isBracketed)) {
      for (String cell : column.values()) {
        if (isBracketed(cell)
            && (plural
                || cell.matches("\\[(['\"].*)?]")
                || anyParts(cell).stream().anyMatch(known))) {
          return holds(column, ',') || cell.matches(".['\"].*") ? '[' : ' ';
        }
      }
    }
    for (char separator : SEPARATORS) {
      if (!holds(column, separator)
          || holds(other, separator)
          || column.all(EndCells::isWholeNumber)) {
        continue;
      }
      List<List<String>> lists =
          column.values().stream()
              .filter(cell -> cell.indexOf(separator) >= 0)
              .map(cell -> withoutAnd(split(cell, separator), separator))
              .filter(parts -> parts.size() > 1)
              .toList();
      long wholly = lists.stream().filter(parts -> parts.stream().allMatch(known)).count();
      long partly = lists.stream().filter(parts -> parts.stream().anyMatch(known)).count();
      // Names often hold spaces, slashes and signs, and seldom the other separators.
      boolean usual =
          " /&+".indexOf(separator) >= 0 || (separator == '\n' && !plural && wholly == 0);
      boolean tight =
          separator != '\n'
              && 2 * partly >= lists.size()
              && column.values().stream().noneMatch(cell -> cell.contains(separator + " "));
      boolean all = wholly > 0 && wholly == lists.size();
      if (usual
          ? (declared && separator == ' ') || (all && (plural || separator == ' '))
          : declared || 2 * wholly > lists.size() || ((plural || tight) && partly > 0)) {
        return separator;
      } else if (usual
          ? all || (plural && separator == ' ' && partly > 0)
          : plural || 2 * partly > lists.size()) {
        throw sample.ask(
            "the cells of " + column.label() + " may hold several names",
            choices(separator, sample.table().isBetweenBlanks()));
      }
    }
    return 0;
  }

  /** The two readings of a cell that holds a separator. */
  static Choice[] choices(char separator, boolean betweenBlanks) {
    return new Choice[] {
      betweenBlanks
          ? AS_LISTS
          : Choice.of("lists of names", "lists", String.valueOf(Reading.nameOf(separator))),
      Choice.of("one name in each cell", "lists", Reading.NONE)
    };
  }

  /** Rows of unequal length, or headings that are numbered, show heads in a run of columns. */
  static @Nullable Run acrossColumns(Sample sample) throws InputException {
    Reading reading = sample.reading();
    boolean given = Reading.COLUMNS.equals(reading.get("lists"));
    boolean declared = given || areDeclared(reading);
    boolean blanks = sample.table().isBetweenBlanks();
    if (!given && (reading.has("lists") || reading.has("to"))) {
      return null;
    }
    List<Column> from = sample.given("from");
    List<Column> to = sample.given("to");
    Run numbered = numberedHeadings(sample, from, to);
    if (numbered != null
        || (!sample.header().isEmpty() && !given && !(declared && blanks))
        || (!declared && (reading.has("from") || reading.has("weight")))) {
      return numbered;
    }
    Spread spread = Spread.of(sample);
    boolean wide = sample.rows().stream().anyMatch(row -> row.size() > 2);
    Column second = sample.column(1);
    if (declared
        ? given || wide || (blanks && !holds(second, '/') && !second.any(HeadLists::mayBeList))
        : spread == Spread.LISTS && !blanks) {
      sample.table().allowAnyWidth();
      Column first = sample.column(Spread.firstHead(sample));
      Column tail = from.isEmpty() ? sample.column(0) : from.get(0);
      return new Run(List.of(tail, to.isEmpty() ? first : to.get(0)), TO_THE_END);
    } else if (spread == Spread.UNCLEAR && !(blanks && reading.has("format"))) {
      throw sample.ask(
          "each row may be one arc, or list a vertex and all its heads"
              + (blanks ? "; put quotes round a name with spaces" : ""),
          AS_LISTS,
          Ends.choice(sample.column(0), second));
    }
    return null;
  }

  /** Such as {@code task, needs 1, needs 2}. */
  private static @Nullable Run numberedHeadings(Sample sample, List<Column> from, List<Column> to) {
    List<String> header = sample.header();
    int first = to.isEmpty() ? 1 : to.get(0).index();
    while (to.isEmpty() && first + 1 < header.size() && !isNumbered(header, first, first + 1)) {
      first++;
    }
    int last = first;
    while (last + 1 < header.size() && isNumbered(header, first, last + 1)) {
      last++;
    }
    Column heads = sample.column(first);
    if (last == first
        || (from.isEmpty() && LayoutFinder.namesEnds(header.subList(0, first)))
        || !(heads.says(Vocabulary.LIST)
            || (heads.isText() && sample.column(last).cells().contains("")))) {
      return null;
    }
    for (Column tail : from.isEmpty() ? sample.columns().subList(0, first) : from) {
      if (first == 1 || !from.isEmpty() || tail.shares(heads)) {
        return new Run(List.of(tail, heads), new HeadLists(last, -1, ' '));
      }
    }
    return null;
  }

  private static boolean isNumbered(List<String> header, int first, int later) {
    String one = header.get(first);
    String other = header.get(later);
    return Decimals.wholeNumber(one) < 0
        && !one.isEmpty()
        && (one.equals(other)
            || (one.endsWith("1")
                && other.equals(one.substring(0, one.length() - 1) + (later - first + 1))));
  }
}
