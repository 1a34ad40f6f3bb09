package dev.arcbreak.io.mermaid;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.EdgeTally;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.codec.PendingArcs;
import dev.arcbreak.io.mermaid.Statement.Kind;
import dev.arcbreak.io.mermaid.Statement.Link;
import dev.arcbreak.io.mermaid.Statement.Node;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns what either parser finds in one diagram into vertices and arcs. */
final class Diagram {
  private static final Pattern BREAK = Pattern.compile("<br\\s*+/?>|\\s++");
  private static final Pattern ENTITY = Pattern.compile("(?<!&)#(?:(\\d++)|(\\w++));");

  final MermaidScanner scanner;
  final @Nullable MermaidRewriter copy;
  private final Collector into;
  private final EdgeTally tally;
  private final int number;
  private final Map<String, Integer> vertices = new HashMap<>();

  /** The subgraphs or composite states round the current statement, the innermost first. */
  private final Deque<String> boxes = new ArrayDeque<>();

  private final Map<Integer, String> boxOf = new HashMap<>();
  private final PendingArcs linked = new PendingArcs();
  private boolean hasLines;
  private boolean labelled;

  Diagram(
      MermaidScanner scanner,
      Collector into,
      EdgeTally tally,
      int number,
      @Nullable MermaidRewriter copy) {
    this.scanner = scanner;
    this.into = into;
    this.tally = tally;
    this.number = number;
    this.copy = copy;
  }

  int find(String id) {
    return vertices.getOrDefault(id, -1);
  }

  /** Each diagram of a page has ids of its own. */
  private int vertex(String id) throws InputException {
    int vertex = find(id);
    if (vertex >= 0) {
      return vertex;
    } else if (id.length() > Cursor.MAX_TOKEN) {
      throw error("a name may have at most 16 MiB");
    }
    boolean taken = number > 1 && into.names.contains(id);
    if (taken) {
      into.warn(
          "the page's diagrams were kept apart, so a name that recurs got its diagram's number; to join them, put them into one block");
    }
    vertex = into.names.intern(taken ? id + " (" + number + ")" : id);
    vertices.put(id, vertex);
    return vertex;
  }

  /** Makes a mention that ends where the scanner stands. */
  Node mention(String id, int start, int idEnd) throws InputException {
    boolean isNew = find(id) < 0;
    int vertex = vertex(id);
    if (isNew && !boxes.isEmpty()) {
      boxOf.put(vertex, boxes.peek());
    }
    return new Node(
        vertex, start, idEnd, scanner.at, isNew || !boxes.isEmpty() || scanner.at > idEnd);
  }

  void label(int vertex, String written) {
    if (into.wantsLabels() || into.wantsVertexAttribute("label")) {
      String label = plain(written);
      into.vertexAttribute(vertex, "label", label);
      into.label(vertex, label.isEmpty() ? into.names.get(vertex) : label);
    }
  }

  void style(int vertex, String name) {
    into.vertexAttribute(vertex, "class", name);
  }

  private static String plain(String written) {
    String text = BREAK.matcher(written).replaceAll(" ").strip();
    for (String quote : List.of("\"", "`")) {
      boolean quoted = text.length() > 1 && text.startsWith(quote) && text.endsWith(quote);
      text = quoted ? text.substring(1, text.length() - 1) : text;
    }
    return Entities.decode(
        ENTITY.matcher(text).replaceAll(entity -> entity.group(1) == null ? "&$2;" : "&#$1;"));
  }

  /** Enters a subgraph or a composite state. */
  void open(String id) throws InputException {
    boxes.push(id);
    if (boxes.size() > Cursor.MAX_DEPTH) {
      throw error("subgraphs and states may be nested at most " + Cursor.MAX_DEPTH + " deep");
    }
  }

  void close(String word) throws InputException {
    if (boxes.poll() == null) {
      throw error("this '" + word + "' closes nothing; remove it");
    }
  }

