package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.EndCells;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Quotes;
import dev.arcbreak.io.text.Table;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lines of {@code from to} or {@code from to weight}, separated by blanks. */
public final class EdgeListCodec extends LineCodec {
  /** A shorter file does not repay starting threads. */
  private static final int LINES_BEFORE_SHARING = 50_000;

  /** A new JVM reads a file of this size before it has compiled the threads' loops. */
  private static final long SHORT_FILE_BYTES = 1 << 25;

  private Columns columns = new Columns(0, 1, 2);
  private @Nullable EndCells cells;
  private List<String> header = List.of();
  private long firstLine;

  /** The line that ends with the number of arcs, or 0; and that number. */
  private long countsLine;

  private long declaredArcs = -1;

  @Override
  public void read(Collector into) throws IOException {
    Lines lines = open(into);
    Remarks remarks = new Remarks(into);
    if (into.text.head().indexOf('\u00a0') >= 0) {
      into.note("no-break spaces are part of names, and do not separate them");
    }
    into.adviseOnWords("put quotes round a name with spaces, ");
    boolean plain =
        columns.from() == 0
            && columns.to() == 1
            && cells == null
            && edit == null
            && !into.wantsRows();
    while (lines.next()) {
      take(lines, remarks, into);
      if (lines.number() == firstLine + LINES_BEFORE_SHARING && plain && !isKnownToBeShort(into)) {
        new PlainLines(lines, into, this::plainWeight).readOn(() -> take(lines, remarks, into));
      }
    }
    remarks.finish(edit, copy);
    if (declaredArcs > into.arcCount()) {
      throw into.cutShort(
          countsLine, into.arcCount(), declaredArcs + " arcs that this line counts");
    }
  }

  private void take(Lines lines, Remarks remarks, Collector into) throws IOException {
    if (holdsArc(lines)) {
      addArc(lines, into);
    } else if (remarks.take(lines) && edit != null) {
      boolean heads = !header.isEmpty() && lines.isData() && lines.number() >= firstLine - 1;
      String line = heads && edit.marks() ? lines.appending(" cut") : lines.line();
      boolean counts = lines.number() == countsLine && declaredArcs == edit.graph.arcCount();
      replace(lines, counts ? line.replaceFirst("\\d+(?=\\s*$)", "" + edit.writtenCount()) : line);
    }
  }

  /** The weight of a line that is two bare names and perhaps a whole number. */
  private long plainWeight(Lines lines) {
    if (!holdsArc(lines) || lines.count() < 2 || lines.quotes(0) + lines.quotes(1) > 0) {
      return PlainLines.NOT_PLAIN;
    }
    return columns.weight() >= 0 && columns.weight() < lines.count()
        ? lines.wholeNumber(columns.weight())
        : 1;
  }

  private static boolean isKnownToBeShort(Collector into) throws IOException {
    Optional<Path> file = into.text.source().path();
    return file.isPresent()
        && Files.isRegularFile(file.get())
        && Files.size(file.get()) < SHORT_FILE_BYTES;
  }

  private Lines open(Collector into) throws IOException {
    Table table = Table.ofBlanks(into.text);
    Layout layout = into.layOut(table);
    if (layout.lists() != null) {
      throw into.text.error(0, "lists between blanks take --format adjacency");
    }
    into.follow(layout);
    Columns found = layout.columns();
    columns = into.wantsWeights() ? found : new Columns(found.from(), found.to(), -1);
    cells = layout.cells();
    firstLine = layout.table().firstLine();
    header = layout.table().header();
    for (int row = 0, numbers = 0;
        header.isEmpty() && row < table.sample().size() && table.lineOf(row) < firstLine;
        row++) {
      List<String> counts = table.sample().get(row);
      numbers += Decimals.areNumbers(counts) ? counts.size() : 0;
      if (numbers > 1 && countsLine == 0) {
        countsLine = table.lineOf(row);
        declaredArcs = Decimals.wholeNumber(counts.get(counts.size() - 1));
      }
    }
    return new Lines(into.text);
  }

