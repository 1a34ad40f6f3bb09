package dev.arcbreak.io.columns;

import static java.util.Locale.ROOT;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Quotes;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

  /** Names seldom hold the first four, and often the others. */
  private static final List<Character> MARKS = List.of(';', '|', ',', '\n', '/', '&', '+', ' ');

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
    return meansNone(cell) ? List.of() : split(cell, separator == '[' ? ',' : separator);
  }

  /** Tells whether a cell is what people and databases write for no name. NA may well be one. */
  public static boolean meansNone(String cell) {
    return Column.isMissing(cell) && !List.of("", "na", "nan").contains(cell.toLowerCase(ROOT));
  }

  /** Splits at a separator outside quotes, and drops brackets, quotes and a last 'and'. */
  public static List<String> split(String cell, char separator) {
    String list = isBracketed(cell) ? cell.substring(1, cell.length() - 1) : cell;
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    for (int at = 0; at <= list.length(); at++) {
      char c = at < list.length() ? list.charAt(at) : separator;
      boolean gap = c == ' ' || c == '\t' || c == '\r';
      if (c == separator || (separator == ' ' && gap)) {
        String name = Words.trim(part.toString());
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
    if (separator == ' ' && parts.size() > 2 && parts.get(parts.size() - 2).equals("and")) {
      parts.remove(parts.size() - 2);
    }
    return parts;
  }

  public static boolean isBracketed(String cell) {
    int kind = cell.length() < 2 ? -1 : "[{".indexOf(cell.charAt(0));
    return kind >= 0 && cell.charAt(cell.length() - 1) == "]}".charAt(kind);
  }

  public static boolean mayBeList(String cell) {
    return isBracketed(cell) || cell.contains(",") || cell.contains(";") || cell.contains("|");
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
    if (from.heading().contains(".")
        && Stream.of(from, to).allMatch(end -> end.any(HeadLists::isBracketed))) {
      String doubt = "each record may hold a graph of its own; if so, keep only one";
      throw sample.ask(doubt, Choice.verbatim("ends that are named by lists"));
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
    for (String cell : other.any(HeadLists::isBracketed) ? Set.<String>of() : column.values()) {
      boolean list = isBracketed(cell) && (plural || anyParts(cell).stream().anyMatch(known));
      if (list || (isBracketed(cell) && cell.matches("\\[(['\"].*)?]"))) {
        return holds(column, ',') || cell.matches(".['\"].*") ? '[' : ' ';
      }
    }
    for (char mark : MARKS) {
      if (!holds(column, mark) || holds(other, mark) || column.all(EndCells::isWholeNumber)) {
        continue;
      }
      Stream<List<String>> cells = column.values().stream().map(cell -> split(cell, mark));
      List<List<String>> lists = cells.filter(parts -> parts.size() > 1).toList();
      long wholly = lists.stream().filter(parts -> parts.stream().allMatch(known)).count();
      long partly = lists.stream().filter(parts -> parts.stream().anyMatch(known)).count();
      boolean usual = MARKS.indexOf(mark) > 3 || (mark == '\n' && !plural && wholly == 0);
      boolean tight = mark != '\n' && !column.any(cell -> cell.contains(mark + " "));
      boolean all = wholly > 0 && wholly == lists.size();
      boolean some = partly > 0 && (plural || (tight && 2 * partly >= lists.size()));
      if (usual
          ? (mark == ' ' ? declared || all : all && plural)
          : declared || some || 2 * wholly > lists.size()) {
        return mark;
      } else if (usual
          ? all || (plural && mark == ' ' && some)
          : plural || 2 * partly > lists.size()) {
        String doubt = "the cells of " + column.label() + " may hold several names";
        throw sample.ask(doubt, choices(mark, sample.table().isBetweenBlanks()));
      }
    }
    return 0;
  }

  /** The two readings of a cell that holds a separator. */
  static Choice[] choices(char separator, boolean betweenBlanks) {
    Choice lists = Choice.of("lists of names", "lists", Reading.nameOf(separator));
    Choice single = Choice.of("one name in each cell", "lists", Reading.NONE);
    return new Choice[] {betweenBlanks ? AS_LISTS : lists, single};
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
    boolean wide = sample.rows().stream().anyMatch(row -> Words.trimmed(row).size() > 2);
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
    while (to.isEmpty() && first + 1 < header.size() && lastOfRun(header, first) == first) {
      first++;
    }
    int last = lastOfRun(header, first);
    Column heads = sample.column(first);
    if (last == first || (from.isEmpty() && LayoutFinder.namesEnds(header.subList(0, first)))) {
      return null;
    }
    boolean gaps = heads.isText() && sample.column(last).cells().contains("");
    for (Column tail : from.isEmpty() ? sample.columns().subList(0, first) : from) {
      if ((gaps || heads.says(Vocabulary.LIST))
          && (first == 1 || !from.isEmpty() || tail.shares(heads))) {
        return new Run(List.of(tail, heads), new HeadLists(last, -1, ' '));
      }
    }
    return null;
  }

  /** The last of the headings that repeat a word, or count on from one that ends with 1. */
  private static int lastOfRun(List<String> header, int first) {
    String one = first < header.size() ? header.get(first) : "";
    String stem = one.endsWith("1") ? one.substring(0, one.length() - 1) : one;
    int last = first;
    while (!stem.isEmpty()
        && !Decimals.isNumber(one)
        && last + 1 < header.size()
        && List.of(one, stem + (last - first + 2)).contains(header.get(last + 1))) {
      last++;
    }
    return last;
  }
}
