package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.EndCells;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Quotes;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lines of {@code from to} or {@code from to weight}, separated by blanks. */
public final class EdgeListCodec implements Codec {
  private static final int COMMENTS_KEPT = 10_000;

  /** A shorter file does not repay starting threads. */
  private static final int LINES_BEFORE_SHARING = 50_000;

  /** A new JVM reads a file of this size before it has compiled the threads' loops. */
  private static final long SHORT_FILE_BYTES = 1 << 25;

  /** Absent where the columns are the usual ones. */
  private @Nullable Columns columns;

  private @Nullable EndCells cells;
  private boolean quotesAll;
  private List<String> header = List.of();
  private long firstLine;

  /** The line that ends with the number of arcs, or 0. */
  private long countsLine;

  private int[] attributes = new int[0];

  @Override
  public void read(Collector into) throws IOException {
    Lines lines = open(into);
    if (into.text.head().indexOf('\u00a0') >= 0) {
      into.note("no-break spaces are part of names, and do not separate them");
    }
    into.adviseOnWords("put quotes round a name with spaces, ");
    Map<String, Long> comments = new LinkedHashMap<>();
    while (lines.next()) {
      take(lines, comments, into);
      boolean isLong = lines.number() == firstLine + LINES_BEFORE_SHARING;
      boolean endsFirst = columns == null || (columns.from() == 0 && columns.to() == 1);
      if (isLong
          && endsFirst
          && cells == null
          && attributes.length == 0
          && !isKnownToBeShort(into)) {
        new PlainLines(lines, into, line -> plainWeight(line, into))
            .readOn(() -> take(lines, comments, into));
      }
    }
    doubtComments(comments, into);
  }

  private void take(Lines lines, Map<String, Long> comments, Collector into) throws InputException {
    if (holdsArc(lines)) {
      addArc(lines, into);
    } else if (lines.count() > 1 && !lines.isData() && comments.size() < COMMENTS_KEPT) {
      // Where every name begins with the mark, the second does too.
      boolean marked =
          lines.field(0).length() > 1
              && lines.count() < 4
              && lines.field(1).length() > 1
              && lines.field(1).charAt(0) == lines.field(0).charAt(0);
      comments.putIfAbsent(lines.field(0), marked ? -lines.number() : lines.number());
    }
  }

  /** The weight of a line that {@link #addArc} would read with none of its special cases. */
  private long plainWeight(Lines lines, Collector into) {
    boolean odd = lines.count() < 2 || !holdsArc(lines);
    for (int field = 0; field < lines.count(); field++) {
      odd |= isQuoted(lines, field);
    }
    if (odd || (lines.count() > 2 && (isComparison(lines) || isArrow(lines)))) {
      return PlainLines.NOT_PLAIN;
    }
    int field = columns == null ? 2 : columns.weight();
    return field >= 0 && field < lines.count() && into.wantsWeights()
        ? lines.wholeNumber(field)
        : 1;
  }

  private static boolean isQuoted(Lines lines, int field) {
    return lines.bytes()[lines.start(field)] == '"';
  }

  private static boolean isKnownToBeShort(Collector into) throws IOException {
    Optional<Path> file = into.text.source().path();
    return file.isPresent()
        && Files.isRegularFile(file.get())
        && Files.size(file.get()) < SHORT_FILE_BYTES;
  }

  /** A comment whose first word is a name elsewhere may be an arc. */
  private static void doubtComments(Map<String, Long> firstWords, Collector into) {
    for (Map.Entry<String, Long> comment : firstWords.entrySet()) {
      String word = comment.getKey();
      if (comment.getValue() < 0 || (word.length() > 1 && into.names.contains(word))) {
        into.warn(
            "line "
                + Math.abs(comment.getValue())
                + " is read as a comment; if "
                + InputException.quote(word)
                + " is a name, put quotes round it");
        return;
      }
    }
  }

  private Lines open(Collector into) throws IOException {
    Table table = Table.ofBlanks(into.text);
    Layout layout = into.layOut(table);
    attributes = into.follow(layout);
    columns = layout.usual() ? null : layout.columns();
    cells = layout.cells();
    quotesAll = layout.dialect().quotesAll();
    firstLine = layout.dialect().firstLine();
    header = layout.header();
    countsLine = layout.declaredArcs() < 0 ? 0 : table.lineOf(table.lineOf(1) < firstLine ? 1 : 0);
    return new Lines(into.text);
  }

