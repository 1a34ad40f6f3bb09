package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first rows of a table under one delimiter, without empty rows and remarks.
 *
 * @param lines the line on which each row begins
 */
record Sample(char delimiter, List<List<String>> rows, List<Long> lines) {
  static final int ROWS = 200;

  /** The rows of a second look, for files whose first ones decide nothing. */
  static final int MORE_ROWS = 3000;

  /** In the order that settles a tie: a comma beside semicolons is more likely a decimal mark. */
  private static final char[] DELIMITERS = {'\t', ';', ',', '|'};

  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=\"?([\\p{ASCII}&&[^\"\r\n]])");

  /** Takes the given delimiter, else that of a {@code sep=} line, else the one that fits best. */
  static Sample of(Text text, char given, int most) {
    List<String> head = text.headLines();
    char declared = head.isEmpty() ? 0 : declaredBy(head.get(0));
    String start =
        new String(
            String.join("\n", head.subList(0, Math.min(head.size(), 2 * most))).getBytes(UTF_8),
            ISO_8859_1);
    if (given != 0 || declared != 0) {
      return parse(start, given != 0 ? given : declared, declared != 0, most);
    }
    Sample best = null;
    for (char delimiter : DELIMITERS) {
      Sample next = start.indexOf(delimiter) < 0 ? null : parse(start, delimiter, false, most);
      if (next != null && next.fit() > (best == null ? 0 : best.fit())) {
        best = next;
      }
    }
    return best == null ? parse(start, ',', false, most) : best;
  }

  /** Splits at blanks. Remarks at the ends of lines stay, and quotes go. */
  static Sample ofBlanks(Text text, int most) {
    Sample sample = new Sample(' ', new ArrayList<>(), new ArrayList<>());
    List<String> head = text.headLines();
    for (int line = 0; line < head.size() && sample.rows.size() < most; line++) {
      if (Words.isData(head.get(line))) {
        sample.rows.add(Words.unquoted(head.get(line)));
        sample.lines.add(line + 1L);
      }
    }
    return sample;
  }

  /** The delimiter that a spreadsheet's {@code sep=;} line names, or 0. */
  static char declaredBy(String line) {
    Matcher declared = DECLARATION.matcher(line);
    return declared.lookingAt() ? declared.group(1).charAt(0) : 0;
  }

  private static Sample parse(String latin, char delimiter, boolean skipFirst, int most) {
    Sample sample = new Sample(delimiter, new ArrayList<>(), new ArrayList<>());
    Iterator<Cells> rows = new Cells().rows(new StringReader(latin), delimiter, delimiter > ' ');
    try {
      while (sample.rows.size() < most && rows.hasNext()) {
        Cells row = rows.next();
        if (!row.isVoid()
            && (sample.rows.size() < 2 || !row.isFooter(false))
            && !(skipFirst && row.line() == 1)) {
          List<String> cells = new ArrayList<>();
          for (int cell = 0; cell < row.count(); cell++) {
            cells.add(row.text(cell));
          }
          sample.rows.add(List.copyOf(cells));
          sample.lines.add(row.line());
        }
      }
    } catch (RuntimeException malformed) {
      // Either the delimiter is wrong, or reading the table will report this with its line.
      return sample;
    }
    return sample;
  }

  /** The most common number of cells in a row; of equally common ones, the earliest above 1. */
  int width() {
    Map<Integer, Integer> counts = new LinkedHashMap<>();
    for (List<String> row : rows) {
      counts.put(row.size(), counts.getOrDefault(row.size(), 0) + 1);
    }
    int width = 1;
    int most = 0;
    for (Map.Entry<Integer, Integer> count : counts.entrySet()) {
      if (count.getKey() > 1 && count.getValue() > most) {
        width = count.getKey();
        most = count.getValue();
      }
    }
    return width;
  }

  /** How many rows have the common width, if that is more than one cell. */
  int fit() {
    int width = width();
    int fit = 0;
    for (List<String> row : rows) {
      fit += width > 1 && row.size() == width ? 1 : 0;
    }
    return fit;
  }
}
