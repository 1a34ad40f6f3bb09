package dev.arcbreak.stream.source;

import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.detect.ArcPerLine;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's layout, with its top given in bytes, since a range of the file is read by its offsets.
 *
 * @param lineEnd the byte that is counted for line numbers
 * @param dataStart the offset after any byte-order mark, title and header
 * @param linesAbove the lines before that offset
 * @param header the header row's bytes, none if there is none; joined files repeat it
 * @param vertices the count that a comment at the top states
 */
record LineLayout(
    Layout arcs,
    byte lineEnd,
    int dataStart,
    int linesAbove,
    byte[] header,
    OptionalLong vertices,
    Findings findings) {
  private static final int MARK_BYTES = 3;
  private static final Pattern VERTICES =
      Pattern.compile("(?i)\\b(?:nodes|vertices)\\s*[:=]\\s*(\\d{1,18})(?![\\d,.])");

  /** Offsets count the file's own bytes, or those of the text if it is to be {@code recoded}. */
  static LineLayout of(Text text, Choices choices, boolean recoded) throws IOException {
    Layout arcs = ArcPerLine.layOut(ArcPerLine.open(text, choices.columns()), choices.columns());
    String head = text.head();
    int linesAbove =
        (int) Math.min(text.headLines().size(), Math.max(0, arcs.dialect().firstLine() - 1));
    int end = 0;
    for (String line : text.headLines().subList(0, linesAbove)) {
      end += line.length();
      end = Math.min(head.length(), end + (head.startsWith("\r\n", end) ? 2 : 1));
    }
    Charset encoding = recoded ? StandardCharsets.UTF_8 : text.encoding();
    return new LineLayout(
        arcs,
        (byte) (head.indexOf('\n') < 0 && head.indexOf('\r') >= 0 ? '\r' : '\n'),
        head.substring(0, end).getBytes(encoding).length
            + (text.hasByteOrderMark() && !recoded ? MARK_BYTES : 0),
        linesAbove,
        (arcs.header().isEmpty() ? "" : text.headLines().get(linesAbove - 1)).getBytes(encoding),
        statedVertices(text),
        text.findings());
  }

  private static OptionalLong statedVertices(Text text) {
    OptionalLong vertices = OptionalLong.empty();
    for (String line : text.headLines()) {
      if (Words.isData(line)) {
        break;
      }
      Matcher stated = VERTICES.matcher(line);
      vertices = stated.find() ? OptionalLong.of(Long.parseLong(stated.group(1))) : vertices;
    }
    return vertices;
  }

  /** What stands between fields, or {@link Fields#BLANKS}. */
  byte separator() {
    return (byte) arcs.dialect().delimiter();
  }
}
