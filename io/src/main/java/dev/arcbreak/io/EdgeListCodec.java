package dev.arcbreak.io;

import dev.arcbreak.io.columns.ColumnOptions;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.Headers;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lines of {@code from to} or {@code from to weight}, separated by blanks. */
final class EdgeListCodec implements Codec {
  private static final Pattern DICTIONARY_WEIGHT =
      Pattern.compile("['\"]weight['\"]: *(?:np\\.\\w+\\()?([^,})]+)");

  /** Absent where the columns are the usual ones. */
  private @Nullable Columns columns;

  @Override
  public void read(Collector into) throws IOException {
    Lines lines = new Lines(into.text);
    if (into.text.head().indexOf('\u00a0') >= 0) {
      into.note("no-break spaces are part of names, and do not separate them");
    }
    if (layOut(into)) {
      lines.nextData();
    }
    while (lines.nextData()) {
      addArc(lines, into);
    }
  }

  /** Picks the columns if a header or the options name them; tells whether there is a header. */
  private boolean layOut(Collector into) throws InputException {
    List<List<String>> rows = Words.split(Words.dataLines(into.text));
    if (rows.isEmpty()) {
      return false;
    }
    ColumnOptions options = into.options.columns();
    List<String> first = rows.get(0);
    List<List<String>> below = rows.subList(1, rows.size());
    boolean header =
        options.promisesHeader()
            || (options.header() == null && Headers.isUsualHeader(first, below));
    if (header || options.picksColumns()) {
      columns =
          Columns.choose(
              header ? first : List.of(), header ? below : rows, first.size(), options, into.text);
      columns.describe(header ? first : List.of(), header ? below : rows, options, into::note);
    }
    return header;
  }

  private void addChosenColumns(Lines lines, Columns chosen, Collector into) throws InputException {
    int from = -1;
    int to = -1;
    for (int field = 0; field < lines.count(); field++) {
      if (field == chosen.from()) {
        from = vertex(lines, field, into);
      } else if (field == chosen.to()) {
        to = vertex(lines, field, into);
      }
    }
    if (from < 0 || to < 0) {
      throw lines.error("this line ends before both ends of its arc; complete or remove it");
    }
    into.arc(from, to, lines, chosen.weight() < 0 ? lines.count() : chosen.weight());
  }

  @Override
  public long lineOf(Collector again, int arc) throws IOException {
    Lines lines = new Lines(again.text);
    for (int passed = layOut(again) ? -1 : 0; lines.nextData(); passed++) {
      if (passed == arc) {
        return lines.number();
      }
    }
    return 0;
  }

  /** Adds the line's arc, and returns the field that names its head. */
  private int addArc(Lines lines, Collector into) throws InputException {
    if (columns != null) {
      addChosenColumns(lines, columns, into);
      return columns.to();
    }
    int from = vertex(lines, 0, into);
    if (lines.count() == 1) {
      throw lines.error(
          "expected 'from to' or 'from to weight', but found only "
              + InputException.quote(lines.field(0)));
    }
    int head = lines.count() > 2 && isArrow(lines) ? 2 : 1;
    int to = vertex(lines, head, into);
    int next =
        lines.count() > head + 1 && into.wantsWeights()
            ? lines.bytes()[lines.start(head + 1)]
            : '#';
    if (next == '#') {
      into.arc(from, to);
    } else if (next == '{') {
      Matcher weight = DICTIONARY_WEIGHT.matcher(lines.from(head + 1));
      into.arc(from, to, weight.find() ? weight.group(1).strip() : null, lines.number());
    } else {
      into.arc(from, to, lines, head + 1);
    }
    return head;
  }

  private static boolean isArrow(Lines lines) {
    int start = lines.start(1);
    return lines.end(1) == start + 2
        && lines.bytes()[start] == '-'
        && lines.bytes()[start + 1] == '>';
  }

  /** Quotes count only round a name that needs them; elsewhere they are part of the name. */
  private static int vertex(Lines lines, int field, Collector into) {
    byte[] bytes = lines.bytes();
    int start = lines.start(field);
    if (bytes[start] != '"') {
      return into.vertex(lines, field);
    }
    int last = field;
    while (last < lines.count()
        && (bytes[lines.end(last) - 1] != '"' || lines.end(last) == start + 1)) {
      last++;
    }
    boolean needed = last > field || bytes[start + 1] == '#' || bytes[start + 1] == '%';
    if (!needed || last >= lines.count() - (field == 0 ? 1 : 0)) {
      return into.vertex(lines, field);
    }
    lines.join(field, last);
    return into.names.intern(bytes, start + 1, lines.end(field) - 1);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Lines lines = new Lines(again.text);
    boolean headerDue = layOut(again);
    int tail = columns == null ? 0 : columns.from();
    while (lines.next()) {
      if (!lines.isData() || headerDue) {
        out.append(lines.line())
            .append(lines.isData() && edit.marks() ? " cut" : "")
            .append(lines.ending());
        headerDue &= !lines.isData();
        continue;
      }
      int arc = again.arcCount();
      int head = addArc(lines, again);
      if (edit.fate(arc) == Edit.Fate.DROP) {
        continue;
      }
      if (edit.fate(arc) == Edit.Fate.TURN) {
        String turned = lines.swapping(Math.min(tail, head), Math.max(tail, head));
        boolean wouldBeComment = tail == 0 && "#%".indexOf(lines.field(head).charAt(0)) >= 0;
        out.append(
            wouldBeComment
                ? '"'
                    + lines.field(head)
                    + '"'
                    + turned.stripLeading().substring(lines.field(head).length())
                : turned);
      } else if (edit.marks()) {
        out.append(
            columns == null
                ? marked(lines, head + 1, edit.flag(arc))
                : lines.line() + " " + edit.flag(arc));
      } else {
        out.append(lines.line());
      }
      out.append(lines.ending());
    }
  }

  /** The flag is the last column, after a weight of 1 if there was none, and before a comment. */
  private static String marked(Lines lines, int weightField, String flag) {
    int comment = weightField;
    while (comment < lines.count() && lines.bytes()[lines.start(comment)] != '#') {
      comment++;
    }
    String remark = comment < lines.count() ? lines.from(comment) : "";
    String line = lines.line();
    String gap = lines.bytes()[lines.end(0)] == '\t' ? "\t" : " ";
    return line.substring(0, line.length() - remark.length()).stripTrailing()
        + (comment == weightField ? gap + "1" : "")
        + gap
        + flag
        + (remark.isEmpty() ? "" : " " + remark);
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    edit.loseIsolatedNames();
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      out.append(spell(edit, edit.tail(arc))).append(' ').append(spell(edit, edit.head(arc)));
      if (edit.graph.isWeighted() || edit.marks()) {
        out.append(' ').append(edit.weight(arc));
      }
      out.append(edit.marks() ? " " + edit.flag(arc) + "\n" : "\n");
    }
  }

  private static String spell(Edit edit, int vertex) throws InputException {
    String name = edit.names.get(vertex);
    boolean quoted = name.startsWith("#") || name.startsWith("%") || name.indexOf(' ') >= 0;
    boolean unfit =
        name.isEmpty() || name.equals("->") || name.startsWith("\"") || name.contains("\" ");
    for (int i = 0; i < name.length(); i++) {
      unfit |= name.charAt(i) < ' ';
    }
    if (unfit) {
      throw edit.cannotHold("the name " + InputException.quote(name));
    }
    return quoted ? '"' + name + '"' : name;
  }
}
