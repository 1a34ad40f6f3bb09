package dev.arcbreak.rank;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** A table whose columns are lined up with blanks. */
final class SpacedTable {
  private static final Pattern BLANKS = Pattern.compile("\\h++");
  private static final Pattern OF_AN_EDGE_LIST = Pattern.compile("\\h[#{]|->");
  private static final int LINES_TO_JUDGE = 50;

  private SpacedTable() {}

  /** Tells whether most lines hold more than an edge list's two names and a weight. */
  static boolean recognises(List<String> head) {
    return head.stream()
            .map(Words::trim)
            .filter(line -> !line.isEmpty() && "#%".indexOf(line.charAt(0)) < 0)
            .limit(LINES_TO_JUDGE)
            .mapToInt(line -> exceedsAnArc(line) ? 1 : -1)
            .sum()
        > 0;
  }

  private static boolean exceedsAnArc(String line) {
    String[] fields = BLANKS.split(line, 4);
    return (fields.length > 3 || (fields.length == 3 && !Decimals.isNumber(fields[2])))
        && !OF_AN_EDGE_LIST.matcher(line).find();
  }

  /** Copies the text, line for line, with one space between cells. */
  static Source evened(Text text) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    Lines lines = new Lines(text);
    while (lines.next()) {
      copy.writeBytes(BLANKS.matcher(Words.trim(lines.line())).replaceAll(" ").getBytes(UTF_8));
      copy.write('\n');
    }
    return Source.of(text.source().name(), copy.toByteArray());
  }
}
