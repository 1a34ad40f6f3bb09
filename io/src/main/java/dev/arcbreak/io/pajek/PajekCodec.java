package dev.arcbreak.io.pajek;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edges;
import dev.arcbreak.io.codec.Edges.Direction;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.codec.GraphChoice;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.matrix.Matrices;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Pajek networks. A copy lists every section of links as {@code *Arcs}. */
public final class PajekCodec extends LineCodec {
  private static final Set<String> LINKS =
      Set.of("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix");

  /** The parts of a project, most of which go on with '*Vertices' too. */
  private static final Set<String> PARTS =
      Set.of("*network", "*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

  private final Map<Integer, String> labels = new HashMap<>();
  private String part = "*network";
  private String section = "";
  private boolean isWanted;
  private int vertices;
  private int firstMode;
  private long entry;

  /** The field of a link's first vertex, which may follow the number of a relation, as in "2:". */
  private int tail;

  @Override
  public void read(Collector into) throws IOException {
    Lines lines = new Lines(into.text);
    GraphChoice networks = new GraphChoice(into, false);
    Edges edges = new Edges(into, "");
    while (lines.next()) {
      boolean begins = lines.isData() && lines.bytes()[lines.start(0)] == '*';
      if (begins) {
        begin(lines, networks);
      }
      if (!isWanted || !lines.isData() || !LINKS.contains(section)) {
        if (isWanted && !begins && lines.isData() && section.equals("*vertices")) {
          label(lines);
        }
        echo(lines);
      } else if (begins) {
        boolean relation = lines.count() > 1 && lines.bytes()[lines.start(1)] == ':';
        copy.append(section.equals("*arcs") ? lines.field(0) : "*Arcs");
        copy.append(relation ? " " + lines.from(1) : "").append(lines.ending());
      } else {
        links(lines, into);
        edges.next(
            section.startsWith("*edges") ? Direction.NONE : Direction.FORWARD, 0, lines.number());
      }
    }
    checkMatrix(lines, true);
    networks.finish();
    edges.finish("write '*Arcs' for '*Edges'");
    into.numberVertices(vertices);
    for (int vertex = 0; vertex < vertices && !labels.isEmpty(); vertex++) {
      labels.putIfAbsent(vertex, into.names.get(vertex));
    }
    into.label(labels);
  }

  private void begin(Lines lines, GraphChoice networks) throws IOException {
    checkMatrix(lines, true);
    section = lines.field(0).toLowerCase(Locale.ROOT);
    entry = 0;
    if (PARTS.contains(section)) {
      part = section;
    } else if (section.equals("*vertices")) {
      isWanted = part.equals("*network") && networks.takesNext();
      vertices = isWanted ? Collector.declaredVertices(lines, 1) : vertices;
      firstMode =
          lines.count() > 2 ? (int) Math.max(0, Math.min(vertices, lines.wholeNumber(2))) : 0;
    } else if (!LINKS.contains(section) && !section.equals("*description")) {
      throw lines.error("Pajek has no section {}; is the file cut short?", lines.field(0));
    }
  }

  private void label(Lines lines) throws InputException {
    int vertex = vertex(lines, 0);
    String rest = lines.count() > 1 ? lines.from(1) : "";
    int closing = rest.startsWith("\"") ? rest.indexOf('"', 1) : 0;
    if (closing < 0) {
      throw lines.error("the label's quote is not closed; is the file cut short?");
    } else if (!rest.isEmpty()) {
      String label = closing == 0 ? lines.field(1) : Entities.decode(rest.substring(1, closing));
      labels.put(vertex, label);
    }
  }

  private void links(Lines lines, Collector into) throws IOException {
    tail = lines.bytes()[lines.end(0) - 1] == ':' ? 1 : 0;
    if (section.equals("*matrix")) {
      for (int field = 0, columns = vertices - firstMode; field < lines.count(); field++, entry++) {
        checkMatrix(lines, false);
        if (!Matrices.isZero(lines.field(field))) {
          link((int) (entry / columns), firstMode + (int) (entry % columns), field, lines, into);
        }
      }
    } else if (section.endsWith("list")) {
      for (int field = tail + 1; field < lines.count(); field++) {
        // A minus sign in a list only says how Pajek draws the link.
        long number = Decimals.wholeNumber(lines.field(field).replaceFirst("^-", ""));
        int head = number >= 1 && number <= vertices ? (int) number - 1 : vertex(lines, field);
        link(vertex(lines, tail), head, lines.count(), lines, into);
      }
    } else {
      // A parameter such as "c Red" may stand where the weight is left out.
      boolean isParameter =
          lines.count() > tail + 3 && Character.isLetter(lines.bytes()[lines.start(tail + 2)]);
      int weightField = isParameter ? lines.count() : tail + 2;
      link(vertex(lines, tail), vertex(lines, tail + 1), weightField, lines, into);
    }
  }

  private void checkMatrix(Lines lines, boolean ends) throws InputException {
    long entries = (long) (firstMode == 0 ? vertices : firstMode) * (vertices - firstMode);
    if (isWanted && section.equals("*matrix") && ends != (entry == entries)) {
      throw lines.error("the matrix needs " + entries + " entries; is it cut short or too long?");
    }
  }

  private int vertex(Lines lines, int field) throws InputException {
    return Collector.numberedVertex(lines, field, vertices);
  }

  private void link(int from, int to, int weightField, Lines lines, Collector into)
      throws IOException {
    for (int i = 0; i < (from != to && section.startsWith("*edges") ? 2 : 1); i++) {
      int arc = into.arcCount();
      into.arc(i == 0 ? from : to, i == 0 ? to : from, lines, weightField);
      if (edit != null && !edit.isCut(arc) && section.equals("*arcs")) {
        echo(lines);
      } else if (edit != null && edit.isWritten(arc)) {
        String rest =
            section.matches("\\*arcs|\\*edges") && lines.count() > tail + 2
                ? " " + lines.from(tail + 2)
                : weightField < lines.count() ? " " + lines.field(weightField) : "";
        replace(lines, (tail > 0 ? lines.field(0) + " " : "") + line(edit, arc, rest));
      }
    }
  }

  private static String line(Edit edit, int arc, String rest) {
    String flag = !edit.isFlagged(arc) ? "" : rest.isEmpty() ? " 1 c Red" : " c Red";
    return (edit.tail(arc) + 1) + " " + (edit.head(arc) + 1) + rest + flag;
  }

  @Override
  public void write(Edit whole, Writer out) throws IOException {
    out.append("*Vertices " + whole.names.size() + "\n");
    for (int vertex = 0; vertex < whole.names.size(); vertex++) {
      out.append((vertex + 1) + " " + Entities.quoted(whole.names.get(vertex), false) + "\n");
    }
    out.append("*Arcs\n");
    for (int arc : whole.written()) {
      out.append(line(whole, arc, " " + whole.weight(arc)) + "\n");
    }
  }
}
