package dev.arcbreak.stream.source;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Works out a file's layout from its first lines, which come one byte to a character. */
final class LayoutGuess {
  private static final int SAMPLE_LINES = 200;
  private static final int MOST_TITLE_LINES = 30;
  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(\r\n?|\n|\\z)");
  private static final Pattern VERTICES =
      Pattern.compile("(?i)\\b(?:nodes|vertices)\\s*[:=]\\s*(\\d{1,18})(?![\\d,.])");

  /** A line with content, its number from 1, and the offset of the line after it. */
  private record Line(String text, int number, int next) {
    boolean isRemark(byte separator) {
      byte[] bytes = text.strip().getBytes(StandardCharsets.ISO_8859_1);
      return Fields.isRemark(bytes, 0, bytes.length, separator);
    }

    /** The number of cells, empty ones at the end included. */
    int width(byte separator) {
      return Fields.of(text + "x", separator).size();
    }
  }

  private final Input input;
  private final String head;
  private final Choices choices;
  private final String fileName;
  private final List<Line> lines = new ArrayList<>();
  private OptionalLong vertices = OptionalLong.empty();
  private Line lastAbove;
  private byte declaredSeparator;

  LayoutGuess(Input input, String head, Choices choices) {
    this.input = input;
    this.head = head;
    this.choices = choices;
    this.fileName = input.name.toLowerCase(Locale.ROOT);
    this.lastAbove =
        new Line("", 0, head.startsWith(Recoder.UTF8_MARK) ? Recoder.UTF8_MARK.length() : 0);
    Matcher line = LINE.matcher(head).region(lastAbove.next, head.length());
    int unmarked = 0;
    for (int number = 1; unmarked < SAMPLE_LINES && line.find(); number++) {
      String text = line.group(1).strip();
      if (line.group(2).isEmpty() && head.length() == OpenText.HEAD_BYTES) {
        break;
      } else if (number == 1 && text.matches("\"?sep=.\"?")) {
        declaredSeparator = (byte) text.charAt(text.indexOf('=') + 1);
        lastAbove = new Line("", number, line.end());
      } else if (text.startsWith("#") || text.startsWith("%")) {
        Matcher stated = VERTICES.matcher(text);
        if (unmarked == 0 && stated.find()) {
          vertices = OptionalLong.of(Long.parseLong(stated.group(1)));
        }
        lines.add(new Line(line.group(1), number, line.end()));
      } else if (!text.matches("[\\s,;|\"\\x1A]*")) {
        unmarked++;
        lines.add(new Line(line.group(1), number, line.end()));
      }
    }
  }

  Layout layout() {
    if (head.indexOf(0) >= 0) {
      throw input.error("this is a binary file, not text; export the arcs as an edge list");
    }
    byte separator = separator();
    boolean isTable = separator != Fields.BLANKS;
    lines.removeIf(line -> line.isRemark(separator));
    lines.subList(Math.min(lines.size(), SAMPLE_LINES), lines.size()).clear();
    List<List<String>> all = lines.stream().map(line -> Fields.of(line.text, separator)).toList();
    boolean whole = head.length() < OpenText.HEAD_BYTES && all.size() < SAMPLE_LINES;
    if (OtherFormats.isMarked(fileName, head.substring(lastAbove.next))
        || (!isTable && OtherFormats.isOtherList(all))
        || OtherFormats.isMatrix(all, whole, choices)) {
      throw input.error(
          "this is not an edge list; a stream has 'from to' or 'from to weight' on each line");
    }
    int headerRow = headerRow(all, isTable);
    int firstRow = headerRow < 0 ? titleRows(all, isTable) : headerRow + 1;
    List<List<String>> rows = all.subList(firstRow, all.size());
    Line above = firstRow == 0 ? lastAbove : lines.get(firstRow - 1);
    List<String> header = new ArrayList<>(headerRow < 0 ? List.of() : all.get(headerRow));
    int width = headerRow < 0 ? usualWidth(firstRow, separator) : above.width(separator);
    boolean isQuoted = headerRow >= 0 && above.text.startsWith("\"");
    if ((isQuoted || ArcColumns.namesWeight(header)) && lacksRowNames(header, rows, isQuoted)) {
      header.add(0, "");
      width++;
    }
    if (choices.from == null && OtherFormats.isUndirected(header, rows)) {
      throw input.error("the edges are undirected; to read them as arcs, give --from and --to");
    }
    ArcColumns columns;
    try {
      columns = ArcColumns.choose(header, rows, isTable, choices);
    } catch (BadLine fault) {
      throw input.error(Math.max(1, above.number), String.valueOf(fault.getMessage()));
    }
    return new Layout(
        separator,
        (byte) (head.indexOf('\n') < 0 && head.indexOf('\r') >= 0 ? '\r' : '\n'),
        above.next,
        above.number,
        above.text.getBytes(StandardCharsets.ISO_8859_1),
        isTable ? width : Integer.MAX_VALUE,
        !isTable && (isQuoted || lines.stream().allMatch(line -> line.text.startsWith("\""))),
        columns,
        choices.decimalMark != 0 ? choices.decimalMark : decimalMark(rows, columns.weight()),
        vertices,
        isTable || headerRow >= 0 ? columns.describe(header) : "");
  }

