package dev.arcbreak.io.mermaid;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.mermaid.Statement.Join;
import dev.arcbreak.io.mermaid.Statement.Node;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.NameTable;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns what either parser finds in one diagram into vertices and arcs. */
final class Diagram {
  private static final Pattern BREAK = Pattern.compile("<br\\s*+/?>|\\s++");
  private static final Pattern ENTITY = Pattern.compile("(?<!&)#(?:(\\d++)|(\\w++));");

  final MermaidScanner in;
  final Collector into;
  final @Nullable MermaidRewriter copy;
  final Boxes boxes = new Boxes();
  boolean hasLabels;

  /** Where the first link without an arrowhead stands, or 0. */
  int firstLine;

  private final int number;
  private final boolean weighs;
  private final Digraph.Builder arcs = Digraph.builder();

  /** The diagram's own ids, which are those of the vertices from the first on. */
  private final NameTable ids = new NameTable();

  private final int firstVertex;
  private final Map<Integer, String> classes = new HashMap<>();

  Diagram(MermaidScanner in, Collector into, int number, @Nullable MermaidRewriter copy) {
    this.in = in;
    this.into = into;
    this.number = number;
    this.copy = copy;
    weighs = "label".equals(into.options.weight());
    firstVertex = into.names.size();
  }

  /** Makes a mention that ends where the scanner stands. Each diagram of a page has its own ids. */
  Node mention(String id, int start, int idEnd) {
    int vertex = firstVertex + ids.intern(id);
    boolean isNew = vertex == into.names.size();
    if (isNew) {
      into.names.intern(number > 1 && into.names.contains(id) ? id + " (" + number + ")" : id);
    }
    boxes.mention(id);
    return new Node(
        id, vertex, start, idEnd, in.at, isNew || !boxes.open.isEmpty() || in.at > idEnd);
  }

  private int vertex(String id) {
    return ids.contains(id) ? firstVertex + ids.indexOf(id) : -1;
  }

  void label(Node node, String written) {
    if (!written.isEmpty()
        && (into.options.labels() || into.options.vertexAttributes().contains("label"))) {
      String label = plain(written);
      into.ofVertices.put(node.vertex(), "label", label);
      into.label(node.vertex(), label.isEmpty() ? into.names.get(node.vertex()) : label);
    }
  }

  /** Adds classes to nodes. Both are listed with commas. */
  void style(String nodes, String names) {
    for (String id : names.isBlank() ? new String[0] : nodes.split(",", -1)) {
      int vertex = vertex(id.strip());
      if (vertex >= 0) {
        String all =
            classes.merge(
                vertex, names.strip().replace(',', '\n'), (old, more) -> old + "\n" + more);
        into.ofVertices.put(vertex, "class", all);
      }
    }
  }

  /** Takes a statement, up to the scanner's place, that would bring a removed node back. */
  void describes(String id, int start) {
    if (copy != null && vertex(id) >= 0 && copy.edit.removes(vertex(id))) {
      copy.replace(start, in.at, "");
    }
  }

  private static String plain(String written) {
    String text = BREAK.matcher(written).replaceAll(" ").strip();
    text = text.replaceFirst("^\"(.*)\"$", "$1").replaceFirst("^`(.*)`$", "$1");
    return Entities.decode(
        ENTITY.matcher(text).replaceAll(entity -> entity.group(1) == null ? "&$2;" : "&#$1;"));
  }

  /** Enters a subgraph or a composite state. */
  void open(String id) throws InputException {
    boxes.mention(id);
    boxes.open.push(id);
    if (boxes.open.size() > Cursor.MAX_DEPTH) {
      throw error("subgraphs and states may be nested at most " + Cursor.MAX_DEPTH + " deep");
    }
  }

  void close(String word) throws InputException {
    if (boxes.open.poll() == null) {
      throw error("this '" + word + "' closes nothing; remove it");
    }
  }

  void add(Statement statement) throws InputException {
    int first = into.arcCount();
    for (Join join : statement.joins()) {

      String label =
          weighs || into.options.arcAttributes().contains("label")
              ? plain(join.link().label())
              : "";
      String weight = weighs && !label.isEmpty() ? label : null;
      boolean isFaulty = weight != null && into.wantsWeights() && !Decimals.isNumber(weight);
      hasLabels |= weight != null;
      for (int i = 0; i < join.arcs(); i++) {
        Node tail = i == 0 ? join.tail() : join.head();
        Node head = i == 0 ? join.head() : join.tail();
        into.ofArcs.put(into.arcCount(), "label", label);
        into.ofArcs.put(into.arcCount(), "stroke", join.link().stroke());
        into.arc(tail.vertex(), head.vertex(), weight, isFaulty ? in.lineOf(tail.start()) : 0);
        arcs.addArc(tail.vertex() - firstVertex, head.vertex() - firstVertex);
      }
    }
    if (copy != null) {
      copy.statement(statement, first);
    }
  }

  void finish(String closer) throws InputException {
    if (!boxes.open.isEmpty()) {
      throw error("a closing '" + closer + "' is missing; is the file cut short?");
    }
    String box = into.reading.verbatim() ? null : boxes.onHiddenCycle(arcs, ids);
    if (box != null) {
      throw into.ask(
          0,
          "a cycle runs through both the box "
              + InputException.quote(box)
              + " and a node in it; link the nodes to have it found",
          Choice.of("boxes that are vertices apart from their nodes", "verbatim", "true"));
    } else if (copy != null) {
      copy.finish();
    }
  }

  InputException error(String cause) {
    return into.text.error(in.lineOf(in.at), cause);
  }

  InputException expected(String what) {
    String found = in.take(MermaidScanner.REST).strip();
    String where =
        found.isEmpty()
            ? " before the end of the line"
            : " but found " + InputException.quote(found);
    return error("expected " + what + where + "; correct the Mermaid syntax");
  }
}