  void add(Statement statement) throws InputException {
    int first = into.arcCount();
    for (int step = 0; step < statement.links().size(); step++) {
      List<Node> tails = statement.groups().get(step);
      List<Node> heads = statement.groups().get(step + 1);
      if ((long) tails.size() * heads.size() > Cursor.MAX_ARCS_OF_AN_EDGE) {
        throw error("one link may stand for at most 10,000,000 arcs");
      }
      for (Node tail : tails) {
        for (Node head : heads) {
          join(tail, statement.links().get(step), head);
        }
      }
    }
    if (copy != null) {
      copy.statement(statement, first);
    }
  }

  private void join(Node tail, Link link, Node head) throws InputException {
    if (link.kind() == Kind.LINE) {
      tally.undirected(hasLines ? 0 : scanner.lineOf(tail.start()));
      hasLines = true;
    } else if (link.kind() == Kind.INVISIBLE) {
      into.note("invisible links are no arcs");
    } else {
      tally.directed();
    }
    if (link.kind() != Kind.INVISIBLE) {
      linked.add(tail.vertex(), head.vertex(), null, 0);
    }
    boolean weighs = "label".equals(into.options.weight());
    String label = weighs || into.wantsArcAttribute("label") ? plain(link.label()) : "";
    labelled |= !label.isEmpty();
    for (int i = 0; i < link.arcsBetween(tail, head); i++) {
      int arc = into.arcCount();
      into.arcAttribute(arc, "label", label);
      into.arcAttribute(
          arc,
          "stroke",
          link.arrow().contains(".") ? "dotted" : link.arrow().contains("=") ? "thick" : "normal");
      String weight = weighs && !label.isEmpty() ? label : null;
      boolean isFaulty = weight != null && into.wantsWeights() && !Decimals.isNumber(weight);
      into.arc(
          (i == 0 ? tail : head).vertex(),
          (i == 0 ? head : tail).vertex(),
          weight,
          isFaulty ? scanner.lineOf(tail.start()) : 0);
    }
  }

  /** Returns whether any link had a label that was asked for. */
  boolean finish(String closer) throws InputException {
    if (!boxes.isEmpty()) {
      throw error("a closing '" + closer + "' is missing; is the file cut short?");
    }
    if (hasLines) {
      into.warn(
          "each link without an arrowhead counts as an arc both ways, and so as a cycle; write --> for one arc or ~~~ for none");
    }
    warnOfBoxes();
    return labelled;
  }

  /** A cycle may enter a box as a whole and leave it from a node inside, and no arc says so. */
  private void warnOfBoxes() {
    Set<String> crossed = new LinkedHashSet<>();
    BitSet ends = new BitSet();
    for (int i = 0; i < linked.size(); i++) {
      String tail = boxOf.getOrDefault(linked.from(i), "");
      String head = boxOf.getOrDefault(linked.to(i), "");
      if (!tail.equals(head)) {
        crossed.add(tail);
        crossed.add(head);
      }
      ends.set(linked.from(i));
      ends.set(linked.to(i));
    }
    crossed.stream()
        .filter(box -> find(box) >= 0 && ends.get(find(box)))
        .findFirst()
        .ifPresent(
            box ->
                into.warn(
                    "links end both at the box "
                        + InputException.quote(box)
                        + " and at nodes in it, which were taken as different vertices; to have cycles through both found, link the nodes"));
  }

  /** The innermost box round the current statement, if any. */
  @Nullable String box() {
    return boxes.peek();
  }

  InputException error(String cause) {
    return into.text.error(scanner.lineOf(scanner.at), cause);
  }

  InputException expected(String what) {
    String found = scanner.restOfLine();
    return error(
        "expected "
            + what
            + (found.isEmpty()
                ? " before the end of the line"
                : " but found " + InputException.quote(found))
            + "; correct the Mermaid syntax");
  }
}
