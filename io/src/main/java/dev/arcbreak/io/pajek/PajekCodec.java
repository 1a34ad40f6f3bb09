package dev.arcbreak.io.pajek;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.EdgeTally;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Entities;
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

  private final Map<Integer, String> labels = new HashMap<>();
  private final EdgeTally tally = new EdgeTally();
  private Section section = Section.NONE;
  private int vertices = -1;
  private int firstMode;
  private long entry;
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
    while (lines.next()) {
      if (!lines.isData() || (section == Section.OTHER && !resumes(lines, into))) {
        echo(lines);
      } else if (lines.bytes()[lines.start(0)] == '*') {
        begin(lines, into);
      } else {
        readLine(lines, into);
      }
    }
    checkMatrixIsWhole(lines);
    if (vertices < 0) {
      throw lines.error("expected '*Vertices'; is this a Pajek network?");
    }
    tally.finish(into, "write '*Arcs' for '*Edges'");
    into.numberVertices(vertices);
    if (!labels.isEmpty()) {
      into.label(vertex -> labels.getOrDefault(vertex, Integer.toString(vertex + 1)));
    }
  }

  /** A project also holds partitions, vectors and more networks. The first network is the graph. */
  private boolean resumes(Lines lines, Collector into) {
    String word = lines.field(0).toLowerCase(Locale.ROOT);
    if (word.startsWith("*arcs") || word.startsWith("*edges") || word.equals("*matrix")) {
      into.warn(
          "only the first of the file's networks was read; save each other one to a file of its own");
    }
    return vertices < 0 && word.equals("*network");
  }

  private void begin(Lines lines, Collector into) throws IOException {
    checkMatrixIsWhole(lines);
    String word = lines.field(0).toLowerCase(Locale.ROOT);
    section =
        switch (word) {
          case "*vertices" -> vertices < 0 ? Section.VERTICES : Section.OTHER;
          case "*arcs" -> Section.ARCS;
          case "*edges" -> Section.EDGES;
          case "*arcslist" -> Section.ARCS_LIST;
          case "*edgeslist" -> Section.EDGES_LIST;
          case "*matrix" -> Section.MATRIX;
          case "*network", "*description" -> vertices < 0 ? Section.NONE : Section.OTHER;
          case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> Section.OTHER;
          default ->
              throw lines.error(
                  "Pajek has no section "
                      + InputException.quote(lines.field(0))
                      + "; is the file cut short?");
        };
    entry = 0;
    if (section == Section.VERTICES) {
      vertices = Collector.declaredVertices(lines, 1);
      firstMode =
          lines.count() > 2 ? (int) Math.max(0, Math.min(vertices, lines.wholeNumber(2))) : 0;
    } else if (section == Section.OTHER) {
      into.note("all but the first network is ignored");
    } else if (section != Section.NONE) {
      if (vertices < 0) {
        throw lines.error("'*Vertices' must come before this section");
      }
      boolean relation = lines.count() > 1 && lines.bytes()[lines.start(1)] == ':';
      copy.append(word.equals("*arcs") ? lines.field(0) : "*Arcs")
          .append(relation ? " " + lines.from(1) : "")
          .append(lines.ending());
      return;
    }
    echo(lines);
  }

  private void readLine(Lines lines, Collector into) throws IOException {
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
        boolean weighted = lines.count() > 2 && !isParameter(lines);
        link(vertex(lines, 0), vertex(lines, 1), weighted ? 2 : lines.count(), lines, into);
      }
      case ARCS_LIST, EDGES_LIST -> {
        for (int field = 1; field < lines.count(); field++) {
          link(vertex(lines, 0), listed(lines, field), lines.count(), lines, into);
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

  /** A parameter such as {@code c Red} may stand where the weight is left out. */
  private static boolean isParameter(Lines lines) {
    return lines.count() > 3 && Character.isLetter(lines.bytes()[lines.start(2)]);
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

  private void link(int from, int to, int weightField, Lines lines, Collector into)
      throws IOException {
    addArc(from, to, weightField, lines, into);
    if (section != Section.EDGES && section != Section.EDGES_LIST) {
      tally.directed();
      return;
    }
    tally.undirected(lines.number());
    if (from != to) {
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
        single && lines.count() > 2
            ? " " + lines.from(2)
            : weightField < lines.count() ? " " + lines.field(weightField) : "";
    String flag = edit.fate(arc) != Edit.Fate.FLAG ? "" : rest.isEmpty() ? " 1 c Red" : " c Red";
    copy.append((edit.tail(arc) + 1) + " " + (edit.head(arc) + 1) + rest + flag)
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
    for (int arc = whole.nextWritten(0); arc >= 0; arc = whole.nextWritten(arc + 1)) {
      out.append((whole.tail(arc) + 1) + " " + (whole.head(arc) + 1) + " " + whole.weight(arc));
      out.append(whole.fate(arc) == Edit.Fate.FLAG ? " c Red\n" : "\n");
    }
  }
}
