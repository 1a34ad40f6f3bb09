package dev.arcbreak.io.pajek;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edges;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.codec.GraphChoice;
import dev.arcbreak.io.matrix.Matrices;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pajek networks. A copy lists every section of links as {@code *Arcs}. */
public final class PajekCodec implements Codec {
  private enum Section {
    NONE,
    VERTICES,
    ARCS,
    EDGES,
    ARCS_LIST,
    EDGES_LIST,
    MATRIX,
    OTHER
  }

  private static final Map<String, Section> LINKS =
      Map.of(
          "*arcs",
          Section.ARCS,
          "*edges",
          Section.EDGES,
          "*arcslist",
          Section.ARCS_LIST,
          "*edgeslist",
          Section.EDGES_LIST,
          "*matrix",
          Section.MATRIX);

  private final Map<Integer, String> labels = new HashMap<>();

  private Section section = Section.NONE;
  private int vertices = -1;
  private int firstMode;
  private long entry;
  private boolean isWanted;
  private boolean inOtherPart;

  /** The field of a link's first vertex, which may follow the number of a relation, as in "2:". */
  private int tail;

  private @Nullable Edit edit;
  private Writer copy = Writer.nullWriter();

  @Override
  public void rewrite(Collector again, Edit wanted, Writer out) throws IOException {
    edit = wanted;
    copy = out;
    read(again);
  }

  @Override
  public void read(Collector into) throws IOException {
    Lines lines = new Lines(into.text);
    GraphChoice networks = new GraphChoice(into, false);
    Edges edges = new Edges(into);
    while (lines.next()) {
      if (lines.isData() && lines.bytes()[lines.start(0)] == '*') {
        begin(lines, networks);
      } else if (lines.isData() && section != Section.OTHER) {
        readLine(lines, into);
        if (section != Section.VERTICES) {
          edges.count(
              isUndirected() ? Edges.Direction.NONE : Edges.Direction.FORWARD, lines.number());
        }
      } else {
        echo(lines);
      }
    }
    checkMatrixIsWhole(lines);
    networks.finish();
    edges.finish("write '*Arcs' for '*Edges'");
    into.numberVertices(vertices);
    if (!labels.isEmpty()) {
      into.label(vertex -> labels.getOrDefault(vertex, Integer.toString(vertex + 1)));
    }
  }

  /** A project also holds partitions, vectors and the like, which begin with '*Vertices' too. */
  private void begin(Lines lines, GraphChoice networks) throws IOException {
    checkMatrixIsWhole(lines);
    String word = lines.field(0).toLowerCase(Locale.ROOT);
    Section links = LINKS.get(word);
    if (word.equals("*vertices")) {
      isWanted = !inOtherPart && networks.takesNext();
      section = isWanted ? Section.VERTICES : Section.OTHER;
      vertices = isWanted ? Collector.declaredVertices(lines, 1) : vertices;
      firstMode =
          lines.count() > 2 ? (int) Math.max(0, Math.min(vertices, lines.wholeNumber(2))) : 0;
    } else if (links != null && isWanted) {
      section = links;
      entry = 0;
      boolean relation = lines.count() > 1 && lines.bytes()[lines.start(1)] == ':';
      copy.append(links == Section.ARCS ? lines.field(0) : "*Arcs")
          .append(relation ? " " + lines.from(1) : "")
          .append(lines.ending());
      return;
    } else if (links != null
        || word.matches(
            "\\*(network|description|partition|vector|permutation|cluster|hierarchy)")) {
      section = Section.OTHER;
      inOtherPart =
          (links != null || word.equals("*description")) ? inOtherPart : !word.equals("*network");
    } else {
      throw lines.error(
          "Pajek has no section "
              + InputException.quote(lines.field(0))
              + "; is the file cut short?");
    }
    echo(lines);
  }

