package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lines of {@code from to} or {@code from to weight}, separated by blanks. */
public final class EdgeListCodec implements Codec {
  private static final Pattern DICTIONARY_WEIGHT =
      Pattern.compile("['\"]weight['\"]: *(?:np\\.\\w+\\()?([^,})]+)");

  /** Absent where the columns are the usual ones. */
  private @Nullable Columns columns;

  private boolean quotesAll;
  private boolean hasHeader;

  @Override
  public void read(Collector into) throws IOException {
    Lines lines = new Lines(into.text);
    if (into.text.head().indexOf('\u00a0') >= 0) {
      into.note("no-break spaces are part of names, and do not separate them");
    }
    into.adviseOnWords("put quotes round a name with spaces, ");
    for (int above = layOut(into); above > 0; above--) {
      lines.nextData();
    }
    while (lines.nextData()) {
      addArc(lines, into);
    }
  }

  /** Returns the number of lines above the first arc, comments aside. */
  private int layOut(Collector into) throws InputException {
    EdgeListLayout layout = EdgeListLayout.of(into);
    columns = layout.columns();
    quotesAll = layout.quotesAll();
    hasHeader = layout.hasHeader();
    return layout.titles() + (hasHeader ? 1 : 0);
  }

  private void addChosenColumns(Lines lines, Columns chosen, Collector into) throws InputException {
    int from = -1;
    int to = -1;
    for (int field = 0; field < lines.count(); field++) {
      if (field == chosen.from()) {
        from = vertex(lines, field, into);
      } else if (field == chosen.to()) {
        to = vertex(lines, field, into);
      } else {
        joinQuoted(lines, field);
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
    for (int passed = -layOut(again); lines.nextData(); passed++) {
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
    if (lines.count() > 2 && isComparison(lines)) {
      throw lines.error(
          "this is a comparison, not an arc; write 'from -> to', or use 'arcbreak rank'");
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

  private static boolean isComparison(Lines lines) {
    byte sign = lines.bytes()[lines.start(1)];
    return (sign == '>' || sign == '<') && lines.end(1) == lines.start(1) + 1;
  }

  private static boolean isArrow(Lines lines) {
    int start = lines.start(1);
    return lines.end(1) == start + 2
        && lines.bytes()[start] == '-'
        && lines.bytes()[start + 1] == '>';
  }

  private int vertex(Lines lines, int field, Collector into) {
    return lines.bytes()[lines.start(field)] == '"' && joinQuoted(lines, field)
        ? into.names.intern(lines.bytes(), lines.start(field) + 1, lines.end(field) - 1)
        : into.vertex(lines, field);
  }

  /**
   * Makes one field of a name in quotes, and tells whether it was one. Unless all names have them,
   * quotes count only round a name that needs them.
   */
  private boolean joinQuoted(Lines lines, int field) {
    byte[] bytes = lines.bytes();
    int start = lines.start(field);
    if (bytes[start] != '"') {
      return false;
    }
    int last = field;
    while (last < lines.count()
        && (bytes[lines.end(last) - 1] != '"' || lines.end(last) == start + 1)) {
      last++;
    }
    if (last >= lines.count() - (field == 0 ? 1 : 0)
        || !(quotesAll || last > field || needsQuotes(lines.field(field).replace("\"", "")))) {
      return false;
    }
    lines.join(field, last);
    return true;
  }

  /** Without them the name would be split, begin a remark or pass for an arrow. */
  private static boolean needsQuotes(String name) {
    return name.startsWith("#")
        || name.startsWith("%")
        || name.equals("//")
        || name.equals(">")
        || name.equals("<")
        || name.endsWith(":")
        || name.indexOf(' ') >= 0
        || ArrowLine.holdsArrow(name);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Lines lines = new Lines(again.text);
    int above = layOut(again);
    int tail = columns == null ? 0 : columns.from();
    while (lines.next()) {
      if (!lines.isData() || above > 0) {
        boolean header = lines.isData() && --above == 0 && hasHeader;
        out.append(lines.line())
            .append(header && edit.marks() ? " cut" : "")
            .append(lines.ending());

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

    boolean unfit =
        name.isEmpty() || name.equals("->") || name.startsWith("\"") || name.contains("\" ");
    for (int i = 0; i < name.length(); i++) {
      unfit |= name.charAt(i) < ' ';
    }
    if (unfit) {
      throw edit.cannotHold("the name " + InputException.quote(name));
    }
    return needsQuotes(name) ? '"' + name + '"' : name;
  }
}
