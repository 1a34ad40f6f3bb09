package dev.arcbreak.io.mermaid;

import static dev.arcbreak.io.source.InputException.quoting;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.NameTable;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns one diagram into vertices and arcs. Each kind of diagram parses its own statements. */
abstract class Diagram {
  /** A mention of a vertex. */
  record Node(int vertex, int start, int idEnd, int end) {}

  /**
   * A link as written, without its id.
   *
   * @param ways how many arcs it makes between two nodes
   * @param stroke {@code normal}, {@code dotted} or {@code thick}
   */
  record Link(int ways, String id, String text, String stroke, String label) {}

  private static final Pattern BREAK = Pattern.compile("<br\\s*+/?>|\\s++");
  private static final Pattern ENTITY = Pattern.compile("(?<!&)#(?:(\\d++)|(\\w++));");

  final MermaidScanner in;
  final Collector into;
  final @Nullable MermaidRewriter copy;
  final Boxes boxes = new Boxes();
  boolean hasWeights;

  /** Where the first link without an arrowhead stands, or 0. */
  int firstPlainLine;

  /** The diagram's own ids, which are those of the vertices from the first on. */
  private final NameTable ids = new NameTable();

  private final int firstVertex;
  private final Map<Integer, String> classes = new HashMap<>();
  private int number;

  Diagram(MermaidScanner in, Collector into, boolean isFlowchart) {
    this.in = in;
    this.into = into;
    copy = into.patch == null ? null : new MermaidRewriter(into.patch, in, isFlowchart);
    firstVertex = into.names.size();
  }

  /** Parses a statement, and stops at its end. */
  abstract void statement() throws InputException;

  /** Takes the diagram's number on its page, from 1. */
  void parse(int numberOnPage) throws InputException {
    number = numberOnPage;
    while (in.nextStatement()) {
      int start = in.at;
      statement();
      if (copy != null) {
        copy.statement(start, in.at);
      }
    }
    if (!boxes.open.isEmpty()) {
      throw error("a subgraph or composite state is never closed; is the file cut short?");
    }
    String box = into.reading.verbatim() ? null : boxes.onHiddenCycle(ids);
    if (box != null) {
      String doubt =
          "a cycle runs through both the box {} and a node in it; link the nodes to have it found";
      throw into.text.ask(
          quoting(doubt, box), Choice.verbatim("boxes that are vertices apart from their nodes"));
    } else if (copy != null) {
      copy.finish();
    }
  }

  /** Makes a mention that ends where the scanner stands. Each diagram of a page has its own ids. */
  Node mention(String id, int start, int idEnd) {
    int vertex = firstVertex + ids.intern(id);
    boolean isNew = vertex == into.names.size();
    if (isNew) {
      into.names.intern(number > 1 && into.names.contains(id) ? id + " (" + number + ")" : id);
    }
    boxes.mention(id);
    boolean isPseudostate = in.file.startsWith("[*]", start);
    boolean needed = !isPseudostate && (isNew || !boxes.open.isEmpty() || in.at > idEnd);
    Node node = new Node(vertex, start, idEnd, in.at);
    if (copy != null && needed) {
      copy.needed.add(node);
    }
    describes(id);
    return node;
  }

  void label(Node node, String written) {
    boolean isWanted = into.options.labels() || into.options.vertexAttributes().contains("label");
    if (isWanted && !written.isEmpty()) {
      String label = plain(written);
      into.ofVertices.put(node.vertex(), "label", label);
      into.label(node.vertex(), label.isEmpty() ? into.names.get(node.vertex()) : label);
    }
  }

  /** Adds classes to nodes. Both are listed with commas. */
  void style(String nodes, String names) {
    for (String id : names.isBlank() ? new String[0] : nodes.split(",", -1)) {
      if (ids.contains(id.strip())) {
        int vertex = firstVertex + ids.indexOf(id.strip());
        classes.merge(vertex, names.strip().replace(',', '\n'), (old, more) -> old + "\n" + more);
        into.ofVertices.put(vertex, "class", classes.get(vertex));
      }
    }
  }

  /** Says that the statement would bring this node back if it were removed. */
  void describes(String id) {
    if (copy != null && ids.contains(id)) {
      copy.changed |= copy.edit.removes(firstVertex + ids.indexOf(id));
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

  void join(Node tail, Link link, Node head) throws InputException {
    boolean weighs = "label".equals(into.reading.weight());
    boolean isWanted = weighs || into.options.arcAttributes().contains("label");
    String label = isWanted ? plain(link.label) : "";
    String weight = weighs && !label.isEmpty() ? label : null;
    boolean isFaulty = weight != null && into.wantsWeights && !Decimals.isNumber(weight);
    hasWeights |= weight != null;
    int arcs = Math.min(link.ways, tail.vertex == head.vertex ? 1 : 2);
    for (int i = 0; i < arcs; i++) {
      int from = (i == 0 ? tail : head).vertex;
      int to = (i == 0 ? head : tail).vertex;
      into.ofArcs.put(into.arcCount(), "label", label);
      into.ofArcs.put(into.arcCount(), "stroke", link.stroke);
      into.arc(from, to, weight, isFaulty ? in.lineOf(tail.start) : 0);
      boxes.arcs.addArc(from - firstVertex, to - firstVertex);
    }
    if (copy != null) {
      copy.join(tail, link, head, into.arcCount() - arcs, arcs);
    }
  }

  InputException error(String cause) {
    return into.text.error(in.lineOf(in.at), cause);
  }

  InputException expected(String what) {
    String found = in.take(MermaidScanner.REST).strip();
    String where = found.isEmpty() ? " before the end of the line" : " but found {}";
    String cause = "expected " + what + where + "; correct the Mermaid syntax";
    return into.text.error(in.lineOf(in.at), cause, found);
  }
}