  /** Files that were joined end to end repeat their header. */
  private boolean holdsArc(Lines lines) {
    return lines.isData()
        && lines.number() >= firstLine
        && !isRemark(lines)
        && (header.isEmpty() || !isHeader(lines));
  }

  private static boolean isRemark(Lines lines) {
    return lines.bytes()[lines.start(0)] == '/'
        && lines.count() > 1
        && lines.end(0) == lines.start(0) + 2
        && lines.field(0).equals("//");
  }

  private boolean isHeader(Lines lines) {
    String first = header.get(0);
    return lines.count() == header.size()
        && lines.end(0) - lines.start(0) == first.length()
        && lines.bytes()[lines.start(0)] == first.charAt(0)
        && Words.split(lines.line()).equals(header);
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
        Quotes.join(lines, field, quotesAll);
      }
    }
    if (from < 0 || to < 0) {
      throw lines.error("this line ends before both ends of its arc; complete or remove it");
    }
    into.arc(from, to, lines, chosen.weight() < 0 ? lines.count() : chosen.weight());
  }

  @Override
  public long lineOf(Collector again, int arc) throws IOException {
    Lines lines = open(again);
    for (int passed = 0; lines.next(); ) {
      if (holdsArc(lines) && passed++ == arc) {
        return lines.number();
      }
    }
    return 0;
  }

  /** Adds the line's arc, and returns the field that names its head. */
  private int addArc(Lines lines, Collector into) throws InputException {
    if (attributes.length > 0) {
      keepAttributes(lines, into);
    }
    if (columns != null) {
      addChosenColumns(lines, columns, into);
      return columns.to();
    }
    int from = vertex(lines, 0, into);
    if (lines.count() == 1) {
      throw lines.error(
          "expected 'from to' or 'from to weight', but found only "
              + InputException.quote(lines.field(0))
              + (into.arcCount() > 0
                  ? "; complete or remove the line"
                  : "; if some character divides two names, give it as --delimiter"));
    }
    if (lines.count() > 2 && isComparison(lines)) {
      throw lines.error(
          "this is a comparison, not an arc; write 'from -> to', or use 'arcbreak rank' on lines such as 'better > worse'");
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
      into.arc(from, to, Words.dictionaryWeight(lines.from(head + 1)), lines.number());
    } else {
      into.arc(from, to, lines, head + 1);
    }
    return head;
  }

  private void keepAttributes(Lines lines, Collector into) {
    List<String> fields = Words.unquoted(lines.line());
    for (int i = 0; i < attributes.length; i++) {
      String value = attributes[i] < fields.size() ? fields.get(attributes[i]) : "";
      into.arcAttribute(into.arcCount(), into.options.arcAttributes().get(i), value);
    }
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
    int quote = isQuoted(lines, field) && Quotes.join(lines, field, quotesAll) ? 1 : 0;
    if (cells != null) {
      String name = lines.field(field);
      return into.names.intern(cells.name(name.substring(quote, name.length() - quote)));
    }
    return into.names.intern(lines.bytes(), lines.start(field) + quote, lines.end(field) - quote);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Lines lines = open(again);
    int tail = columns == null ? 0 : columns.from();
    while (lines.next()) {
      if (!holdsArc(lines)) {
        boolean heads = !header.isEmpty() && lines.isData() && lines.number() >= firstLine - 1;
        boolean counts =
            lines.number() == countsLine
                && lines.wholeNumber(lines.count() - 1) == edit.graph.arcCount();
        out.append(counts ? recounted(lines, edit) : lines.line())
            .append(heads && edit.marks() ? " cut" : "")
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

  private static String recounted(Lines lines, Edit edit) {
    String line = lines.line();
    return line.substring(0, line.length() - lines.from(lines.count() - 1).length())
        + edit.writtenCount();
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
    return Quotes.areNeeded(name) ? '"' + name + '"' : name;
  }
}