  /** The commonest width of the sample's rows; of equally common ones, the earliest. */
  private int usualWidth(int firstRow, byte separator) {
    List<Integer> widths = lines.stream().skip(firstRow).map(row -> row.width(separator)).toList();
    return widths.stream()
        .distinct()
        .filter(width -> width > 1)
        .max(Comparator.comparingInt(width -> Collections.frequency(widths, width)))
        .orElse(Integer.MAX_VALUE);
  }

  /** R and pandas print a column of row names, by default their numbers, with no heading. */
  private static boolean lacksRowNames(
      List<String> header, List<List<String>> rows, boolean isQuoted) {
    return rows.size() > 1
        && rows.stream().allMatch(row -> row.size() == header.size() + 1)
        && (isQuoted || areNumbered(rows, 0) || areNumbered(rows, 1));
  }

  private static boolean areNumbered(List<List<String>> rows, int first) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).get(0).equals(Integer.toString(first + i)));
  }

  /** The one that splits most lines well. Blanks win a tie, unless the file's name says table. */
  private byte separator() {
    if (choices.separator != 0 || declaredSeparator != 0) {
      return choices.separator != 0 ? choices.separator : declaredSeparator;
    }
    boolean namedTable = fileName.matches(".*\\.(csv|tsv|tab)(\\.gz)?");
    List<Line> sample =
        lines.stream().filter(line -> namedTable || !line.isRemark(Fields.BLANKS)).toList();
    long most = namedTable ? 0 : sample.stream().filter(line -> suitsBlanks(line.text)).count();
    byte best = Fields.BLANKS;
    for (byte separator : new byte[] {'\t', ';', '|', ','}) {
      long split =
          sample.stream()
              .filter(
                  line -> !line.isRemark(separator) && Fields.of(line.text, separator).size() > 1)
              .count();
      if (split > most) {
        most = split;
        best = separator;
      }
    }
    return best;
  }

  private static boolean suitsBlanks(String line) {
    List<String> words = Fields.of(line, Fields.BLANKS);
    if (words.size() < 2 || line.matches(".*(\"[,;]|[,;]\").*")) {
      return false;
    }
    String first = words.get(0);
    String second = words.get(1);
    boolean fits =
        words.size() == 2
            || second.equals("->")
            || words.get(2).matches("[#{].*")
            || Numbers.isNumber(words.get(2));
    // In "Team 1,Team 2" or "Ann Lee,Bob" only one of the words holds a separator.
    if (!fits
        || first.matches("[,;|].*|.*[,;|]")
        || second.matches("[,;|].*|.*[,;|]")
        || first.matches(".*[,;|].*") != second.matches(".*[,;|].*")) {
      return false;
    }
    List<String> cells =
        Fields.of(line, (byte) '\t').stream().filter(cell -> !cell.isEmpty()).toList();
    return cells.size() < 2
        || (cells.size() == 2
            && words.size() == 3
            && Numbers.isNumber(cells.get(1))
            && !Numbers.isNumber(second))
        || (cells.get(0).equals(first)
            && (cells.get(1).equals(second) || cells.get(1).contains(" #")));
  }

  /** The header's place among the rows, with any title above it; or -1. */
  private int headerRow(List<List<String>> rows, boolean isTable) {
    if (rows.isEmpty() || Boolean.FALSE.equals(choices.header)) {
      return -1;
    }
    boolean certain =
        choices.header != null
            || ArcColumns.isHeading(choices.from)
            || ArcColumns.isHeading(choices.to)
            || ArcColumns.isHeading(choices.weight);
    for (int row = 0; row < Math.min(rows.size(), MOST_TITLE_LINES); row++) {
      if (ArcColumns.areNamedBy(rows.get(row), choices) && (certain || heads(rows, row, isTable))) {
        return row;
      }
    }
    int first = titleRows(rows, isTable);
    return certain || headsNumbers(rows, first, isTable) || (isTable && numbersColumns(rows))
        ? first
        : -1;
  }

  /** pandas heads unnamed columns with their numbers, which shows above vertices that are words. */
  private static boolean numbersColumns(List<List<String>> rows) {
    return rows.size() > 1
        && String.join(",", rows.get(0)).matches("0,1(,2)?")
        && rows.stream().skip(1).flatMap(row -> row.stream().limit(2)).noneMatch(Numbers::isNumber);
  }

  /** How many rows of one cell stand above a table. */
  private static int titleRows(List<List<String>> rows, boolean isTable) {
    for (int row = 0; isTable && row < Math.min(rows.size(), MOST_TITLE_LINES); row++) {
      if (rows.get(row).size() > 1) {
        return row;
      }
    }
    return 0;
  }

  /** Vertices may be called source and target too; then they, or the rows above, join in arcs. */
  private static boolean heads(List<List<String>> rows, int index, boolean isTable) {
    List<String> row = rows.get(index);
    if (index == 0
        && (ArcColumns.namesWeight(row) || (isTable && row.get(0).matches("(?i)from|source")))) {
      return true;
    }
    boolean likelyVertices = row.get(0).matches(".{0,2}|start|node1");
    return (isTable || (index == 0 && !likelyVertices) || headsNumbers(rows, index, true))
        && !recurs(rows, index)
        && (index == 0 || rows.get(0).size() < 2 || !recurs(rows, 0));
  }

  /** Whether unknown words stand above both ends' columns, or the weights', of numbers alone. */
  private static boolean headsNumbers(List<List<String>> rows, int index, boolean isTable) {
    List<String> row = rows.get(index);
    List<List<String>> below = rows.subList(index + 1, rows.size());
    if (!isTable || below.isEmpty() || row.size() < 2 || recurs(rows, index)) {
      return false;
    }
    boolean[] overNumbers = new boolean[3];
    for (int i = 0; i < Math.min(3, row.size()); i++) {
      int column = i;
      overNumbers[i] =
          !Numbers.isNumber(row.get(i))
              && !row.get(i).matches("(?i)[-+]?(nan|inf|infinity)|n/?a|null|")
              && below.stream().allMatch(r -> column < r.size() && Numbers.isNumber(r.get(column)));
    }
    return (overNumbers[0] && overNumbers[1]) || overNumbers[2];
  }

  private static boolean recurs(List<List<String>> rows, int index) {
    List<String> row = rows.get(index);
    List<String> ends = row.subList(0, Math.min(2, row.size()));
    return rows.stream()
        .filter(other -> !other.equals(row))
        .anyMatch(other -> other.stream().limit(2).anyMatch(ends::contains));
  }

  private static char decimalMark(List<List<String>> rows, int column) {
    for (List<String> row : rows) {
      char mark = column >= 0 && column < row.size() ? Numbers.markShownBy(row.get(column)) : 0;
      if (mark != 0) {
        return mark;
      }
    }
    return 0;
  }
}