  /** Files that were joined end to end repeat their header. */
  private boolean holdsArc(Lines lines) {
    return lines.asRow() && lines.number() >= firstLine && (header.isEmpty() || !isHeader(lines));
  }

  private boolean isHeader(Lines lines) {
    String first = header.get(0);
    return lines.count() == header.size()
        && lines.end(0) - lines.start(0) - 2 * lines.quotes(0) == first.length()
        && lines.wholeNumber(0) < 0
        && lines.cells().equals(header);
  }

  private void addArc(Lines lines, Collector into) throws IOException {
    if (lines.count() <= Math.max(columns.from(), columns.to())) {
      String advice =
          into.arcCount() > 0
              ? "complete or remove the line"
              : "if some character divides two names, give it as --delimiter";
      throw into.error(
          lines.number(),
          "expected both ends of an arc, but found only {}; " + advice,
          lines.from(0).strip());
    }
    int from = vertex(lines, columns.from(), into);
    int to = vertex(lines, columns.to(), into);
    if (from < 0 || to < 0) {
      echo(lines);
      return;
    } else if (into.wantsRows()) {
      into.describeRow(lines.number(), field -> field < lines.count() ? lines.cell(field) : "");
    }
    into.arc(from, to, lines, columns.weight() < 0 ? lines.count() : columns.weight());
    if (edit != null && edit.isWritten(into.arcCount() - 1)) {
      replace(lines, edited(lines, edit, into.arcCount() - 1));
    }
  }

  /** Returns -1 for a word that says that there is no vertex. */
  private int vertex(Lines lines, int field, Collector into) {
    if (cells != null) {
      String name = cells.name(lines.cell(field));
      return name.isEmpty() ? -1 : into.names.intern(name);
    }
    int quote = lines.quotes(field);
    return into.names.intern(lines.bytes(), lines.start(field) + quote, lines.end(field) - quote);
  }

  /** A flag is the last column, after a weight of 1 if there was none, and before a remark. */
  private String edited(Lines lines, Edit edit, int arc) {
    String gap = lines.bytes()[lines.end(0)] == '\t' ? "\t" : " ";
    boolean bare = header.isEmpty() && lines.count() == Math.max(columns.from(), columns.to()) + 1;
    String flag = edit.marks() ? (bare ? gap + "1" : "") + gap + edit.flag(arc) : "";
    if (!edit.isTurned(arc)) {
      return lines.appending(flag);
    }
    int left = Math.min(columns.from(), columns.to());
    int right = Math.max(columns.from(), columns.to());
    String turned = lines.swapping(left, right);
    int end = lines.appending("\n").indexOf('\n');
    turned = turned.substring(0, end) + flag + turned.substring(end);
    String first = lines.field(right);
    boolean wouldBeComment = left == 0 && "#%".indexOf(first.charAt(0)) >= 0;
    return wouldBeComment
        ? '"' + first + '"' + turned.stripLeading().substring(first.length())
        : turned;
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {

    for (int arc : edit.written()) {
      out.append(spell(edit, edit.tail(arc))).append(' ').append(spell(edit, edit.head(arc)));
      if (edit.graph.isWeighted() || edit.marks()) {
        out.append(' ').append(edit.weight(arc));
      }
      out.append(edit.marks() ? " " + edit.flag(arc) + "\n" : "\n");
    }
    Remarks.writeLone(edit, out);
  }

  private static String spell(Edit edit, int vertex) throws InputException {
    String name = edit.name(vertex, EdgeListCodec::isUnfit);
    return Quotes.areNeeded(name) ? '"' + name + '"' : name;
  }

  private static boolean isUnfit(String name) {
    return name.isEmpty()
        || name.equals("->")
        || name.startsWith("\"")
        || name.contains("\" ")
        || name.chars().anyMatch(c -> c < ' ');
  }
}