  private void readLine(Lines lines, Collector into) throws IOException {
    tail = lines.bytes()[lines.end(0) - 1] == ':' ? 1 : 0;
    switch (section) {
      case VERTICES -> {
        int vertex = vertex(lines, 0);
        if (lines.count() > 1) {
          labels.put(vertex, label(lines));
          into.label(vertex, label(lines));
        }
        echo(lines);
      }
      case ARCS, EDGES -> {
        // A parameter such as "c Red" may stand where the weight is left out.
        boolean isParameter =
            lines.count() > tail + 3 && Character.isLetter(lines.bytes()[lines.start(tail + 2)]);
        link(
            vertex(lines, tail),
            vertex(lines, tail + 1),
            isParameter ? lines.count() : tail + 2,
            lines,
            into);
      }
      case ARCS_LIST, EDGES_LIST -> {
        for (int field = tail + 1; field < lines.count(); field++) {
          link(vertex(lines, tail), listed(lines, field), lines.count(), lines, into);
        }
      }
      case MATRIX -> {
        int columns = vertices - firstMode;
        for (int field = 0; field < lines.count(); field++, entry++) {
          if (entry == matrixEntries()) {
            throw lines.error("the matrix has more entries than its vertices allow");
          } else if (!Matrices.isZero(lines.field(field))) {
            link((int) (entry / columns), firstMode + (int) (entry % columns), field, lines, into);
          }
        }
      }
      default -> throw lines.error("expected '*Vertices'; is this a Pajek network?");
    }
  }

  private long matrixEntries() {
    return (long) (firstMode == 0 ? vertices : firstMode) * (vertices - firstMode);
  }

  private void checkMatrixIsWhole(Lines lines) throws InputException {
    if (section == Section.MATRIX && entry < matrixEntries()) {
      throw lines.error(
          "the matrix ends after "
              + entry
              + " of its "
              + matrixEntries()
              + " entries; is it cut short?");
    }
  }

  private static String label(Lines lines) throws InputException {
    String rest = lines.from(1);
    if (!rest.startsWith("\"")) {
      return lines.field(1);
    }
    int closing = rest.indexOf('"', 1);
    if (closing < 0) {
      throw lines.error("the label's quote is not closed; is the file cut short?");
    }
    return Entities.decode(rest.substring(1, closing));
  }

  private int vertex(Lines lines, int field) throws InputException {
    return Collector.numberedVertex(lines, field, vertices);
  }

  /** A minus sign in a list only says how Pajek draws the link. */
  private int listed(Lines lines, int field) throws InputException {
    long number =
        lines.bytes()[lines.start(field)] == '-'
            ? Decimals.wholeNumber(lines.field(field).substring(1))
            : 0;
    return number >= 1 && number <= vertices ? (int) number - 1 : vertex(lines, field);
  }

  private boolean isUndirected() {
    return section == Section.EDGES || section == Section.EDGES_LIST;
  }

  private void link(int from, int to, int weightField, Lines lines, Collector into)
      throws IOException {
    addArc(from, to, weightField, lines, into);
    if (isUndirected() && from != to) {
      addArc(to, from, weightField, lines, into);
    }
  }

  private void addArc(int from, int to, int weightField, Lines lines, Collector into)
      throws IOException {
    int arc = into.arcCount();
    into.arc(from, to, lines, weightField);
    if (edit == null || edit.fate(arc) == Edit.Fate.DROP) {
      return;
    }
    if (section == Section.ARCS && edit.fate(arc) == Edit.Fate.STAY) {
      echo(lines);
      return;
    }
    boolean single = section == Section.ARCS || section == Section.EDGES;
    String rest =
        single && lines.count() > tail + 2
            ? " " + lines.from(tail + 2)
            : weightField < lines.count() ? " " + lines.field(weightField) : "";
    String flag = !edit.isFlagged(arc) ? "" : rest.isEmpty() ? " 1 c Red" : " c Red";
    copy.append(tail > 0 ? lines.field(0) + " " : "")
        .append((edit.tail(arc) + 1) + " " + (edit.head(arc) + 1) + rest + flag)
        .append(lines.ending());
  }

  private void echo(Lines lines) throws IOException {
    if (edit != null) {
      copy.append(lines.line()).append(lines.ending());
    }
  }

  @Override
  public void write(Edit whole, Writer out) throws IOException {
    out.append("*Vertices " + whole.graph.vertexCount() + "\n");
    for (int vertex = 0; vertex < whole.graph.vertexCount(); vertex++) {
      out.append((vertex + 1) + " " + Entities.quoted(whole.names.get(vertex), false) + "\n");
    }
    out.append("*Arcs\n");
    for (int arc : whole.written()) {
      out.append((whole.tail(arc) + 1) + " " + (whole.head(arc) + 1) + " " + whole.weight(arc));
      out.append(whole.isFlagged(arc) ? " c Red\n" : "\n");
    }
  }
}
